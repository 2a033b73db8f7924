import type { Interval } from '../algorithms/bounds';
import { vertexCount } from '../graph/graph';
import type { Feature } from './feature';
import { intervalIn } from './solvers';
import { graphIn, slice, type State } from './state';

/** What was proved about the graph before its last edit. */
const lastEdit = slice<{ before?: Interval }>('last edit', {});

export const widthChangeRules: Feature = {
  id: 'width change',
  settle(state, before) {
    if (state.workspace.id !== before.workspace.id) return lastEdit.changed(state, { before: undefined });
    if (graphIn(state) === graphIn(before)) return undefined;
    const hasVertices = [state, before].every((eachState) => vertexCount(graphIn(eachState)) > 0);
    return lastEdit.changed(state, { before: hasVertices ? intervalIn(before) : undefined });
  },
};

/** "down from 4", once the bounds before and after the last edit prove that the treewidth has changed. */
export function describeWidthChange(state: State): string | undefined {
  const { before } = lastEdit.of(state);
  if (!before) return undefined;
  const { lower, upper } = intervalIn(state);
  const isExact = before.lower === before.upper;
  if (upper < before.lower) return `down from ${isExact ? '' : 'at least '}${before.lower}`;
  return lower > before.upper ? `up from ${isExact ? '' : 'at most '}${before.upper}` : undefined;
}
