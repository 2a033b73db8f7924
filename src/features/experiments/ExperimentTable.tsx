import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, vertexCount } from '../../graph/graph';
import { byName } from '../../graph/words';
import { SaveButton } from '../../ui/common/SaveButton';
import { Segmented } from '../../ui/common/Segmented';
import { useLab, useSelect } from '../../ui/context';
import { download } from '../../ui/download';
import { clickOrTap } from '../../ui/touch';
import { type Column, columnsOf, sampleOf, SHOWN, type Shown, START_TITLES } from './measures';
import { CITATION } from './published';
import { gapOfRow, type ExperimentRow } from './row';
import { footOf } from './summary';
import type { TieSetting } from './table';
import { TableRow } from './TableRow';
import { writeCsv, writeLatexTable } from './tables';
import { useStickyHeading } from './useStickyHeading';
import { experimentView } from './view';

const ROW_HEIGHT = 30;
const ROW_HEIGHT_WITH_RANGES = 40;

interface Heading {
  readonly key: string;
  readonly title: string;
  /** The class that gives it a width of its own. */
  readonly className?: string;
  readonly figure?: (row: ExperimentRow) => number | undefined;
}

function headingsOf(ids: readonly string[], columns: readonly Column[], shown: Shown): Heading[] {
  const fixed = (key: string, title: string, figure?: Heading['figure']) => ({
    key,
    title,
    figure,
    className: key,
  });
  return [
    fixed('graph', 'Graph'),
    fixed('vertices', 'Vertices', ({ graph }) => graph && vertexCount(graph)),
    fixed('edges', 'Edges', ({ graph }) => graph && edgeCount(graph)),
    ...columns.map((column): Heading => ({
      key: shown === 'starts' ? `${column.id} ${column.measure}` : column.id,
      title: (shown === 'starts' && START_TITLES[column.measure]) || algorithmById(column.id).name,
      figure: (row) => sampleOf(row, column)?.mean,
    })),
    fixed('gap', 'Gap', (row) => gapOfRow(row, ids)),
  ];
}

/** The headings above several columns: a search, or else a side of the bounds. */
function groupsOf(columns: readonly Column[], shown: Shown) {
  const groups = new Map<string, { title: string; bound: string; span: number }>();
  for (const { id } of columns) {
    const { name, bound } = algorithmById(id);
    const title = shown === 'starts' ? name : bound === 'lower' ? 'Lower bounds' : 'Upper bounds';
    groups.set(title, { title, bound, span: (groups.get(title)?.span ?? 0) + 1 });
  }
  return [...groups.values()];
}

/** The choices under "Show" that have something to show. */
function offeredFor(rows: readonly ExperimentRow[], ids: readonly string[]): Shown[] {
  const hasNetwork = rows.some(({ graph }) => graph?.network);
  return (Object.keys(SHOWN) as Shown[]).filter(
    (shown) => shown === 'value' || (columnsOf(ids, shown).length > 0 && (shown !== 'tables' || hasNetwork)),
  );
}

/** Rows without the figure come last either way. */
function sortedBy(rows: readonly ExperimentRow[], { figure }: Heading, sign: number): ExperimentRow[] {
  if (!figure) return rows.toSorted((a, b) => sign * byName(a.name, b.name));
  const keys = new Map(rows.map((row) => [row, sign * (figure(row) ?? sign * Number.MAX_VALUE)]));
  return rows.toSorted((a, b) => (keys.get(a) ?? 0) - (keys.get(b) ?? 0));
}

interface Props {
  readonly rows: readonly ExperimentRow[];
  readonly ids: readonly string[];
  readonly ties: TieSetting;
}

