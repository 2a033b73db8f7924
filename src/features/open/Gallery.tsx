import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { type Example, EXAMPLES } from '../../gallery/examples';
import { REAL_SIZE_EXAMPLES } from '../../gallery/real-size';
import { searchExamples } from '../../gallery/search';
import { WELL_KNOWN } from '../../gallery/well-known';
import { pluralise } from '../../graph/words';
import { showExploreTab } from '../../lab/screen';
import { Thumbnail } from '../../ui/common/Thumbnail';
import { useLab } from '../../ui/context';
import { openBlank, openExample } from './open';

const [FIRST, ...OTHERS] = EXAMPLES.filter(({ id }) => !WELL_KNOWN.some((named) => named.id === id));
/** The examples that are listed above the well-known graphs. */
const GENERAL_EXAMPLES = [FIRST, ...REAL_SIZE_EXAMPLES, ...OTHERS];

export function Gallery() {
  const lab = useLab();
  const [query, setQuery] = useState('');
  const found = query.trim() === '' ? undefined : searchExamples([...WELL_KNOWN, ...GENERAL_EXAMPLES], query);
  const open = (example?: Example) =>
    lab.batch(() => {
      showExploreTab(lab);
      if (example) openExample(lab, example);
      else openBlank(lab);
    });
  const cardOf = (example: Example) => (
    <button key={example.id} type="button" onClick={() => open(example)}>
      <Thumbnail drawing={example.drawing} />
      <strong>{example.title}</strong>
      <span>{example.lesson}</span>
    </button>
  );
  return (
    <>
      <form
        role="search"
        className="gallery-search"
        onSubmit={(event) => {
          event.preventDefault();
          if (found?.length) open(found[0]);
        }}
      >
        <input
          type="search"
          aria-label="Search the gallery"
          placeholder="Search: Wagner, Platonic, radio…"
          // On a touch screen, the focus would bring up a keyboard over the pictures.
          data-autofocus={matchMedia('(pointer: fine)').matches || undefined}
          spellCheck={false}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <p className="muted" role="status" aria-label="Graphs found">
          {found && (found.length > 0 ? pluralise(found.length, 'graph') : 'Nothing was found.')}
        </p>
      </form>
      {found?.length === 0 && (
        <p className="muted">
          Families of graphs, such as grids, tori and complete graphs, are under Generate.
        </p>
      )}
      {found ? (
        <div className="gallery">{found.map(cardOf)}</div>
      ) : (
        <>
          <div className="gallery">
            <button type="button" onClick={() => open()}>
              <span className="thumbnail blank">
                <Pencil aria-hidden />
              </span>
              <strong>Draw your own</strong>
              <span>Start from an empty canvas.</span>
            </button>
            {GENERAL_EXAMPLES.map(cardOf)}
          </div>
          <h3>Well-known graphs</h3>
          <div className="gallery">{WELL_KNOWN.map(cardOf)}</div>
        </>
      )}
    </>
  );
}
