import { degree, type Graph, vertexCount, vertices } from '../../graph/graph';

/**
 * Colours with k colours, or shows that it cannot be done, by backtracking on the vertex that sees most
 * colours (DSATUR; Brélaz, 1979). The clique goes first, so that its colours need never be permuted.
 */
export function backtrack(
  graph: Graph,
  k: number,
  clique: readonly number[],
  mayGoOn: () => boolean,
): Int32Array | 'impossible' | undefined {
  const { offsets, targets } = graph;
  const n = vertexCount(graph);
  const colours = new Int32Array(n).fill(-1);
  const seen = new Uint16Array(n * k);
  // Colours seen × n + uncoloured neighbours.
  const urgency = Int32Array.from(vertices(graph), (v) => degree(graph, v));
  const chosen = new Int32Array(n + 1);
  const inUse = new Int32Array(n + 1);

  const mark = (v: number, change: 1 | -1) => {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const w = targets[arc];
      const count = (seen[w * k + colours[v]] += change);
      urgency[w] += (count === (change > 0 ? 1 : 0) ? change * n : 0) - change;
    }
  };
  const mostUrgent = () => {
    let best = -1;
    for (let v = 0; v < n; v++) if (colours[v] < 0 && (best < 0 || urgency[v] > urgency[best])) best = v;
    return best;
  };

  chosen[0] = clique[0] ?? mostUrgent();
  for (let depth = 0; depth < n;) {
    if (!mayGoOn()) return undefined;
    const v = chosen[depth];
    if (colours[v] >= 0) mark(v, -1);
    const end = Math.min(k, inUse[depth] + 1);
    let colour = colours[v] + 1;
    while (colour < end && seen[v * k + colour] > 0) colour++;
    if (colour < end) {
      colours[v] = colour;
      mark(v, 1);
      inUse[depth + 1] = Math.max(inUse[depth], colour + 1);
      depth++;
      chosen[depth] = clique[depth] ?? mostUrgent();
    } else {
      colours[v] = -1;
      if (--depth < clique.length) return 'impossible';
    }
  }
  return colours;
}
