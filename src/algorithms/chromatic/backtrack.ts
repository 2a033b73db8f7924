import { degree, type Graph, vertexCount, vertices } from '../../graph/graph';

/**
 * Finds a colouring with k colours by backtracking, or shows that none exists. Returns nothing if it is stopped first.
 * The next vertex is always one whose neighbours have the most different colours (DSATUR; Brélaz, 1979). The clique is
 * coloured first, and its colours are never changed, because any other choice would only rename the colours.
 */
export function backtrack(
  graph: Graph,
  k: number,
  clique: readonly number[],
  keepGoing: () => boolean,
): Int32Array | 'impossible' | undefined {
  const { offsets, targets } = graph;
  const n = vertexCount(graph);
  const colours = new Int32Array(n).fill(-1);
  // At v × k + c: the number of neighbours of v that have the colour c.
  const neighbourColours = new Uint16Array(n * k);
  // For each vertex: n × the number of different colours on its neighbours + the number of its uncoloured neighbours.
  const priority = Int32Array.from(vertices(graph), (v) => degree(graph, v));
  // For each depth: the vertex that is coloured there, and the number of colours in use before that vertex.
  const chosen = new Int32Array(n + 1);
  const coloursUsed = new Int32Array(n + 1);

  // `change` is 1 when v gets its colour, and −1 when v loses it.
  const updateNeighbours = (v: number, change: 1 | -1) => {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const w = targets[arc];
      const count = (neighbourColours[w * k + colours[v]] += change);
      priority[w] += (count === (change > 0 ? 1 : 0) ? change * n : 0) - change;
    }
  };
  const nextVertex = () => {
    let best = -1;
    for (let v = 0; v < n; v++) if (colours[v] < 0 && (best < 0 || priority[v] > priority[best])) best = v;
    return best;
  };

  chosen[0] = clique[0] ?? nextVertex();
  for (let depth = 0; depth < n;) {
    if (!keepGoing()) return undefined;
    const v = chosen[depth];
    if (colours[v] >= 0) updateNeighbours(v, -1);
    // The unused colours are interchangeable, so only the first of them is tried.
    const end = Math.min(k, coloursUsed[depth] + 1);
    let colour = colours[v] + 1;
    while (colour < end && neighbourColours[v * k + colour] > 0) colour++;
    if (colour < end) {
      colours[v] = colour;
      updateNeighbours(v, 1);
      coloursUsed[depth + 1] = Math.max(coloursUsed[depth], colour + 1);
      depth++;
      chosen[depth] = clique[depth] ?? nextVertex();
    } else {
      colours[v] = -1;
      if (--depth < clique.length) return 'impossible';
    }
  }
  return colours;
}
