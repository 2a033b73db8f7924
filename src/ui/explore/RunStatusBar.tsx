import { useRef } from 'react';
import { range } from '../../graph/graph';
import { formatCount } from '../../graph/words';
import { isSteered } from '../../lab/run';
import { pointAt } from '../../lab/screen';
import { clamp } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { lookOf, rolesOf } from '../../picture/roles';
import { activeBagsOf, currentVertexOf, markOf } from '../../trace/marks';
import { type Frame, isEliminating, isGrowing, worksOnBags } from '../../trace/timeline';
import { chipStyle, vertexPointerProps } from '../common/SentenceView';
import { useSize } from '../common/useSize';
import { useGraph, useLab, usePalette, useSelect, useShownRun } from '../context';
import { useHighlight } from './useHighlight';

/** The space between two cells, in pixels. */
const GAP = 4;

/** The ordering as a row of cells. If it does not fit, the row shows the part around the current position. */
function Ordering({ frame, names, width }: { frame: Frame; names: readonly string[]; width: number }) {
  const lab = useLab();
  const palette = usePalette();
  const lit = useHighlight();
  const ordering = frame.ordering.subarray(0, frame.phase.stripLength);
  const n = ordering.length;
  const labels = shortNames(names);
  const cellWidth = labels.reduce(
    (widest, name) => Math.max(widest, textWidth(name, 14) + 10),
    n > 999 ? 40 : 30,
  );
  const count =
    n * (cellWidth + GAP) <= width ? n : Math.max(1, Math.floor((width - 40) / (cellWidth + GAP)));
  // An empty position holds −1. Some algorithms fill the ordering from its end, and others from its start.
  const fillsFromEnd = ordering[0] < 0;
  const nextPosition = fillsFromEnd ? ordering.lastIndexOf(-1) : ordering.indexOf(-1);
  const isSweeping = frame.phase.isSweep && isGrowing(frame);
  // Without a current vertex, the search is for −2, because −1 would match an empty position.
  const current = isSweeping ? frame.bags.size - 1 : ordering.indexOf(currentVertexOf(frame) ?? -2);
  const defaultCentre = frame.phase.strip === 'sequence' && fillsFromEnd ? 0 : nextPosition;
  const centre = current >= 0 ? current : defaultCentre;
  const first = clamp(centre - (count >> 1), 0, n - count);
  const roles = rolesOf(frame);
  const classOf = (v: number) => {
    if (v < 0) return 'empty';
    return lit.vertices.has(v) ? 'lit' : frame.statuses[v];
  };
  return (
    <ol
      className="cells"
      aria-label={frame.phase.stripTitle}
      data-before={first > 0}
      data-after={first + count < n}
    >
      {range(count).map((i) => {
        const v = ordering[first + i];
        const kind = classOf(v);
        return (
          <li key={first + i} style={{ width: cellWidth }} {...(v >= 0 && vertexPointerProps(lab, v))}>
            <bdi className={`cell ${kind}`} style={kind === 'lit' ? undefined : chipStyle(roles[v], palette)}>
              {labels[v]}
            </bdi>
            <small>{first + i + 1}</small>
          </li>
        );
      })}
    </ol>
  );
}

/** A bar chart of the bag sizes, largest first, with as many bars as fit. */
function BagSizes({ frame, width }: { frame: Frame; width: number }) {
  const lab = useLab();
  const lit = useHighlight();
  const palette = usePalette();
  const isShaded = markOf(frame, 'bag-regions') !== undefined;
  const bags = [...frame.bags].sort(([, a], [, b]) => b.vertices.length - a.vertices.length);
  const count = Math.max(1, Math.floor((width - 20) / (24 + GAP)));
  const largest = bags[0]?.[1].vertices.length ?? 1;
  const classOf = (id: number, size: number) => {
    if (lit.bags.has(id)) return 'lit';
    if (activeBagsOf(frame).includes(id)) return 'working';
    return size === largest ? 'largest' : '';
  };
  return (
    <ol className="cells" aria-label={frame.phase.stripTitle} data-after={bags.length > count}>
      {bags.slice(0, count).map(([id, { vertices }]) => (
        <li
          key={id}
          style={{ width: 24 }}
          onPointerEnter={() => pointAt(lab, { kind: 'bag', bag: id })}
          onPointerLeave={() => pointAt(lab, null)}
        >
          <span
            className={`size-bar ${classOf(id, vertices.length)}`}
            style={{
              height: 2 + (26 * vertices.length) / largest,
              background: isShaded && !lit.bags.has(id) ? lookOf(id, palette, 0).fill : undefined,
            }}
          />
          <small>{vertices.length}</small>
        </li>
      ))}
    </ol>
  );
}

/** The number of fill edges, and the width or lower bound, at this step. */
function RunFigures({ frame }: { frame?: Frame }) {
  const { bound } = useShownRun().algorithm;
  const steered = useSelect(isSteered);
  const isSettled = frame?.isFinal === true || worksOnBags(frame);
  const value = frame?.value ?? null;
  const fill = frame?.fill.reduce((sum, batch) => sum + batch.length, 0) ?? 0;
  return (
    <div className="figures" hidden={!bound}>
      {steered && (
        <div
          className="figure steered"
          title="You have changed a choice of the algorithm, so this result is not its own"
        >
          steered
        </div>
      )}
      {isEliminating(frame) && (
        <div className="figure fill">
          <span>fill</span> <b>{formatCount(fill)}</b>
        </div>
      )}
      <div className="figure" role="status" aria-label="Width">
        <span>
          {bound === 'lower' ? 'lower bound' : 'width'}
          {isSettled ? '' : ' so far'}
        </span>{' '}
        {value === null ? '–' : <b key={value}>{formatCount(value)}</b>}
      </div>
    </div>
  );
}

/** The bar under the pictures. It shows what the phase's `strip` asks for, and the run's figures. */
export function RunStatusBar() {
  const graph = useGraph();
  const { frame } = useShownRun();
  const track = useRef<HTMLDivElement>(null);
  const width = useSize(track)?.w ?? 0;
  const isHidden = useSelect(({ shown }) => shown.frame?.phase.strip === 'none');
  return (
    <div className="strip" hidden={isHidden}>
      <p className="strip-title">{frame?.phase.stripTitle}</p>
      <div ref={track} className="strip-track">
        {frame &&
          (frame.phase.strip === 'bag-sizes' ? (
            <BagSizes frame={frame} width={width} />
          ) : (
            <Ordering frame={frame} names={graph.names} width={width} />
          ))}
      </div>
      <RunFigures frame={frame} />
    </div>
  );
}
