import { range } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { NAMES, NOTATIONS, type Subject } from './notations';

/** A random graph of 5 to 20 vertices, written in a notation. */
export function writtenIn(notation: string, seed: number): Subject & { text: string } {
  const { names: kinds, write, keepsIsolated } = NOTATIONS[notation];
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(random() * count);
  const pick = <T>(...choices: T[]) => choices[below(choices.length)];
  const names = range(5 + below(16)).map(NAMES[pick(...kinds)]);
  const isolated = keepsIsolated ? pick(-1, 1 + below(names.length - 2)) : -1;
  const joined = names.filter((_, v) => v !== isolated);
  const density = pick(0, 0.15, 0.5);
  const edges = joined.flatMap((name, v) => {
    const parent = below(v);
    return joined
      .slice(0, v)
      .flatMap((other, w): [string, string][] =>
        w === parent || random() < density ? [pick([other, name], [name, other])] : [],
      );
  });
  if (pick(true, false)) edges.sort(() => random() - 0.5);
  return { names, edges, pick, text: write({ names, edges, pick }) };
}