export function ExperimentTable({ rows, ids, ties }: Props) {
  const lab = useLab();
  const asked = useSelect((state) => experimentView.of(state).shown);
  const [sort, setSort] = useState<{ key: string; sign: number }>();
  const scroller = useRef<HTMLDivElement>(null);
  useStickyHeading(scroller);
  const offered = offeredFor(rows, ids);
  const shown = offered.includes(asked) ? asked : 'value';
  const columns = useMemo(() => columnsOf(ids, shown), [ids, shown]);
  const headings = useMemo(() => headingsOf(ids, columns, shown), [ids, columns, shown]);
  const foot = useMemo(() => footOf(rows, columns), [rows, columns]);
  const sorted = useMemo(() => {
    const heading = headings.find(({ key }) => key === sort?.key);
    return heading && sort ? sortedBy(rows, heading, sort.sign) : rows;
  }, [rows, headings, sort]);
  const hasSeeds = ties.seedCount > 1;
  const rowHeight = hasSeeds ? ROW_HEIGHT_WITH_RANGES : ROW_HEIGHT;
  // The rule is for the React compiler, which this app does not use.
  // oxlint-disable-next-line react/incompatible-library
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  useEffect(() => virtual.measure(), [virtual, rowHeight]);
  const items = virtual.getVirtualItems();
  const showsPublished = shown === 'value' && rows.some(({ published }) => published);
  const columnWidth = (shown === 'starts' ? 4.6 : 5.6) + (hasSeeds ? 1.4 : 0);
  return (
    <section className="chart card" aria-label="Table">
      <div className="chart-head">
        <Segmented
          label="Show"
          options={Object.fromEntries(offered.map((one) => [one, SHOWN[one]])) as typeof SHOWN}
          value={shown}
          onChange={(one) => experimentView.set(lab, { shown: one })}
        />
        <div className="row">
          <SaveButton
            label="CSV"
            onClick={() => download('experiment.csv', writeCsv(sorted, ids, ties.rule))}
          />
          <SaveButton
            label="LaTeX"
            onClick={() => download('experiment.tex', writeLatexTable(sorted, ids, shown))}
          />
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
          className={`experiment-table${hasSeeds ? ' with-ranges' : ''}${showsPublished ? ' with-published' : ''}`}
          data-shown={shown}
          aria-rowcount={rows.length + 2 + foot.length}
          style={{
            minWidth: `calc(var(--name-width) + 2 * var(--size-width) + ${5 + columnWidth * columns.length}rem)`,
          }}
        >
          <colgroup>
            {headings.map(({ key, className }) => (
              <col key={key} className={className} />
            ))}
          </colgroup>
          <thead>
            <tr aria-rowindex={1}>
              <td />
              <td colSpan={2} />
              {groupsOf(columns, shown).map(({ title, bound, span }) => (
                <th key={title} scope="colgroup" colSpan={span} className={bound}>
                  {title}
                </th>
              ))}
              <td />
            </tr>
            <tr aria-rowindex={2}>
              {headings.map(({ key, title }) => {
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
                key={sorted[index].id}
                row={sorted[index]}
                {...{ index, ids, columns, showsPublished }}
              />
            ))}
            <tr aria-hidden style={{ height: virtual.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
          </tbody>
          <tfoot>
            {foot.map(({ title, cells }, i) => (
              <tr key={title} aria-rowindex={rows.length + 3 + i}>
                <th scope="row">{title}</th>
                <td colSpan={2} />
                {cells.map(({ text, isBest, isCutShort }, at) => (
                  <td key={headings[at + 3].key}>
                    <span
                      className={
                        isBest ? `cell-value best ${algorithmById(columns[at].id).bound}` : 'cell-value'
                      }
                    >
                      {isCutShort && '*'}
                      {text}
                    </span>
                  </td>
                ))}
                <td />
              </tr>
            ))}
          </tfoot>
        </table>
      </div>
      <p className="muted small">
        {hasSeeds
          ? `Each number is the mean over ${ties.seedCount} seeds, above their range. ${clickOrTap()} one to watch its best run.`
          : `${clickOrTap()} a number to watch its run.`}{' '}
        The best are in colour, and * marks a run that has not finished.
        {shown === 'starts' && ' Each search runs from every start vertex, as in Table 1 of the paper.'}
        {shown === 'value' &&
          ids.some((id) => id === 'clique' || id === 'chromatic') &&
          ' The columns Clique and Chromatic show the clique number and the chromatic number, each minus 1.'}
        {showsPublished &&
          ` In brackets: ${CITATION}. The paper does not say how it breaks ties, so our widths often differ.`}
        {showsPublished && ties.rule !== 'shuffled' && ' For MCS, the tie rule “shuffled” comes closest.'}
      </p>
    </section>
  );
}
