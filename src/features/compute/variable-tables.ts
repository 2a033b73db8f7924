import { factorsOf } from '../../algorithms/network/factors';
import { type Factor, type Graph, range } from '../../graph/graph';
import { stateCount } from '../../graph/table-size';
import { counted, formatCount, shorten } from '../../graph/words';
import { plainText } from '../../trace/sentence';
import { digitsOf, type Table } from '../../trace/table';

const MOST_NUMBERS = 1000;
const MOST_TABLES = 8;
const MOST_HEAD_CHARACTERS = 40;

const formatEntry = (value: number) => String(Number(value.toPrecision(4)));

/** The factor's variables that are not among `given` are spread over the columns of numbers. */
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
  const listed = Math.min(height, Math.ceil(MOST_NUMBERS / width));
  return {
    title,
    note: `These are the first ${formatCount(listed)} of ${counted(height, 'row')}.`,
    isPartial: listed < height,
    vertices: given,
    heads,
    rows: range(listed).map((row) => ({
      states: digitsOf(row, counts),
      values: Array.from(factor.values.subarray(row * width, (row + 1) * width), formatEntry),
    })),
  };
}

/** In a Bayesian network, a variable's own table. In a Markov network, the factors that contain it. */
export function tablesOfVariable(graph: Graph, v: number): { title: string; note: string; tables: Table[] } {
  const { names, arcs, network: { states = [], factors = [] } = {} } = graph;
  const named = factorsOf(graph);
  const formulaOf = (index: number) => plainText(named[index].formula, names);
  const name = shorten(names[v], 24);
  if (arcs) {
    const title = formulaOf(v);
    const fullHeads = states[v].map((state) => `${name} = ${state}`);
    const columns = [...named[v].scope.slice(0, -1).map((parent) => names[parent]), ...fullHeads];
    // Long headings would push the numbers out of sight.
    const heads = columns.join(' ').length > MOST_HEAD_CHARACTERS ? [...states[v]] : fullHeads;
    const tables = factors
      .filter(({ scope }) => scope.at(-1) === v)
      .map((factor) => tableOf(graph, title, factor, factor.scope.slice(0, -1), heads));
    const hasParents = named[v].scope.length > 1;
    return { title, note: hasParents ? 'its probabilities, given its parents' : 'it has no parents', tables };
  }
  const indices = range(factors.length).filter((i) => factors[i].scope.includes(v));
  return {
    title: `Factors that contain ${name}`,
    note:
      indices.length > MOST_TABLES
        ? `the first ${MOST_TABLES} of ${formatCount(indices.length)}`
        : counted(indices.length, 'factor'),
    tables: indices
      .slice(0, MOST_TABLES)
      .map((i) => tableOf(graph, formulaOf(i), factors[i], factors[i].scope, ['value'])),
  };
}
