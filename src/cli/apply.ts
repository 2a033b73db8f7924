import { MAX_COLOURS } from '../algorithms/params';
import { describeAnswer } from '../algorithms/problems/problem';
import { DEFAULT_COLOURS, PROBLEMS } from '../algorithms/problems/problems';
import { solveProblem } from '../algorithms/problems/tables';
import { compact } from '../graph/compact';
import { type TreeDecomposition, widthOf } from '../graph/decomposition';
import { withWeights } from '../graph/graph';
import { findCheapDecomposition } from './cheap-decomposition';
import { printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { numberFlag, parseFlags, UsageError } from './usage';

const FLAGS = {
  problem: { type: 'string' },
  colours: { type: 'string' },
  weighted: { type: 'boolean' },
  json: { type: 'boolean' },
  ...GRAPH_FLAGS,
} as const;

export async function applyCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (positionals.length !== 1) throw new UsageError('apply takes one FILE, or - for standard input.');
  const id = values.problem ?? '';
  if (!Object.hasOwn(PROBLEMS, id))
    throw new UsageError(`--problem needs one of ${Object.keys(PROBLEMS).join(', ')}.`);
  if (values.colours !== undefined && id !== 'colouring')
    throw new UsageError('--colours goes only with --problem colouring.');
  const colours = numberFlag(
    'colours',
    values.colours ?? String(DEFAULT_COLOURS),
    `a number from 1 to ${MAX_COLOURS}`,
    (value) => Number.isInteger(value) && value > 0 && value <= MAX_COLOURS,
  );
  const problem = PROBLEMS[id](colours);
  const { weighted } = values;
  if (weighted && !problem.goal)
    throw new UsageError('--weighted goes only with --problem independent-set or dominating-set.');
  const { graph: read, warnings, guessedAs } = await loadGraph(positionals[0], values);
  printWarnings(warnings);
  if (weighted && !read.weights)
    printWarnings(['The file gives no vertex a weight other than 1, so the weight of a set is its size.']);
  if (!weighted && read.weights && problem.goal)
    printWarnings([
      'The file gives weights to the vertices, and they were ignored. To use them, add --weighted.',
    ]);
  const graph = weighted ? read : withWeights(read, undefined);

  const costOf = (tree: TreeDecomposition) =>
    compact(tree).bags.reduce((sum, { length }) => sum + BigInt(problem.states.length) ** BigInt(length), 0n);
  const tree = await findCheapDecomposition(graph, costOf, 'min-degree', 'anytime');
  const { states, size, best = 0, units, count } = solveProblem(graph, tree, problem);
  // A problem with a goal asks for a set of vertices. Colouring has no goal, and gives each vertex a colour from 1 up.
  const solution = problem.goal
    ? states && graph.names.filter((_, v) => problem.states[states[v]].isChosen)
    : states && Object.fromEntries(graph.names.map((name, v) => [name, states[v] + 1]));
  const width = widthOf(tree);
  if (values.json) {
    if (units.isRounded) printWarnings([units.caveat.trim()]);
    const used = problem.goal ? size : states && new Set(states).size;
    console.log(
      JSON.stringify(
        {
          problem: id,
          width,
          size: used ?? null,
          weight: weighted ? units.toWeight(best) : undefined,
          solution: solution ?? null,
          count: count?.toString(),
          guessed: guessedAs !== undefined,
        },
        null,
        2,
      ),
    );
    return 0;
  }
  const listed = Array.isArray(solution)
    ? solution
    : Object.entries(solution ?? {}).map((pair) => pair.join(': '));
  const caveat = guessedAs ? ['This answer is right only if the graph was read correctly.'] : [];
  const answer = describeAnswer(problem, { best, count, units: weighted ? units : undefined }, String);
  console.log([answer, ...listed, ...caveat].join('\n'));
  return 0;
}
