import type { Drawing } from '../../graph/drawing';
import { edgeCount, edges } from '../../graph/graph';
import { boundsOf } from '../../layout/geometry';

const MOST_EDGES = 3000;

export function Thumbnail({ drawing: { graph, positions }, large }: { drawing: Drawing; large?: boolean }) {
  const { x, y, w, h } = boundsOf(positions, 30);
  const unit = Math.max(w / 1.7, h) / (large ? 200 : 110);
  const crowding = Math.min(1, 4.5 / Math.sqrt(positions.length));
  const every = Math.ceil(edgeCount(graph) / MOST_EDGES);
  const lines = edges(graph, every).map(
    ([v, u]) => `M${positions[v].x} ${positions[v].y}L${positions[u].x} ${positions[u].y}`,
  );
  const dots = positions.map((point) => `M${point.x} ${point.y}h0`);
  return (
    <svg
      className={large ? 'thumbnail large' : 'thumbnail'}
      viewBox={`${x - w / 2} ${y - h / 2} ${w} ${h}`}
      aria-hidden
    >
      <path d={lines.join('')} stroke="var(--edge)" strokeWidth={1.4 * unit * crowding} />
      <path
        d={dots.join('')}
        stroke="var(--accent)"
        strokeWidth={9 * unit * crowding}
        strokeLinecap="round"
      />
    </svg>
  );
}
