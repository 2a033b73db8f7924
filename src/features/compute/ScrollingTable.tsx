import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { shortNames } from '../../layout/text';
import type { Table, TableRow, VertexState } from '../../trace/table';
import { chipStyle, vertexPointerProps } from '../../ui/common/SentenceView';
import { useGraph, useLab, usePalette } from '../../ui/context';
import { hasLongNames } from './table-layout';

/** These signs are not printed, because the circle of a `StateSign` shows the same by being empty or filled. */
const DOTS = ['·', '●'];

export function StateSign({ state: { name, sign, look } }: { state: VertexState }) {
  const style = chipStyle(look, usePalette());
  return (
    <span className="sign" role="img" aria-label={name} style={style}>
      {!DOTS.includes(sign) && sign}
    </span>
  );
}

interface Props {
  readonly table: Table;
  /** The accessible name of the scrolling area. */
  readonly label: string;
  readonly caption?: ReactNode;
  /** Set if long names in the heading are written vertically. */
  readonly turnsLongNames?: boolean;
  /** The rows to highlight. The first is scrolled into view. */
  readonly marked: readonly TableRow[];
  /** The row whose first value is replaced by a question mark. */
  readonly asked?: TableRow;
  /** Returns the input field that replaces the first value of a row. */
  readonly inputFor?: (index: number) => ReactNode;
  /** Called with the row that the user points at or focuses, and with no row when the user leaves it. */
  readonly onPoint?: (row?: TableRow) => void;
}

/** One table, in a scrolling area of its own. */
export function ScrollingTable({
  table,
  label,
  caption,
  turnsLongNames,
  marked,
  asked,
  inputFor,
  onPoint,
}: Props) {
  const lab = useLab();
  const { names, network } = useGraph();
  const { vertices, heads, rows, states } = table;
  const short = shortNames(names);
  const longNameClass = turnsLongNames ? 'upright' : 'level';
  const nameClass = hasLongNames(table, short) ? longNameClass : undefined;
  const markedKeys = marked.map((row) => String(row.states));
  const firstKey = markedKeys.at(0);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = scroller.current;
    const row = element?.querySelector<HTMLElement>(`[data-states="${firstKey}"]`);
    element?.scrollTo({ top: row ? row.offsetTop - element.clientHeight / 2 : 0 });
  }, [table, firstKey]);
  return (
    <div className={onPoint ? 'bag-table at-work' : 'bag-table'}>
      {caption && <h3>{caption}</h3>}
      <div ref={scroller} className="rows" tabIndex={0} role="group" aria-label={label}>
        <table onPointerLeave={({ pointerType }) => pointerType === 'mouse' && !inputFor && onPoint?.()}>
          <thead>
            <tr>
              {vertices.map((v) => (
                <th key={v} scope="col" className={nameClass} {...vertexPointerProps(lab, v)}>
                  <bdi>{short[v]}</bdi>
                </th>
              ))}
              {heads.map((head) => (
                <th key={head} scope="col" className="amount">
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr
                key={`${String(vertices)} ${String(row.states)}`}
                data-states={String(row.states)}
                aria-current={markedKeys.includes(String(row.states)) || undefined}
                tabIndex={onPoint && !inputFor ? 0 : undefined}
                onPointerMove={() => inputFor ?? onPoint?.(row)}
                onFocus={() => onPoint?.(row)}
                onBlur={() => inputFor ?? onPoint?.()}
              >
                {row.states.map((state, column) => (
                  <td key={column}>
                    {states ? <StateSign state={states[state]} /> : network?.states[vertices[column]][state]}
                  </td>
                ))}
                {row.values.map((value, column) => (
                  <td key={column} className="amount">
                    {column > 0 ? value : (inputFor?.(index) ?? (row === asked ? '?' : value))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
