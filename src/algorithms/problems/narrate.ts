import type { TreeDecomposition } from '../../graph/decomposition';
import { type Graph, invert, vertexCount } from '../../graph/graph';
import type { NiceKind } from '../../graph/nice';
import { counted, formatLarge } from '../../graph/words';
import { mark, type Mark } from '../../trace/marks';
import { Recorder } from '../../trace/recorder';
import { name, say, type Sentence, set } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import { marksOfSolution } from '../../trace/table';
import type { Options } from '../params';
import { showBags, STILL_TREE } from '../reshape';
import { Lister } from './listing';
import { describeAnswer, type Problem } from './problem';
import { problemOf } from './problems';
import { BagTables, rowsOn } from './tables';

const FILLING: Phase = {
  ...STILL_TREE,
  name: 'Tables',
  title: 'Nice decomposition',
  tree: 'to-come',
  strip: 'none',
};

function describeBag(
  { kind, vertex = -1 }: NiceKind,
  bag: readonly number[],
  { goal, isCounted, rule, states }: Problem,
): Sentence {
  const v = name(kind === 'leaf' ? bag[0] : vertex);
  const both = (size: string, ways: string) =>
    [goal && size, isCounted && ways].filter(Boolean).join(', and ');
  const owing = states.find(({ isOwing }) => isOwing);
  const split = states.find(({ joins }) => joins);
  if (kind === 'leaf')
    return say`A leaf holds only ${v}. Its table has a row for each state that it can have.`;
  if (kind === 'introduce') return say`Introduce ${v}. ${rule}`;
  if (kind === 'forget')
    return say`Forget ${v}: all its neighbours have been seen${owing ? ', so it can wait no longer' : ''}. Rows that differ only in it become one, which ${both(`keeps the ${goal} size`, 'adds up their ways')}.`;
  return say`Join two branches that share only ${set(bag)}. Each row ${both("adds their sizes, less the bag's own, which both have counted", 'multiplies their ways')}.${split ? ` A vertex is ${split.name} if it is in either branch.` : ''}`;
}

export function narrateProblem(
  graph: Graph,
  decomposition: TreeDecomposition,
  options: Pick<Options, 'problem' | 'colours'>,
  recorder: Recorder,
): void {
  const problem = problemOf(options);
  const tables = new BagTables(graph, decomposition, problem);
  const {
    nice,
    shape: { order, children },
    root,
  } = tables;
  recorder.spend(nice.bags.length * (200 + vertexCount(graph) / 2));
  // The rows that lead to the solution are among those listed, so it is found first.
  const plain = new BagTables(graph, decomposition, problem, false);
  for (const id of order) plain.fill(id);
  const best = plain.answer().row;
  const path = best < 0 ? [] : plain.traceBack(best);
  plain.sizes.length = 0;

  const choices = problem.states.filter(({ isOwing }) => !isOwing).length;
  const bruteForce = formatLarge(BigInt(choices) ** BigInt(vertexCount(graph)));
  const terms = Object.fromEntries(
    problem.states.flatMap(({ look, name: term }) => (typeof look === 'string' ? [[look, term]] : [])),
  );
  const phase = { ...FILLING, terms: { current: 'new or forgotten', touched: 'in the bag', ...terms } };
  const turns = invert(order);
  const progress = (turn: number): Mark => ({ kind: 'progress', turns, turn, term: 'done' });
  recorder.phase(phase);
  recorder.step({
    line: 'begin',
    sentence: say`Brute force would try ${bruteForce} ${problem.goal ? 'sets' : 'assignments'}. Here each bag gets a table with a row for each state of its own vertices, ${formatLarge(rowsOn(decomposition, problem.states.length))} rows in all, from the leaves to the root.`,
    changes: showBags(nice, 0, nice.kinds),
    marks: [progress(0)],
  });

  const lister = new Lister(tables);
  const shown: (Mark & { kind: 'table' })[] = [];
  const forgotten: number[][] = [];
  const markBag = (id: number): Mark[] => [
    { kind: 'bag', id, tag: nice.kinds[id].kind },
    { kind: 'links', ids: children[id] },
  ];
  let rowCount = 0;
  const tally = () => `${counted(rowCount, 'row')} so far, against ${bruteForce} by brute force`;
  for (const id of order) {
    const { kind, vertex = -1 } = nice.kinds[id];
    tables.fill(id);
    const { table, rows } = lister.list(id, path[id]);
    tables.release(id);
    rowCount += tables.sizes[id].length;
    const inputs = children[id].map((child) => shown[child].table);
    shown[id] = { kind: 'table', table, inputs, chosen: rows.indexOf(path[id]) };
    forgotten[id] = [
      ...children[id].flatMap((child) => forgotten[child]),
      ...(kind === 'forget' ? [vertex] : []),
    ];
    const telling = table.rows.findLastIndex(
      ({ sources = [], hasMoreSources, values }) =>
        sources.flat().length > 1 && !hasMoreSources && values[0].length < 4,
    );
    recorder.iteration();
    recorder.step({
      line: kind,
      sentence: describeBag(nice.kinds[id], nice.bags[id], problem),
      marks: [
        ...markBag(id),
        ...(forgotten[id].length > 0
          ? [{ kind: 'region', vertices: forgotten[id], term: 'summed up' } as const]
          : []),
        mark('touched', nice.bags[id]),
        mark('current', vertex < 0 ? [] : [vertex]),
        progress(turns[id]),
        { kind: 'table', table, inputs, tally: tally() },
      ],
      event: telling < 0 ? undefined : { kind: 'tabulate', row: telling },
    });
  }

  const answer = describeAnswer(problem, tables.sizes[root][best], tables.answer().count);
  const solution = new Map<number, number>();
  const showRow = (id: number, line: string, sentence: Sentence) => {
    recorder.iteration();
    recorder.step({
      line,
      sentence,
      marks: [
        ...markBag(id),
        progress(order.length),
        ...marksOfSolution(problem.states, solution),
        { ...shown[id], tally: tally() },
      ],
    });
  };
  recorder.phase({ ...phase, name: 'Trace back' });
  if (best < 0) return showRow(root, 'answer', say`No row of the root's table is possible. ${answer}`);
  for (const id of order.toReversed()) {
    const fresh = nice.bags[id].filter((v) => !solution.has(v));
    if (fresh.length === 0) continue;
    tables
      .statesOf(id, path[id])
      .forEach((state, i) => solution.has(nice.bags[id][i]) || solution.set(nice.bags[id][i], state));
    const state = problem.states[solution.get(fresh[0]) ?? 0].name;
    if (id === root)
      showRow(
        id,
        'answer',
        say`The root's table sums up the whole graph. ${answer} The marked row begins one.`,
      );
    else
      showRow(
        id,
        'trace',
        say`The parent's row came from the marked one, which settles ${name(fresh[0])}: ${state}.`,
      );
  }
  showRow(
    root,
    'trace',
    say`${answer} A solution is marked. It took ${counted(rowCount, 'row')}, where brute force tries ${bruteForce}.`,
  );
}
