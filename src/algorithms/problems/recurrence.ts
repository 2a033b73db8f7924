import { formatLargeCount } from '../../graph/words';
import { name, say } from '../../trace/sentence';
import type { Equation } from '../../trace/table';
import type { BagTables } from './tables';

/** A longer list of numbers ends in "…". */
const MAX_TERMS = 4;

const joinTerms = (terms: readonly string[], separator: string) =>
  (terms.length > MAX_TERMS ? [...terms.slice(0, MAX_TERMS - 1), '…'] : terms).join(separator);

/** For a forget bag: each state in which the vertex may be forgotten, with the child's row if that row is possible. */
function forgottenRows({ problem, nice, shape, statesOf }: BagTables, id: number, sources: number[][]) {
  const [child] = shape.children[id];
  const column = nice.bags[child].indexOf(nice.kinds[id].vertex ?? -1);
  const byState = new Map(sources.map(([row]) => [statesOf(child, row)[column], row]));
  return problem.states.flatMap((state, i) =>
    state.cannotBeForgotten ? [] : { word: state.word ?? state.name, row: byState.get(i) },
  );
}

function equationOfBest(tables: BagTables, id: number, row: number, sources: number[][]): Equation {
  const { problem, nice, values, units, isWeighted } = tables;
  const { format, formatTerm } = units;
  const { kind, vertex = nice.bags[id][0] } = nice.kinds[id];
  const [first, second] = tables.shape.children[id].map((child) => values[child]);
  const states = tables.statesOf(id, row);
  const bagValue = tables.valueAddedBy(id, states);
  const result = format(values[id][row]);
  const best = problem.goal === 'largest' ? 'max' : 'min';
  const v = name(vertex);

  if (kind === 'join') {
    const sums = sources.map(([a, b]) => `${format(first[a])} + ${formatTerm(second[b])}`);
    const bestOf = (text: string) => (sums.length > 1 ? `${best}(${text})` : text);
    return {
      formula: say`best = ${bestOf('first + second')} − ${isWeighted ? 'weight chosen' : 'chosen'} in this bag`,
      numbers: `${bestOf(joinTerms(sums, ', '))} − ${formatTerm(-bagValue)} = ${result}`,
    };
  }
  if (kind === 'forget') {
    const options = forgottenRows(tables, id, sources);
    const words = options.flatMap(({ word }, i) => say`${i > 0 ? ', ' : ''}child with ${v} ${word}`);
    const numbers = options.map((option) =>
      option.row === undefined ? 'impossible' : format(first[option.row]),
    );
    return { formula: say`best = ${best}(${words})`, numbers: `${best}(${numbers.join(', ')}) = ${result}` };
  }
  const { isChosen } = problem.states[states[nice.bags[id].indexOf(vertex)]];
  if (kind === 'leaf')
    return { formula: isChosen && isWeighted ? say`best = weight of ${v}` : say`best`, numbers: result };
  if (!isChosen) return { formula: say`best = child`, numbers: result };
  return {
    formula: isWeighted ? say`best = child + weight of ${v}` : say`best = child + 1`,
    numbers: `${format(first[sources[0][0]])} + ${formatTerm(bagValue)} = ${result}`,
  };
}

function equationOfCount(tables: BagTables, id: number, row: number, sources: number[][]): Equation {
  const { kind, vertex = -1 } = tables.nice.kinds[id];
  const [first, second] = tables.shape.children[id];
  const countOf = (bag: number, at: number | undefined) =>
    formatLargeCount(tables.counts[bag]?.[at ?? -1] ?? 0n);
  const result = countOf(id, row);
  if (kind === 'leaf') return { formula: say`count`, numbers: result };
  if (kind === 'introduce') return { formula: say`count = child`, numbers: result };
  if (kind === 'join')
    return {
      formula: say`count = first × second`,
      numbers: `${countOf(first, sources[0][0])} × ${countOf(second, sources[0][1])} = ${result}`,
    };
  const terms = forgottenRows(tables, id, sources).map((option) => countOf(first, option.row));
  return {
    formula: say`count = sum over the ${tables.problem.goal ? 'states' : 'colours'} of ${name(vertex)}`,
    numbers: terms.length > 1 ? `${joinTerms(terms, ' + ')} = ${result}` : result,
  };
}

/**
 * The recurrences for a row's best value and count, with the numbers filled in. `sources` is the result of `sourcesOf`.
 */
export const equationsOf = (tables: BagTables, id: number, row: number, sources: number[][]): Equation[] => [
  ...(tables.problem.goal ? [equationOfBest(tables, id, row, sources)] : []),
  ...(tables.counts[id] ? [equationOfCount(tables, id, row, sources)] : []),
];
