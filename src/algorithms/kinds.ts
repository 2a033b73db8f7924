import type { Walkthrough } from './algorithm';
import type { ParamName } from './params';

/** The kinds of algorithm that a feature treats in a special way. */
export type AlgorithmKind =
  /** Numbers the vertices, beginning at a start vertex: LEX_P, LEX_M, MCS and MCS-M. */
  | 'search'
  /** Always eliminates a vertex with the lowest score. */
  | 'greedy'
  /** A greedy heuristic whose scores come from the user's code. */
  | 'user-heuristic'
  /** Improves the decomposition of another algorithm: MSVS. */
  | 'refinement'
  /** These three check what the user has made for one graph. The sets are a minor or a bramble. */
  | 'user-ordering'
  | 'user-decomposition'
  | 'user-sets'
  /** These two compute something on a decomposition. */
  | 'dynamic-programming'
  | 'inference'
  /** Finds the treewidth of many smaller graphs while its steps are recorded. */
  | 'investigation'
  | 'game';

export const isGreedy = ({ kind }: Walkthrough): boolean => kind === 'greedy' || kind === 'user-heuristic';

export const runsOnDecomposition = ({ kind }: Walkthrough): boolean =>
  kind === 'dynamic-programming' || kind === 'inference';

/** Whether it checks something that the user made for one graph, and so cannot run on other graphs. */
export const isTiedToGraph = ({ kind }: Walkthrough): boolean =>
  kind === 'user-ordering' || kind === 'user-decomposition' || kind === 'user-sets';

/** Whether the algorithm takes a parameter. Use this for a parameter that many kinds share, such as the seed. */
export const readsParam = ({ takes }: Walkthrough, name: ParamName): boolean => takes.includes(name);
