import { bitsOf } from '../graph/bits';
import { SparseBitMatrix } from '../graph/sparse-bit-matrix';
import { formatVertexCount } from '../graph/words';
import type { Mark } from '../trace/marks';
import { say, type Sentence, set } from '../trace/sentence';

export interface Grade {
  readonly isRight: boolean;
  readonly sentence: Sentence;
  /** What to light on the graph. */
  readonly marks?: readonly Mark[];
}

export const right = (sentence: Sentence): Grade => ({ isRight: true, sentence: say`Right. ${sentence}` });
export const wrong = (sentence: Sentence): Grade => ({
  isRight: false,
  sentence: say`Not yet. ${sentence}`,
});

export function gradeSeparator(
  rows: SparseBitMatrix,
  members: readonly number[],
  picked: readonly number[],
  least: number,
  graphName: string,
): Grade {
  const within = bitsOf(rows.bits.length, members);
  const { length } = rows.componentsWithout(within, picked);
  if (length === 0)
    return wrong(say`You picked every vertex. A separator must leave at least two components.`);
  if (length < 2) return wrong(say`Without ${set(picked)}, ${graphName} is still connected.`);
  if (picked.length > least)
    return wrong(
      say`${set(picked)} is a separator, but not a smallest one: there is a separator with ${formatVertexCount(least)}.`,
    );
  return right(say`Removing ${set(picked)} leaves ${length} components, and no smaller set is a separator.`);
}
