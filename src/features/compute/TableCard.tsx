import { ArrowRight } from 'lucide-react';
import { type CSSProperties, useMemo, useRef } from 'react';
import { formatWeight } from '../../graph/weights';
import { shortNames } from '../../layout/text';
import type { Mark } from '../../trace/marks';
import { name, say } from '../../trace/sentence';
import { SentenceView } from '../../ui/common/SentenceView';
import { useSize } from '../../ui/common/useSize';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { computeSlice } from './computing';
import { Equations } from './Equations';
import { ScrollingTable, StateSign } from './ScrollingTable';
import { layOutTables, sourceRowsOf, withSourceRows } from './table-layout';
import { ValueInput } from './ValueInput';

type Props = Mark & { kind: 'table' };

function CardHeader({ title, note, tally }: { title: string; note: string; tally?: string }) {
  return (
    <div className="pane-head">
      <div className="pane-title">
        <h2>{title}</h2>
        <span title={note}>{note}</span>
      </div>
      {tally && (
        <p className="tally" role="status" aria-label="Work">
          {tally}
        </p>
      )}
    </div>
  );
}

/** The table of one message of inference in a network. */
export function MessageCard({ table }: Props) {
  return (
    <>
      <CardHeader {...table} />
      <ScrollingTable table={table} label="Rows" marked={[]} />
    </>
  );
}

/** The table of the current bag, beside the tables of its children. The font is as large as the pane allows. */
export function TableCard({ table, inputs, chosen, asked, tally, isBlank }: Props) {
  const lab = useLab();
  const { names, weights } = useGraph();
  const pointedRow = useSelect((state) => computeSlice.of(state).row);
  const children = useMemo(() => withSourceRows(inputs ?? [], table), [inputs, table]);
  const stepRow = table.rows.find((_, i) => i === (asked ?? chosen));
  // The equations and the source rows of this row are shown.
  const activeRow = table.rows.find((row) => row === pointedRow) ?? stepRow;
  const room = useRef<HTMLDivElement>(null);
  const { w, h, turnsLongNames } = layOutTables([table, ...children], shortNames(names), useSize(room));
  const titles = children.length > 1 ? ['First child', 'Second child'] : ['Its child'];
  return (
    <>
      <CardHeader {...table} tally={tally} />
      <div ref={room} className="tables-room">
        <div
          className="tables"
          style={{ '--wide': isBlank ? w + 2.5 : w, '--tall': isBlank ? 1.25 * h : h } as CSSProperties}
        >
          <ScrollingTable
            table={table}
            label="Rows"
            caption="This bag"
            turnsLongNames={turnsLongNames}
            marked={activeRow ? [activeRow] : []}
            inputFor={isBlank ? (index) => <ValueInput table={table} index={index} /> : undefined}
            asked={asked === undefined ? undefined : stepRow}
            onPoint={(row) => computeSlice.set(lab, { row })}
          />
          {children.length > 0 && <ArrowRight aria-hidden />}
          {children
            .map((child, side) => (
              <ScrollingTable
                key={side}
                table={child}
                label={titles[side]}
                turnsLongNames={turnsLongNames}
                caption={
                  <>
                    {titles[side]}
                    {child.isPartial && <small> (part)</small>}
                  </>
                }
                marked={isBlank ? [] : sourceRowsOf(side, activeRow)}
              />
            ))
            .reverse()}
        </div>
      </div>
      {!isBlank && (
        <Equations
          equations={activeRow?.equations ?? []}
          hidesNumbers={asked !== undefined && activeRow === stepRow}
        />
      )}
      {isBlank && weights && children.length > 1 && (
        <p className="bag-weights">
          Weights:
          {table.vertices.map((v) => (
            <span key={v}>
              <SentenceView sentence={say`${name(v)} ${formatWeight(weights[v])}`} names={names} />
            </span>
          ))}
        </p>
      )}
      <ul className="legend table-foot">
        {table.states?.flatMap((state) =>
          typeof state.look === 'number' ? (
            []
          ) : (
            <li key={state.name}>
              <span aria-hidden>
                <StateSign state={state} />
              </span>
              {state.name}
            </li>
          ),
        )}
        {table.meanings?.map((meaning, i) => (
          <li key={meaning}>
            <b>{table.heads[i]}:</b> {meaning}
          </li>
        ))}
        {activeRow?.hasMoreSources && <li>This row comes from more rows than are marked.</li>}
      </ul>
    </>
  );
}
