import type { TreeDecomposition } from '../../graph/decomposition';
import { type Graph, invert, vertexCount } from '../../graph/graph';
import { formatLargeCount, pluralise } from '../../graph/words';
import { mark, type Mark } from '../../trace/marks';
import { Recorder } from '../../trace/recorder';
import { name, say, type Sentence, set } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import { marksOfSolution } from '../../trace/table';
import type { Options } from '../params';
import { showBags, STILL_TREE } from '../reshape';
import { TableLister } from './listing';
import { describeAnswer } from './problem';
import { problemOf } from './problems';
import { BagTables, countTableRows } from './tables';

const FILLING: Phase = {
  ...STILL_TREE,
  name: 'Tables',
  title: 'Nice decomposition',
  tree: 'to-come',
  strip: 'none',
};

function describeBag({ nice, problem, isWeighted }: BagTables, id: number): Sentence {
  const { kind, vertex = nice.bags[id][0] } = nice.kinds[id];
  const gain = isWeighted ? 'its weight' : '1';
  if (kind === 'leaf') return problem.describeLeaf(name(vertex), gain);
  if (kind === 'introduce') return problem.describeIntroduce(name(vertex), gain);
  if (kind === 'forget') return problem.describeForget(name(vertex));
  const shared = `the ${isWeighted ? 'weight' : 'number'} of the bag's chosen vertices`;
  return problem.describeJoin(set(nice.bags[id]), shared);
}

export function narrateProblem(
  graph: Graph,
  decomposition: TreeDecomposition,
  options: Pick<Options, 'problem' | 'colours' | 'counts'>,
  recorder: Recorder,
): void {
  const problem = problemOf(options);
  const isCounted = problem.isCountable === true && (!problem.goal || options.counts === true);
  const tables = new BagTables(graph, decomposition, problem, isCounted);
  const {
    nice,
    shape: { order, children },
    root,
  } = tables;
  // The marks of each step list many vertices. This throws at once if the run would be too large to record.
  recorder.spend(nice.bags.length * (200 + vertexCount(graph) / 2));
  // Each listed table must include the row that leads to the solution. So a first pass, without counts, finds those
  // rows.
  const firstPass = new BagTables(graph, decomposition, problem, false);
  for (const id of order) firstPass.fill(id);
  const bestRow = firstPass.answer().row;
  const solutionRows = bestRow < 0 ? [] : firstPass.traceBack(bestRow);
  // Free the memory of the first pass.
  firstPass.values.length = 0;

  const choices = problem.states.filter((state) => !state.cannotBeForgotten).length;
  const bruteForce = formatLargeCount(BigInt(choices) ** BigInt(vertexCount(graph)));
  const terms = Object.fromEntries(
    problem.states.flatMap(({ look, name: term }) => (typeof look === 'string' ? [[look, term]] : [])),
  );
  const phase: Phase = {
    ...FILLING,
    showsWeights: tables.isWeighted,
    terms: { touched: 'in the bag', current: 'introduced or forgotten', label: 'weight', ...terms },
  };
  const turns = invert(order);
  const progress = (turn: number): Mark => ({ kind: 'progress', turns, turn, term: 'done' });
  recorder.phase(phase);
  recorder.step({
    line: 'begin',
    sentence: say`${problem.describeAim(tables.isWeighted)} Brute force would try ${bruteForce} ${problem.goal ? 'sets' : 'assignments'}. Instead, we fill in a table for each bag, with ${formatLargeCount(countTableRows(decomposition, problem.states.length))} rows in all.`,
    changes: showBags(nice, 0, nice.kinds),
    marks: [progress(0)],
  });

  const lister = new TableLister(tables);
  const shown: (Mark & { kind: 'table' })[] = [];
  const forgotten: number[][] = [];
  const markBag = (id: number): Mark[] => [
    { kind: 'bag', id, tag: nice.kinds[id].kind },
    { kind: 'links', ids: children[id] },
  ];
  let rowCount = 0;
  const tally = () => `${pluralise(rowCount, 'row')} so far, against ${bruteForce} by brute force`;
  for (const id of order) {
    const { kind, vertex = -1 } = nice.kinds[id];
    tables.fill(id);
    const { table, rows } = lister.list(id, solutionRows[id]);
    tables.releaseChildCounts(id);
    rowCount += tables.values[id].length;
    const inputs = children[id].map((child) => shown[child].table);
    shown[id] = { kind: 'table', table, inputs, chosen: rows.indexOf(solutionRows[id]) };
    forgotten[id] = [
      ...children[id].flatMap((child) => forgotten[child]),
      ...(kind === 'forget' ? [vertex] : []),
    ];
    // A row that makes a good question: it combines several rows, all of them are listed, and its value is short.
    const questionRow = table.rows.findLastIndex(
      ({ sources = [], hasMoreSources, values }) =>
        sources.flat().length > 1 && !hasMoreSources && values[0].length < 4,
    );
    // The recurrence is shown for one row. If possible, that is a row that does more than copy a value.
    const example =
      questionRow >= 0
        ? questionRow
        : table.rows.findLastIndex(({ values, sources }) => values[0] !== sources?.[0].at(0)?.values[0]);
    recorder.iteration();
    recorder.step({
      line: kind,
      sentence: describeBag(tables, id),
      marks: [
        ...markBag(id),
        ...(forgotten[id].length > 0
          ? [{ kind: 'region', vertices: forgotten[id], term: 'forgotten so far' } as const]
          : []),
        mark('touched', nice.bags[id]),
        mark('current', vertex < 0 ? [] : [vertex]),
        progress(turns[id]),
        { kind: 'table', table, inputs, chosen: Math.max(0, example), tally: tally() },
      ],
      event: questionRow < 0 ? undefined : { kind: 'tabulate', row: questionRow },
    });
  }

  const answer = describeAnswer(problem, {
    best: tables.values[root][bestRow],
    count: tables.answer().count,
    units: tables.isWeighted ? tables.units : undefined,
  });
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
  if (bestRow < 0) return showRow(root, 'answer', say`No row of the root's table is possible. ${answer}`);
  for (const id of order.toReversed()) {
    const newVertices = nice.bags[id].filter((v) => !solution.has(v));
    if (newVertices.length === 0) continue;
    tables.statesOf(id, solutionRows[id]).forEach((state, i) => {
      const v = nice.bags[id][i];
      if (!solution.has(v)) solution.set(v, state);
    });
    const state = problem.states[solution.get(newVertices[0]) ?? 0].name;
    if (id === root)
      showRow(
        id,
        'answer',
        say`The root's table covers the whole graph. ${answer} To find ${problem.goal ? 'such a set' : 'a colouring'}, we trace the marked row back to the leaves.`,
      );
    else
      showRow(
        id,
        'trace',
        say`Our row in the parent bag was computed from the marked row of this bag. In the marked row, ${name(newVertices[0])} ${problem.goal ? 'is' : 'has'} ${state}.`,
      );
  }
  showRow(
    root,
    'trace',
    say`${answer} The picture shows ${problem.goal ? 'one best set' : 'one colouring'}. The tables have ${pluralise(rowCount, 'row')} in all, and brute force would try ${bruteForce} ${problem.goal ? 'sets' : 'assignments'}.`,
  );
}
