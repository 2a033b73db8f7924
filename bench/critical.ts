import { investigate } from '../src/algorithms/critical/investigate';
import { DEFAULT_OPTIONS } from '../src/algorithms/params';
import { contractEdge } from '../src/graph/contract';
import { createGraph, edges, type Graph, inducedSubgraph, vertices } from '../src/graph/graph';
import { readCorpusGraph } from '../src/testing/corpus';
import { solve } from '../src/testing/solve';
import { nameOf, rowsOf } from './corpus';
import { report, sum } from './support';

const MOST_VERTICES = 32;
const TIME_LIMIT = 600;

/** Processor time, which other programs on the machine disturb less than the clock. */
function cpuTimed<T>(work: () => T): { seconds: number; value: T } {
  const before = process.cpuUsage();
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, value };
}

/** What lowers the treewidth, by running `exact` on the graph and on every changed graph. */
function afresh(graph: Graph) {
  const widthOf = (changed: Graph) =>
    solve('exact', changed, { ...DEFAULT_OPTIONS, timeLimit: TIME_LIMIT }).value;
  const treewidth = widthOf(graph);
  const all = edges(graph);
  return {
    vertices: vertices(graph).filter(
      (v) => widthOf(inducedSubgraph(graph, vertices(graph).toSpliced(v, 1))) < treewidth,
    ),
    deleted: all.filter((_, i) => widthOf(createGraph(graph.names, all.toSpliced(i, 1))) < treewidth),
    contracted: all.filter((edge) => widthOf(contractEdge(graph, edge)) < treewidth),
  };
}

export function critical() {
  const rows = rowsOf('exact-expected.csv')
    .filter((row) => +row.vertices <= MOST_VERTICES && !/ex\d/.test(nameOf(row)))
    .map((row) => {
      const { graph } = readCorpusGraph(row.file);
      const ours = cpuTimed(() => investigate(graph, TIME_LIMIT));
      const plain = cpuTimed(() => afresh(graph));
      const { undecided: _, ...found } = ours.value.critical;
      if (plain.seconds >= 1)
        console.log(
          `       ${nameOf(row)}: ${ours.seconds.toFixed(2)} s against ${plain.seconds.toFixed(2)} s`,
        );
      const isRight =
        JSON.stringify(found) === JSON.stringify(plain.value) && ours.value.shrinking?.isMinimal;
      return { ours: ours.seconds, plain: plain.seconds, isRight };
    });
  if (rows.length === 0) return;
  const ours = sum(rows.map((row) => row.ours));
  const plain = sum(rows.map((row) => row.plain));
  report(
    `critical, with its minor, on ${rows.length} graphs (${ours.toFixed(1)} s) against solving every changed graph (${plain.toFixed(1)} s)`,
    ours / plain,
    '≤',
    0.5,
    '×',
  );
  report(
    'graphs on which they disagree, or critical is unfinished',
    rows.filter(({ isRight }) => !isRight).length,
    '≤',
    0,
  );
}
