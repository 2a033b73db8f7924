import { vertexCount } from '../../graph/graph';
import type { Walkthrough } from '../algorithm';
import { ownDecomposition } from './decomposition';

/** With more vertices, the builder has more names than the page can move smoothly, or than anyone could check. */
const MAX_VERTICES = 200;

/** The user's decomposition while it is being built. Once it is valid, `ownDecomposition` gives its bound. */
export const buildDecomposition: Walkthrough<'given'> = {
  id: 'build-decomposition',
  name: 'Build a decomposition',
  title: 'Make the bags yourself, and join them',
  kind: 'user-decomposition',
  purpose: 'by-hand',
  takes: ['given'],
  code: ownDecomposition.code,
  applies: (graph) => vertexCount(graph) <= MAX_VERTICES,
  narrate: (graph, options, recorder) => ownDecomposition.narrate(graph, options, recorder),
};
