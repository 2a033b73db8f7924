import { DEFAULT_OPTIONS } from '../src/algorithms/params';
import { PROBLEMS } from '../src/algorithms/problems/problems';
import { solveProblem } from '../src/algorithms/problems/tables';
import { decompositionOrDefault } from '../src/algorithms/tree-computation';
import { generate } from '../src/gallery/generators';
import { readCorpusGraph } from '../src/testing/corpus';
import { solve } from '../src/testing/solve';
import { nameOf, rowsOf } from './corpus';
import { medianTime, report } from './support';

export function tables() {
  for (const row of rowsOf('networks-expected.csv')) {
    const target = row.proved === 'yes' ? 1 : 1.15;
    const { graph } = readCorpusGraph(row.file);
    const { size } = solve('least-tables', graph, { ...DEFAULT_OPTIONS, timeLimit: 10 });
    report(
      `${nameOf(row)}: ${size} entries against ${row.table_size}`,
      size / +row.table_size,
      '≤',
      target,
      '×',
    );
  }
}

export function problems() {
  for (const [id, make] of Object.entries(PROBLEMS)) {
    const [small, large] = [1000, 10_000].map((n) => {
      const { graph } = generate({ generator: 'partial-k-tree', values: [n, 4, 1], seed: 1 });
      const tree = decompositionOrDefault(graph, solve('mcs', graph, { ...DEFAULT_OPTIONS, start: 0 }));
      return medianTime(5, () => solveProblem(graph, tree, make(3), false));
    });
    report(
      `${id} at width 4: 10,000 vertices (${large.toFixed(0)} ms) against 1,000`,
      large / small,
      '≤',
      15,
      '×',
    );
  }
}
