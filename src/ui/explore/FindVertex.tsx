import { type RefObject, useId, useState } from 'react';
import { changeScreen, pointAt, select } from '../../lab/screen';
import { useGraph, useLab } from '../context';
import type { Stage } from '../stage/stage';

const MOST_SUGGESTIONS = 12;
const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** The vertices whose names hold the text: equal ones first, then those that start with it. */
function matchesOf(names: readonly string[], text: string): number[] {
  const wanted = plain(text);
  const ranks = names.map((name) =>
    [
      name === text,
      plain(name) === wanted,
      plain(name).startsWith(wanted),
      plain(name).includes(wanted),
    ].indexOf(true),
  );
  return wanted === ''
    ? []
    : ranks.flatMap((rank, v) => (rank < 0 ? [] : v)).sort((a, b) => ranks[a] - ranks[b]);
}

export function FindVertex({ stageRef }: { stageRef: RefObject<Stage | null> }) {
  const lab = useLab();
  const { names } = useGraph();
  const [text, setText] = useState('');
  const list = useId();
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
        list={list}
        value={text}
        onChange={({ target }) => {
          const vertex = matchesOf(names, target.value).at(0);
          setText(target.value);
          pointAt(lab, vertex === undefined ? null : { kind: 'vertex', vertex });
        }}
        onKeyDown={({ key }) => key === 'Escape' && close()}
      />
      <datalist id={list}>
        {matches.slice(0, MOST_SUGGESTIONS).map((v) => (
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
