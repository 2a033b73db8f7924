import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type CSSProperties, useEffect, useMemo, useRef, useState } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, vertexCount } from '../../graph/graph';
import { compareNames } from '../../graph/words';
import { SaveButton } from '../../ui/common/SaveButton';
import { Segmented } from '../../ui/common/Segmented';
import { useLab, useSelect } from '../../ui/context';
import { download } from '../../ui/download';
import { clickOrTap } from '../../ui/touch';
import type { TieSetting } from './experiment';
import { writeCsv, writeLatexTable } from './export-table';
import {
  type Column,
  columnsOf,
  DISPLAY_LABELS,
  sampleOf,
  START_MEASURE_TITLES,
  type TableDisplay,
} from './measures';
import { CITATION } from './published';
import { type ExperimentRow, gapOfRow } from './row';
import { footerOf } from './summary';
import { TableRow } from './TableRow';
import { useStickyHeading } from './useStickyHeading';
import { experimentView } from './view';
import { WorkersField } from './WorkersField';

const ROW_HEIGHT = 30;
const ROW_HEIGHT_WITH_RANGES = 40;

interface ColumnHeading {
  readonly key: string;
  readonly title: string;
  /** The CSS class of a column that does not belong to an algorithm. */
  readonly className?: string;
  /** The number by which this column sorts the rows. Without it, they are sorted by name. */
  readonly figure?: (row: ExperimentRow) => number | undefined;
}

function headingsOf(
  ids: readonly string[],
  columns: readonly Column[],
  shown: TableDisplay,
  showsGap: boolean,
): ColumnHeading[] {
  const fixedColumn = (key: string, title: string, figure?: ColumnHeading['figure']) => ({
    key,
    title,
    figure,
    className: key,
  });
  return [
    fixedColumn('graph', 'Graph'),
    fixedColumn('vertices', 'Vertices', ({ graph }) => graph && vertexCount(graph)),
    fixedColumn('edges', 'Edges', ({ graph }) => graph && edgeCount(graph)),
    ...columns.map((column): ColumnHeading => ({
      key: shown === 'starts' ? `${column.id} ${column.measure}` : column.id,
      title: (shown === 'starts' && START_MEASURE_TITLES[column.measure]) || algorithmById(column.id).name,
      figure: (row) => sampleOf(row, column)?.mean,
    })),
    ...(showsGap ? [fixedColumn('gap', 'Gap', (row) => gapOfRow(row, ids))] : []),
  ];
}

/**
 * The headings that span several columns: one for each search under "Start vertices", and otherwise one for the lower
 * bounds and one for the upper bounds.
 */
function columnGroupsOf(columns: readonly Column[], shown: TableDisplay) {
  const groups = new Map<string, { title: string; bound: string; span: number }>();
  for (const { id } of columns) {
    const { name, bound } = algorithmById(id);
    const boundTitle = bound === 'lower' ? 'Lower bounds' : 'Upper bounds';
    const title = shown === 'starts' ? name : boundTitle;
    groups.set(title, { title, bound, span: (groups.get(title)?.span ?? 0) + 1 });
  }
  return [...groups.values()];
}

/** The choices under "Show" that have something to show. */
function availableDisplays(rows: readonly ExperimentRow[], ids: readonly string[]): TableDisplay[] {
  const hasNetwork = rows.some(({ graph }) => graph?.network);
  return (Object.keys(DISPLAY_LABELS) as TableDisplay[]).filter(
    (shown) => shown === 'value' || (columnsOf(ids, shown).length > 0 && (shown !== 'tables' || hasNetwork)),
  );
}

/** Sorts ascending if `sign` is 1, and descending if it is −1. Rows without a number come last in both cases. */
function sortRows(rows: readonly ExperimentRow[], { figure }: ColumnHeading, sign: number): ExperimentRow[] {
  if (!figure) return rows.toSorted((a, b) => sign * compareNames(a.name, b.name));
  const keys = new Map(rows.map((row) => [row, sign * (figure(row) ?? sign * Number.MAX_VALUE)]));
  return rows.toSorted((a, b) => (keys.get(a) ?? 0) - (keys.get(b) ?? 0));
}

/**
 * The algorithms for which some row has a figure from the paper. The result stays the same object while its contents
 * stay the same, so that React does not draw unchanged rows again.
 */
