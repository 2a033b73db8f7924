import { type RefObject, useId, useState } from 'react';
import { changeScreen, pointAt, select } from '../../lab/screen';
import { useGraph, useLab } from '../context';
import type { Stage } from '../stage/stage';

const MAX_SUGGESTIONS = 12;

/** Removes accents, capitals and surrounding spaces, which a search ignores. */
const normalise = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** The vertices whose names contain the text: first equal names, then names that start with it, then the rest. */
function matchesOf(names: readonly string[], text: string): number[] {
  const query = normalise(text);
  if (query === '') return [];
  // The rank of a name is the index of the first test that it passes, or −1.
  const ranks = names.map((name) =>
    [
      name === text,
      normalise(name) === query,
      normalise(name).startsWith(query),
      normalise(name).includes(query),
    ].indexOf(true),
  );
  return ranks.flatMap((rank, v) => (rank < 0 ? [] : v)).sort((a, b) => ranks[a] - ranks[b]);
}

export function FindVertex({ stageRef }: { stageRef: RefObject<Stage | null> }) {
  const lab = useLab();
  const { names } = useGraph();
  const [text, setText] = useState('');
  const listId = useId();
  const matches = matchesOf(names, text);
  const close = () => changeScreen(lab, { finding: false, pointed: null });
  return (
    <form
      className="selection-bar"
      onSubmit={(event) => {
        event.preventDefault();
        if (matches.length === 0) return;
        close();
        select(lab, { kind: 'vertex', vertex: matches[0] });
        stageRef.current?.reveal(matches[0]);
      }}
    >
      <input
        autoFocus
        aria-label="Vertex name"
        placeholder="Name of a vertex"
        list={listId}
        value={text}
        onChange={({ target }) => {
          const vertex = matchesOf(names, target.value).at(0);
          setText(target.value);
          pointAt(lab, vertex === undefined ? null : { kind: 'vertex', vertex });
        }}
        onKeyDown={({ key }) => key === 'Escape' && close()}
      />
      <datalist id={listId}>
        {matches.slice(0, MAX_SUGGESTIONS).map((v) => (
          <option key={v} value={names[v]} />
        ))}
      </datalist>
      <button type="submit" className="button" disabled={matches.length === 0}>
        Show
      </button>
      <span className="muted" role="status">
        {text.trim() !== '' && matches.length === 0 && 'No vertex has that name.'}
      </span>
    </form>
  );
}
