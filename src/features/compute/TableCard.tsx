import { useCallback } from 'react';
import { shortNames } from '../../layout/text';
import type { Mark } from '../../trace/marks';
import type { TableRow, VertexState } from '../../trace/table';
import { chipStyle, pointing } from '../../ui/common/SentenceView';
import { useGraph, useLab, usePalette } from '../../ui/context';
import { computing } from './computing';

function Sign({ state: { name, sign, look } }: { state: VertexState }) {
  const style = chipStyle(look, usePalette());
  return (
    <span className="sign" role="img" aria-label={name} style={style}>
      {sign}
    </span>
  );
}

function Sources({
  row: { sources = [], hasMoreSources },
  states,
  heads,
}: {
  row: TableRow;
  states: readonly VertexState[];
  heads: readonly string[];
}) {
  return (
    <td className="sources">
      {sources.map((pair, i) => (
        <span key={i} className={i === 0 ? 'best' : undefined}>
          {pair.map((below, side) => (
            <span key={side} className="source">
              {side > 0 && '& '}
              <code
                role="img"
                aria-label={below.states.map((state) => states[state].name).join(', ') || 'the one row'}
              >
                {below.states.map((state) => states[state].sign).join(states.length > 9 ? ' ' : '') || '∅'}
              </code>{' '}
              <span title={heads.join(', ')}>{below.values.join(', ')}</span>
            </span>
          ))}
        </span>
      ))}
      {hasMoreSources && '…'}
    </td>
  );
}

export function TableCard({ table, chosen, asked, tally }: Mark & { kind: 'table' }) {
  const [lab, { names, network }] = [useLab(), useGraph()];
  const { title, note, vertices, heads, rows, states, below } = table;
  const point = (row?: TableRow) => computing.set(lab, { row });
  const short = shortNames(names);
  const isLong = vertices.some((v) => short[v].length > 3);
  const marked = useCallback(
    (element: HTMLElement | null) => element?.closest('.rows')?.scrollTo({ top: element.offsetTop - 120 }),
    [],
  );
  return (
    <section className={`pane card beside ${states ? '' : 'narrow'}`} aria-label="Table">
      <div className="pane-head">
        <div className="pane-title">
          <h2>{title}</h2>
          <span title={note}>{note}</span>
        </div>
      </div>
      <div className="rows" tabIndex={0} role="group" aria-label="Rows">
        <table onPointerLeave={() => point()}>
          <thead>
            <tr>
              {vertices.map((v) => (
                <th
                  key={v}
                  scope="col"
                  className={states && isLong ? 'upright' : undefined}
                  {...pointing(lab, v)}
                >
                  <bdi>{short[v]}</bdi>
                </th>
              ))}
              {heads.map((head) => (
                <th key={head} scope="col" className="amount">
                  {head}
                </th>
              ))}
              {below && (
                <th scope="col" className="sources">
                  from
                  {!isLong &&
                    below.length > 0 &&
                    below.length <= 5 &&
                    ` the bag ${below.map((v) => short[v]).join(' ')}`}
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr
                key={`${String(vertices)} ${String(row.states)}`}
                ref={i === (asked ?? chosen) ? marked : undefined}
                aria-current={i === (asked ?? chosen) || undefined}
                tabIndex={states && 0}
                onPointerMove={() => point(row)}
                onFocus={() => point(row)}
                onBlur={() => point()}
              >
                {row.states.map((state, column) => (
                  <td key={column}>
                    {states ? <Sign state={states[state]} /> : network?.states[vertices[column]][state]}
                  </td>
                ))}
                {row.values.map((value, column) => (
                  <td key={column} className="amount">
                    {i === asked && column === 0 ? '?' : value}
                  </td>
                ))}
                {states && below && <Sources {...{ row, states, heads }} />}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {states && (
        <div className="table-foot">
          <p className="legend">
            {states.flatMap((state) =>
              typeof state.look === 'number' ? (
                []
              ) : (
                <span key={state.name}>
                  <span aria-hidden>{state.sign}</span> {state.name}
                </span>
              ),
            )}
          </p>
          <p role="status" aria-label="Work">
            {tally}
          </p>
        </div>
      )}
    </section>
  );
}
