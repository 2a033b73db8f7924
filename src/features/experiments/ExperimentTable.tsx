import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useRef, useState } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, vertexCount } from '../../graph/graph';
import { byName } from '../../graph/words';
import { SaveButton } from '../../ui/common/SaveButton';
import { Segmented } from '../../ui/common/Segmented';
import { download } from '../../ui/download';
import { clickOrTap } from '../../ui/touch';
import { CITATION } from './published';
import { gapOfRow, type Row } from './row';
import { figureOf, type Measure, MEASURES, TableRow } from './TableRow';
import { writeCsv, writeLatexTable } from './tables';

const ROW_HEIGHT = 30;

interface Column {
  readonly key: string;
  readonly title: string;
  readonly figure?: (row: Row) => number | undefined;
}

function columnsOf(ids: readonly string[], measure: Measure): Column[] {
  return [
    { key: 'graph', title: 'Graph' },
    { key: 'vertices', title: 'Vertices', figure: ({ graph }) => graph && vertexCount(graph) },
    { key: 'edges', title: 'Edges', figure: ({ graph }) => graph && edgeCount(graph) },
    ...ids.map((id): Column => ({
      key: id,
      title: algorithmById(id).name,
      figure: ({ results }) => figureOf(results[id], measure),
    })),
    { key: 'gap', title: 'Gap', figure: (row) => gapOfRow(row, ids) },
  ];
}

/** Rows without the figure come last either way. */
function sortedBy(rows: readonly Row[], { figure }: Column, sign: number): Row[] {
  if (!figure) return rows.toSorted((a, b) => sign * byName(a.name, b.name));
  const keys = new Map(rows.map((row) => [row, sign * (figure(row) ?? sign * Number.MAX_VALUE)]));
  return rows.toSorted((a, b) => (keys.get(a) ?? 0) - (keys.get(b) ?? 0));
}

export function ExperimentTable({ rows, ids }: { rows: readonly Row[]; ids: readonly string[] }) {
  const [measure, setMeasure] = useState<Measure>('value');
  const [sort, setSort] = useState<{ key: string; sign: number }>();
  const scroller = useRef<HTMLDivElement>(null);
  const columns = columnsOf(ids, measure);
  const column = columns.find(({ key }) => key === sort?.key);
  const shown = column && sort ? sortedBy(rows, column, sort.sign) : rows;
  // The rule is for the React compiler, which this app does not use.
  // oxlint-disable-next-line react/incompatible-library
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const items = virtual.getVirtualItems();
  const { tables: _networksOnly, ...plain } = MEASURES;
  const hasPublished = rows.some(({ published }) => published);
  const lowers = ids.filter((id) => algorithmById(id).bound === 'lower').length;
  return (
    <section className="chart card" aria-label="Table">
      <div className="chart-head">
        <Segmented
          label="Show"
          options={rows.some(({ graph }) => graph?.network) ? MEASURES : (plain as typeof MEASURES)}
          value={measure}
          onChange={setMeasure}
        />
        <div className="row">
          <SaveButton label="CSV" onClick={() => download('experiment.csv', writeCsv(shown, ids))} />
          <SaveButton label="LaTeX" onClick={() => download('experiment.tex', writeLatexTable(shown, ids))} />
        </div>
      </div>
      <div
        ref={scroller}
        className="experiment-scroller"
        tabIndex={0}
        role="group"
        aria-label="Results of the experiment"
      >
        <table
          className="experiment-table"
          aria-rowcount={rows.length + 2}
          style={{ minWidth: `${27 + 5.6 * ids.length}rem` }}
        >
          <colgroup>
            {columns.map(({ key }) => (
              <col key={key} className={ids.includes(key) ? undefined : key} />
            ))}
          </colgroup>
          <thead>
            <tr aria-rowindex={1}>
              <td colSpan={3} />
              {lowers > 0 && (
                <th scope="colgroup" colSpan={lowers} className="lower">
                  Lower bounds
                </th>
              )}
              {lowers < ids.length && (
                <th scope="colgroup" colSpan={ids.length - lowers} className="upper">
                  Upper bounds
                </th>
              )}
              <td />
            </tr>
            <tr aria-rowindex={2}>
              {columns.map(({ key, title }) => {
                const sign = sort?.key === key ? sort.sign : 0;
                return (
                  <th
                    key={key}
                    scope="col"
                    aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
                  >
                    <button type="button" onClick={() => setSort({ key, sign: -sign || 1 })}>
                      {title}
                      {sign !== 0 && (sign > 0 ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
                    </button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: items[0]?.start ?? 0 }} />
            {items.map(({ index }) => (
              <TableRow
                hasPublished={hasPublished}
                key={shown[index].id}
                row={shown[index]}
                {...{ index, ids, measure }}
              />
            ))}
            <tr aria-hidden style={{ height: virtual.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
          </tbody>
        </table>
      </div>
      <p className="muted small">
        {clickOrTap()} a number to watch its run. The best bounds are in colour, and * marks a run that has
        not finished. Clique and Chromatic give their number minus 1. Only searches that can run long have the
        time limit.
        {hasPublished &&
          ` In brackets: ${CITATION}. The paper does not say how it breaks ties, and ties change the widths, so ours often differ.`}
      </p>
    </section>
  );
}
