import type { Drawing } from '../../graph/drawing';
import { edgeCount, edges } from '../../graph/graph';
import { boundsOf } from '../../layout/geometry';

/** A graph with more edges is drawn with an even sample of them, to keep the SVG small. */
const MAX_EDGES = 3000;

export function Thumbnail({ drawing: { graph, positions }, large }: { drawing: Drawing; large?: boolean }) {
  const { x, y, w, h } = boundsOf(positions, 30);
  const unit = Math.max(w / 1.7, h) / (large ? 200 : 110);
  // Lines and dots get thinner as the number of vertices grows.
  const thinning = Math.min(1, 4.5 / Math.sqrt(positions.length));
  const edgeStride = Math.ceil(edgeCount(graph) / MAX_EDGES);
  const lines = edges(graph, edgeStride).map(
    ([v, u]) => `M${positions[v].x} ${positions[v].y}L${positions[u].x} ${positions[u].y}`,
  );
  const dots = positions.map((point) => `M${point.x} ${point.y}h0`);
  return (
    <svg
      className={large ? 'thumbnail large' : 'thumbnail'}
      viewBox={`${x - w / 2} ${y - h / 2} ${w} ${h}`}
      aria-hidden
    >
      <path d={lines.join('')} stroke="var(--edge)" strokeWidth={1.4 * unit * thinning} />
      <path
        d={dots.join('')}
        stroke="var(--accent)"
        strokeWidth={9 * unit * thinning}
        strokeLinecap="round"
      />
    </svg>
  );
}
