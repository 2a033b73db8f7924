import { counted, countedVertices, formatLarge } from '../../graph/words';
import type { Sentence } from '../../trace/sentence';
import type { VertexState } from '../../trace/table';
import type { Units } from './units';

/** What a bag's table must know of a problem: the states of a vertex, and the rules between rows. */
export interface Problem {
  readonly name: string;
  /** Its name on a graph with weights. Weights play a part in every problem that has a `goal`. */
  readonly weightedName?: string;
  /** What a whole solution is called, in the singular and the plural. */
  readonly nouns: readonly [string, string];
  readonly states: readonly (VertexState & {
    /** Its name in a formula, if that is shorter. */
    readonly word?: string;
    /** Set if a vertex in this state belongs to the solution, and adds its weight to it. */
    readonly isChosen?: true;
    /** Set if a vertex may not be forgotten in this state. */
    readonly isOwing?: true;
    /** The states in the two branches that a join makes this one of. Without it: itself in both. */
    readonly joins?: readonly (readonly [number, number])[];
  })[];
  /** Without it, any solution is as good as another, and the problem is to count them. */
  readonly goal?: 'largest' | 'least';
  /** Set if each solution belongs to just one row, so that they can be counted. */
  readonly isCounted?: true;
  /** Whether a new vertex may have a state, given those of its neighbours in the bag. */
  allows(state: number, around: readonly number[]): boolean;
  /** What a neighbour's state was before the new vertex came. Without it: the same. */
  before?(state: number, neighbour: number): number;
  /** What the rows of a bag's table range over, as it reads in "a row for each …". */
  readonly rowIs: string;
  /** The sentences of the steps. `gain` is what the vertex adds if it is chosen: "1" or "its weight". */
  describeLeaf(v: Sentence, gain: string): Sentence;
  describeIntroduce(v: Sentence, gain: string): Sentence;
  describeForget(v: Sentence): Sentence;
  /** `shared` is what both branches have counted: "the chosen vertices of this bag", or their weight. */
  describeJoin(bag: Sentence, shared: string): Sentence;
}

const roughly = (count: bigint) => `${String(count).length > 12 ? 'about ' : ''}${formatLarge(count)}`;

/** `best` is a number of vertices, or with `units` a weight in those. */
export function describeAnswer(
  { nouns: [one, many], goal, states }: Problem,
  { best, count, units }: { best: number; count?: bigint; units?: Units },
  format = roughly,
): string {
  const number = count === undefined ? '' : `${format(count)} ${count === 1n ? one : many}`;
  if (!goal)
    return `With ${counted(states.length, 'colour')}, the graph has ${count === 0n ? `no ${one}` : number}.`;
  const answer = units
    ? `A ${goal === 'largest' ? 'maximum' : 'minimum'}-weight ${one} has weight ${units.format(best)}.${units.caveat}`
    : `A ${goal} ${one} has ${countedVertices(best)}.`;
  return number ? `${answer} The graph has ${number} in all.` : answer;
}
