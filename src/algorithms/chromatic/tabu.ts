import { type Graph, neighbours, vertexCount } from '../../graph/graph';

/**
 * Looks for a colouring with k colours by recolouring clashing vertices, with a ban on moving straight
 * back (Hertz and de Werra, 1987). It finds colourings that backtracking would take ages over.
 */
export function tabuColouring(
  graph: Graph,
  k: number,
  random: () => number,
  mayGoOn: () => boolean,
): Int32Array | undefined {
  const n = vertexCount(graph);
  const colours = Int32Array.from({ length: n }, () => Math.floor(random() * k));
  const seen = new Int16Array(n * k);
  const bannedUntil = new Int32Array(n * k);
  for (let v = 0; v < n; v++) for (const w of neighbours(graph, v)) seen[w * k + colours[v]]++;

  for (let move = 1; mayGoOn(); move++) {
    let best = -1;
    let gain = -Infinity;
    let ties = 0;
    let clashing = 0;
    for (let v = 0; v < n; v++) {
      const clashes = seen[v * k + colours[v]];
      if (clashes === 0) continue;
      clashing++;
      for (let at = v * k; at < (v + 1) * k; at++) {
        const saved = clashes - seen[at];
        if (saved < gain || at === v * k + colours[v] || bannedUntil[at] > move) continue;
        ties = saved > gain ? 1 : ties + 1;
        gain = saved;
        if (random() * ties < 1) best = at;
      }
    }
    if (clashing === 0) return colours;
    if (best < 0) continue;
    const v = Math.floor(best / k);
    for (const w of neighbours(graph, v)) {
      seen[w * k + colours[v]]--;
      seen[w * k + (best % k)]++;
    }
    bannedUntil[v * k + colours[v]] = move + Math.floor(10 * random() + 0.6 * clashing) + 1;
    colours[v] = best % k;
  }
  return undefined;
}
