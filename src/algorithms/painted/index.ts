import { faultOfSets } from '../../graph/vertex-sets';
import type { CodeBlock } from '../../trace/step';
import { type Algorithm, lazyModule } from '../algorithm';
import { bramble } from '../bramble';
import { exact } from '../exact';

/** What the painted sets are meant to form. The value is also the name of the parameter that holds them. */
export type PaintedKind = 'minor' | 'bramble';

const narration = lazyModule(() => import('./narrate'));

/** A lower bound from the sets that the user has painted. If the sets have a fault, the run's single step shows it. */
const definePainted = (
  meantAs: PaintedKind,
  title: string,
  code: readonly CodeBlock[],
): Algorithm<PaintedKind> => ({
  id: `own-${meantAs}`,
  name: `My ${meantAs}`,
  title,
  kind: 'user-sets',
  purpose: 'by-hand',
  code,
  bound: 'lower',
  takes: [meantAs],
  openEnded: true,
  prepare: () => narration.prepare().then(() => exact.prepare?.()),
  isReady: (graph, { [meantAs]: painted = [] }) =>
    painted.length > 0 && !faultOfSets(graph, painted, meantAs),
  solve: (...args) => narration.get().solvePainted(meantAs, ...args),
  narrate: (graph, options, recorder) => narration.get().narratePainted(meantAs, graph, options, recorder),
});

export const ownMinor = definePainted('minor', 'Paint branch sets on the graph', [
  {
    title: 'A minor is made from',
    lines: [
      { key: 'sets', depth: 0, text: 'connected branch sets,' },
      { key: 'disjoint', depth: 1, text: 'no two of which share a vertex' },
      { depth: 0, text: 'contract each set to one vertex, and delete the other vertices' },
      { key: 'result', depth: 0, text: 'treewidth ≥ treewidth of the minor' },
    ],
  },
]);

export const ownBramble = definePainted('bramble', 'Paint connected sets that all touch', bramble.code);

/** What the algorithm with this id reads the painted sets as, or undefined if it does not read them. */
export function paintedKindOf(id: string): PaintedKind | undefined {
  if (id === ownMinor.id) return 'minor';
  return id === ownBramble.id ? 'bramble' : undefined;
}
