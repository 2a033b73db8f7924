import { ascending, type Graph } from '../../graph/graph';
import { NO_PROBABILITIES } from '../../graph/table-size';
import { list, name, say, type Sentence } from '../../trace/sentence';

/** A factor as sentences write it: P(c | a, b), or f₁(a, b). */
interface NamedFactor {
  readonly scope: readonly number[];
  readonly formula: Sentence;
}

/** A sentence names at most this many factors, and a factor at most this many variables. */
const MAX_NAMED_FACTORS = 4;
const MAX_NAMED_VARIABLES = 4;

const subscript = (number: number) => String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

const joinSentences = (parts: readonly Sentence[], separator: string): Sentence =>
  parts.flatMap((part, i) => (i === 0 ? part : [separator, ...part]));

const formatScope = (scope: readonly number[]): Sentence =>
  scope.length > MAX_NAMED_VARIABLES
    ? say`${formatScope(scope.slice(0, MAX_NAMED_VARIABLES - 1))}, …`
    : joinSentences(scope.map(name), ', ');

const numberedFactor = (letter: string, number: number, scope: readonly number[]): NamedFactor => ({
  scope,
  formula:
    scope.length > 0
      ? say`${letter}${subscript(number)}(${formatScope(scope)})`
      : [letter + subscript(number)],
});

/**
 * The factors that a network starts with. In a Bayesian network they follow from the arcs, even without probabilities.
 */
export function factorsOf({ names, arcs, network, networkFault }: Graph): NamedFactor[] {
  // A file with any fault other than missing probabilities may be no Bayesian network, such as an influence diagram.
  const fault = network?.fault ?? networkFault;
  if (fault !== undefined && fault !== NO_PROBABILITIES) return [];
  if (!arcs) return network?.factors.map(({ scope }, i) => numberedFactor('φ', i + 1, scope)) ?? [];
  const parents = names.map((): number[] => []);
  for (const [parent, child] of arcs) parents[child].push(parent);
  return parents.map((given, v) => ({
    scope: [...given, v],
    formula: given.length > 0 ? say`P(${name(v)} | ${formatScope(given)})` : say`P(${name(v)})`,
  }));
}

/**
 * Follows variable elimination with the factors' names only, and computes no numbers. The returned function eliminates
 * some variables, and gives a sentence about the factors that are multiplied and the new factor. The sentence is empty
 * if no factor contains the variables.
 */
export function factorEliminator(graph: Graph): (variables: readonly number[]) => Sentence {
  const containing = graph.names.map(() => new Set<NamedFactor>());
  const add = (factor: NamedFactor) => factor.scope.forEach((v) => containing[v].add(factor));
  factorsOf(graph).forEach(add);
  let madeCount = 0;
  return (variables) => {
    const used = [...new Set(variables.flatMap((v) => [...containing[v]]))];
    if (used.length === 0) return [];
    for (const factor of used) for (const v of factor.scope) containing[v].delete(factor);
    const scope = [...new Set(used.flatMap((factor) => factor.scope))].filter((v) => !variables.includes(v));
    const newFactor = numberedFactor('f', ++madeCount, scope.sort(ascending));
    add(newFactor);

    const formulas = used.map(({ formula }) => formula);
    if (used.length > MAX_NAMED_FACTORS)
      formulas.splice(
        MAX_NAMED_FACTORS - 1,
        Infinity,
        say`${used.length - MAX_NAMED_FACTORS + 1} more factors`,
      );
    const work =
      used.length > 1
        ? say`Multiply ${joinSentences(formulas, ' · ')}, and sum over ${list(variables)}`
        : say`Sum ${formulas[0]} over ${list(variables)}`;
    return say` ${work}. This makes the factor ${newFactor.formula}${scope.length > 0 ? '' : ', a single number'}.`;
  };
}
