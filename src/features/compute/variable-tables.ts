import { factorsOf } from '../../algorithms/network/factors';
import { type Factor, type Graph, range } from '../../graph/graph';
import { stateCount } from '../../graph/table-size';
import { formatCount, pluralise, shorten } from '../../graph/words';
import { plainText } from '../../trace/sentence';
import { mixedRadixDigits, type Table } from '../../trace/table';

/** A table is cut off after the row that reaches this many values. */
const MAX_VALUES = 1000;
const MAX_TABLES = 8;
const MAX_HEAD_CHARACTERS = 40;

const formatEntry = (value: number) => String(Number(value.toPrecision(4)));

/**
 * A factor as a table. There is a row for each combination of states of the `given` variables, and a column of values
 * for each combination of states of the factor's other variables.
 */
function tableOf(
  graph: Graph,
  title: string,
  factor: Factor,
  given: readonly number[],
  heads: string[],
): Table {
  const counts = given.map((v) => stateCount(graph, v));
  const width = heads.length;
  const height = factor.values.length / width;
  const listedRows = Math.min(height, Math.ceil(MAX_VALUES / width));
  return {
    title,
    note: `These are the first ${formatCount(listedRows)} of ${pluralise(height, 'row')}.`,
    isPartial: listedRows < height,
    vertices: given,
    heads,
    rows: range(listedRows).map((row) => ({
      states: mixedRadixDigits(row, counts),
      values: Array.from(factor.values.subarray(row * width, (row + 1) * width), formatEntry),
    })),
  };
}

/** The conditional probability table of `v` in a Bayesian network, or the factors that contain `v` in a Markov one. */
export function tablesOfVariable(graph: Graph, v: number): { title: string; note: string; tables: Table[] } {
  const { names, arcs, network: { states = [], factors = [] } = {} } = graph;
  const namedFactors = factorsOf(graph);
  const formulaOf = (index: number) => plainText(namedFactors[index].formula, names);
  const name = shorten(names[v], 24);
  if (arcs) {
    const title = formulaOf(v);
    const fullHeads = states[v].map((state) => `${name} = ${state}`);
    const columns = [...namedFactors[v].scope.slice(0, -1).map((parent) => names[parent]), ...fullHeads];
    // Long headings would push the numbers out of sight.
    const heads = columns.join(' ').length > MAX_HEAD_CHARACTERS ? [...states[v]] : fullHeads;
    const tables = factors
      .filter(({ scope }) => scope.at(-1) === v)
      .map((factor) => tableOf(graph, title, factor, factor.scope.slice(0, -1), heads));
    const hasParents = namedFactors[v].scope.length > 1;
    return { title, note: hasParents ? 'its probabilities, given its parents' : 'it has no parents', tables };
  }
  const indices = range(factors.length).filter((i) => factors[i].scope.includes(v));
  return {
    title: `Factors that contain ${name}`,
    note:
      indices.length > MAX_TABLES
        ? `the first ${MAX_TABLES} of ${formatCount(indices.length)}`
        : pluralise(indices.length, 'factor'),
    tables: indices
      .slice(0, MAX_TABLES)
      .map((i) => tableOf(graph, formulaOf(i), factors[i], factors[i].scope, ['value'])),
  };
}