function usePublishedIds(rows: readonly ExperimentRow[], ids: readonly string[]): string[] {
  const joined = ids.filter((id) => rows.some(({ published }) => published?.[id] !== undefined)).join(' ');
  return useMemo(() => joined.split(' ').filter(Boolean), [joined]);
}

interface Props {
  readonly rows: readonly ExperimentRow[];
  readonly ids: readonly string[];
  readonly ties: TieSetting;
}

export function ExperimentTable({ rows, ids, ties }: Props) {
  const lab = useLab();
  const requested = useSelect((state) => experimentView.of(state).shown);
  const [sort, setSort] = useState<{ key: string; sign: number }>();
  const scroller = useRef<HTMLDivElement>(null);
  useStickyHeading(scroller);
  const displays = availableDisplays(rows, ids);
  const shown = displays.includes(requested) ? requested : 'value';
  const columns = useMemo(() => columnsOf(ids, shown), [ids, shown]);
  const showsGap = useMemo(() => rows.some((row) => gapOfRow(row, ids) !== undefined), [rows, ids]);
  const headings = useMemo(() => headingsOf(ids, columns, shown, showsGap), [ids, columns, shown, showsGap]);
  const footer = useMemo(() => footerOf(rows, columns), [rows, columns]);
  const sorted = useMemo(() => {
    const heading = headings.find(({ key }) => key === sort?.key);
    return heading && sort ? sortRows(rows, heading, sort.sign) : rows;
  }, [rows, headings, sort]);
  const hasSeeds = ties.seedCount > 1;
  const rowHeight = hasSeeds ? ROW_HEIGHT_WITH_RANGES : ROW_HEIGHT;
  // The rule is for the React compiler, which this app does not use.
  // oxlint-disable-next-line react/incompatible-library
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  useEffect(() => virtualizer.measure(), [virtualizer, rowHeight]);
  const items = virtualizer.getVirtualItems();
  const publishedIds = usePublishedIds(rows, shown === 'value' ? ids : []);
  const showsPublished = publishedIds.length > 0;
  // Only the rows in view exist. The longest of all names sets the column's width, so that scrolling does not change it.
  const longestName = Math.max(...rows.map(({ name }) => name.length));
  return (
    <section className="chart card" aria-label="Table">
      <div className="chart-head">
        <Segmented
          label="Show"
          options={
            Object.fromEntries(
              displays.map((display) => [display, DISPLAY_LABELS[display]]),
            ) as typeof DISPLAY_LABELS
          }
          value={shown}
          onChange={(display) => experimentView.set(lab, { shown: display })}
        />
        {shown === 'ms' && <WorkersField />}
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
          className={`experiment-table${hasSeeds ? ' with-ranges' : ''}`}
          data-shown={shown}
          aria-rowcount={rows.length + 2 + footer.length}
          style={{ '--longest-name': longestName, '--result-count': columns.length } as CSSProperties}
        >
          <thead>
            <tr aria-rowindex={1}>
              <td />
              <td colSpan={2} className="sizes" />
              {columnGroupsOf(columns, shown).map(({ title, bound, span }) => (
                <th key={title} scope="colgroup" colSpan={span} className={bound}>
                  {title}
                </th>
              ))}
              {showsGap && <td />}
            </tr>
            <tr aria-rowindex={2}>
              {headings.map(({ key, title, className = 'result' }) => {
                const sign = sort?.key === key ? sort.sign : 0;
                const direction = sign > 0 ? 'ascending' : 'descending';
                return (
                  <th
                    key={key}
                    scope="col"
                    className={className}
                    aria-sort={sign === 0 ? undefined : direction}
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
                {...{ index, ids, columns, publishedIds, showsGap }}
              />
            ))}
            <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
          </tbody>
          <tfoot>
            {footer.map(({ title, cells }, i) => (
              <tr key={title} aria-rowindex={rows.length + 3 + i}>
                <th scope="row">{title}</th>
                <td colSpan={2} className="sizes" />
                {cells.map(({ text, isBest, isCutShort }, columnIndex) => (
                  <td key={headings[columnIndex + 3].key}>
                    <span
                      className={
                        isBest
                          ? `cell-value best ${algorithmById(columns[columnIndex].id).bound}`
                          : 'cell-value'
                      }
                    >
                      {isCutShort && '*'}
                      {text}
                    </span>
                    {publishedIds.includes(columns[columnIndex].id) && <small />}
                  </td>
                ))}
                {showsGap && <td />}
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
        {shown === 'ms' && ' With several workers, runs can slow each other down.'}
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
