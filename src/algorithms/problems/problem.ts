import { counted, countedVertices, formatLarge } from '../../graph/words';
import type { VertexState } from '../../trace/table';

/** What a bag's table must know of a problem: the states of a vertex, and the rules between rows. */
export interface Problem {
  readonly name: string;
  /** What a whole solution is called, in the singular and the plural. */
  readonly nouns: readonly [string, string];
  readonly states: readonly (VertexState & {
    /** What a vertex in this state adds to the size of a solution. */
    readonly size?: number;
    /** Set if a vertex may not be forgotten in this state. */
    readonly isOwing?: true;
    /** The states in the two branches that a join makes this one of. Without it: itself in both. */
    readonly joins?: readonly (readonly [number, number])[];
  })[];
  /** Without it, any solution is as good as another. */
  readonly goal?: 'largest' | 'least';
  /** Set if each solution belongs to just one row, so that they can be counted. */
  readonly isCounted?: true;
  /** Whether a new vertex may have a state, given those of its neighbours in the bag. */
  allows(state: number, around: readonly number[]): boolean;
  /** What a neighbour's state was before the new vertex came. Without it: the same. */
  before?(state: number, neighbour: number): number;
  /** The rule of `allows`, as a sentence. */
  readonly rule: string;
}

const roughly = (count: bigint) => `${String(count).length > 12 ? 'about ' : ''}${formatLarge(count)}`;

export function describeAnswer(
  { nouns: [one, many], goal, states }: Problem,
  size: number,
  count: bigint | undefined,
  format = roughly,
): string {
  const number = count === undefined ? '' : `${format(count)} ${count === 1n ? one : many}`;
  if (goal)
    return `A ${goal} ${one} has ${countedVertices(size)}.${number && ` The graph has ${number} in all.`}`;
  return `With ${counted(states.length, 'colour')}, the graph has ${count === 0n ? `no ${one}` : number}.`;
}
