import { type Graph, neighbours, vertexCount } from '../../graph/graph';

/**
 * Tabu search for a colouring with k colours (Hertz and de Werra, 1987). Each move recolours a vertex that has the same
 * colour as a neighbour, and forbids its old colour for some moves. It finds colourings that would take backtracking
 * far too long, but it cannot prove that none exists.
 */
export function tabuColouring(
  graph: Graph,
  k: number,
  random: () => number,
  keepGoing: () => boolean,
): Int32Array | undefined {
  const n = vertexCount(graph);
  const colours = Int32Array.from({ length: n }, () => Math.floor(random() * k));
  // Both arrays have the entry for vertex v and colour c at v × k + c.
  const neighbourColours = new Int16Array(n * k);
  const tabuUntil = new Int32Array(n * k);
  for (let v = 0; v < n; v++) for (const w of neighbours(graph, v)) neighbourColours[w * k + colours[v]]++;

  for (let move = 1; keepGoing(); move++) {
    let best = -1;
    let gain = -Infinity;
    let ties = 0;
    let conflictingVertices = 0;
    for (let v = 0; v < n; v++) {
      const conflicts = neighbourColours[v * k + colours[v]];
      if (conflicts === 0) continue;
      conflictingVertices++;
      for (let at = v * k; at < (v + 1) * k; at++) {
        const saved = conflicts - neighbourColours[at];
        if (saved < gain || at === v * k + colours[v] || tabuUntil[at] > move) continue;
        ties = saved > gain ? 1 : ties + 1;
        gain = saved;
        // This gives each of the equally good moves the same chance.
        if (random() * ties < 1) best = at;
      }
    }
    if (conflictingVertices === 0) return colours;
    if (best < 0) continue;
    const v = Math.floor(best / k);
    for (const w of neighbours(graph, v)) {
      neighbourColours[w * k + colours[v]]--;
      neighbourColours[w * k + (best % k)]++;
    }
    tabuUntil[v * k + colours[v]] = move + Math.floor(10 * random() + 0.6 * conflictingVertices) + 1;
    colours[v] = best % k;
  }
  return undefined;
}
