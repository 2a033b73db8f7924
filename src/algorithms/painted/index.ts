import { faultOfSets } from '../../graph/vertex-sets';
import type { CodeBlock } from '../../trace/step';
import { type Algorithm, lazyModule } from '../algorithm';
import { bramble } from '../bramble';
import { exact } from '../exact';

/** What painted sets are taken for. It is also the name of the setting that holds them. */
export type MeantAs = 'minor' | 'bramble';

const work = lazyModule(() => import('./narrate'));

/** A lower bound from the sets that the user has painted. If they are at fault, its one step shows where. */
const definePainted = (meantAs: MeantAs, title: string, code: readonly CodeBlock[]): Algorithm<MeantAs> => ({
  id: `own-${meantAs}`,
  name: `My ${meantAs}`,
  title,
  kind: 'user-sets',
  purpose: 'by-hand',
  code,
  bound: 'lower',
  takes: [meantAs],
  openEnded: true,
  prepare: () => work.prepare().then(() => exact.prepare?.()),
  isReady: (graph, { [meantAs]: painted = [] }) =>
    painted.length > 0 && !faultOfSets(graph, painted, meantAs),
  solve: (...given) => work.get().solvePainted(meantAs, ...given),
  narrate: (graph, options, recorder) => work.get().narratePainted(meantAs, graph, options, recorder),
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

/** What an algorithm takes the painted sets for, if it reads them. */
export const meaningIn = (id: string): MeantAs | undefined =>
  id === ownMinor.id ? 'minor' : id === ownBramble.id ? 'bramble' : undefined;
