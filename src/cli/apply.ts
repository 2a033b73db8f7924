import { MOST_COLOURS } from '../algorithms/params';
import { describeAnswer } from '../algorithms/problems/problem';
import { PROBLEMS, USUAL_COLOURS } from '../algorithms/problems/problems';
import { solveProblem } from '../algorithms/problems/tables';
import { compact } from '../graph/compact';
import { type TreeDecomposition, widthOf } from '../graph/decomposition';
import { cheapTree } from './cheap-tree';
import { printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { numberFlag, parse, UsageError } from './usage';

const FLAGS = {
  problem: { type: 'string' },
  colours: { type: 'string' },
  json: { type: 'boolean' },
  ...GRAPH_FLAGS,
} as const;

export async function applyCommand(args: string[]): Promise<number> {
  const { values, positionals } = parse(args, FLAGS);
  if (positionals.length !== 1) throw new UsageError('apply takes one FILE, or - for standard input.');
  const id = values.problem ?? '';
  if (!Object.hasOwn(PROBLEMS, id))
    throw new UsageError(`--problem needs one of ${Object.keys(PROBLEMS).join(', ')}.`);
  if (values.colours !== undefined && id !== 'colouring')
    throw new UsageError('--colours goes only with --problem colouring.');
  const colours = numberFlag(
    'colours',
    values.colours ?? String(USUAL_COLOURS),
    `a number from 1 to ${MOST_COLOURS}`,
    (value) => Number.isInteger(value) && value > 0 && value <= MOST_COLOURS,
  );
  const { graph, warnings, guessedAs } = await loadGraph(positionals[0], values);
  printWarnings(warnings);

  const problem = PROBLEMS[id](colours);
  const costOf = (tree: TreeDecomposition) =>
    compact(tree).bags.reduce((sum, { length }) => sum + BigInt(problem.states.length) ** BigInt(length), 0n);
  const tree = await cheapTree(graph, costOf, 'min-degree', 'anytime');
  const { states, size, count } = solveProblem(graph, tree, problem);
  const solution = problem.goal
    ? states && graph.names.filter((_, v) => problem.states[states[v]].size)
    : states && Object.fromEntries(graph.names.map((name, v) => [name, states[v] + 1]));
  const width = widthOf(tree);
  if (values.json) {
    const used = problem.goal ? size : states && new Set(states).size;
    console.log(
      JSON.stringify(
        {
          problem: id,
          width,
          size: used ?? null,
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
  const caveat = guessedAs ? ['This answer holds if the guess is right.'] : [];
  console.log([describeAnswer(problem, size ?? 0, count, String), ...listed, ...caveat].join('\n'));
  return 0;
}
