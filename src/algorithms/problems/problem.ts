import { formatLargeCount, formatVertexCount, pluralise } from '../../graph/words';
import type { Sentence } from '../../trace/sentence';
import type { VertexState } from '../../trace/table';
import type { WeightUnits } from './units';

/**
 * A problem for dynamic programming on a nice tree decomposition: the states of a vertex, and the rules between rows.
 */
export interface Problem {
  readonly name: string;
  /** The problem's name on a graph with weights. Every problem that has a `goal` uses the weights. */
  readonly weightedName?: string;
  /** What a whole solution is called, in the singular and the plural. */
  readonly nouns: readonly [string, string];
  readonly states: readonly (VertexState & {
    /** A shorter name for the state, for use in formulas. */
    readonly word?: string;
    /** Set if a vertex in this state belongs to the solution, and adds its weight to it. */
    readonly isChosen?: true;
    /** Set if a vertex may not be forgotten in this state. */
    readonly cannotBeForgotten?: true;
    /**
     * The pairs of states in the two children that give this state at a join. By default, both have this same state.
     */
    readonly joins?: readonly (readonly [number, number])[];
  })[];
  /** Which solution is best. A problem without a goal asks for the number of solutions. */
  readonly goal?: 'largest' | 'least';
  /** Set if each solution belongs to just one row, so that they can be counted. */
  readonly isCountable?: true;
  /** Whether an introduced vertex may have this state, given the states of its neighbours in the bag. */
  allows(state: number, around: readonly number[]): boolean;
  /**
   * The state that a neighbour had in the child's row, before a vertex was introduced in `state`. By default, the same.
   */
  stateBefore?(state: number, neighbour: number): number;
  /** The first sentence of a run: what is sought, with its definition. */
  describeAim(isWeighted: boolean): string;
  /** The sentences of the steps. `gain` is what the vertex adds if it is chosen: "1" or "its weight". */
  describeLeaf(v: Sentence, gain: string): Sentence;
  describeIntroduce(v: Sentence, gain: string): Sentence;
  describeForget(v: Sentence): Sentence;
  /** `shared` names what both branches have counted: the number, or the weight, of the bag's chosen vertices. */
  describeJoin(bag: Sentence, shared: string): Sentence;
}

const formatRoughly = (count: bigint) =>
  `${String(count).length > 12 ? 'about ' : ''}${formatLargeCount(count)}`;

/** The answer as a sentence. `best` is a number of vertices or, if `units` is given, a weight in those units. */
export function describeAnswer(
  { nouns: [singular, plural], goal, states }: Problem,
  { best, count, units }: { best: number; count?: bigint; units?: WeightUnits },
  format = formatRoughly,
): string {
  const number = count === undefined ? '' : `${format(count)} ${count === 1n ? singular : plural}`;
  if (!goal)
    return `With ${pluralise(states.length, 'colour')}, the graph has ${count === 0n ? `no ${singular}` : number}.`;
  const answer = units
    ? `A ${goal === 'largest' ? 'maximum' : 'minimum'}-weight ${singular} has weight ${units.format(best)}.${units.caveat}`
    : `A ${goal} ${singular} has ${formatVertexCount(best)}.`;
  return number ? `${answer} The graph has ${number} in all.` : answer;
}
