import { adjacent, vertices } from '../../graph/graph';
import { mark, type Mark, markCurrent } from '../../trace/marks';
import { list, name, say, singularOrPlural } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import { type Algorithm, solveAtOnce } from '../algorithm';
import { deadlineIn } from '../budget';
import { findingOf, type Outcome } from '../outcome';
import { findClique } from './find';

const outcomeOf = (clique: number[], finished: boolean): Outcome => ({
  value: clique.length - 1,
  findings: [{ kind: 'subgraph', witness: clique }],
  finished,
});

const GROWING: Phase = {
  name: 'Growing',
  shows: 'rows',
  title: 'The clique and its candidates',
  strip: 'sequence',
  stripTitle: 'The clique, as it grows →',
  terms: {
    current: 'added now',
    candidate: 'adjacent to the whole clique',
    witness: 'clique',
    removed: 'ruled out',
  },
};

export const clique: Algorithm<never> = {
  id: 'clique',
  name: 'Clique',
  title: 'Finds the largest set in which each pair has an edge. It must fit in one bag',
  bound: 'lower',
  takes: [],
  openEnded: true,
  code: [
    {
      title: 'Branch and bound',
      lines: [
        { key: 'begin', depth: 0, text: 'grow(clique Q = ∅, candidates C = all vertices):' },
        { depth: 1, text: 'keep Q if it is the largest so far' },
        { depth: 1, text: 'return if C cannot make Q larger than that' },
        { depth: 1, text: 'for each candidate v in C:' },
        { key: 'add', depth: 2, text: 'grow(Q ∪ {v}, neighbours of v in C)' },
        { depth: 2, text: 'remove v from C' },
        { key: 'result', depth: 0, text: 'treewidth ≥ size of the largest Q − 1' },
      ],
    },
  ],

  solve(graph, { timeLimit }, { report }) {
    const hasTime = deadlineIn(timeLimit);
    const found = findClique(graph, (best) => {
      report(() => outcomeOf(best, false));
      return hasTime();
    });
    return outcomeOf(found.clique, found.finished);
  },

  basis: () => 'clique',

  narrate(graph, options, recorder, basis) {
    const outcome = basis ?? solveAtOnce(clique, graph, options);
    const witness = findingOf(outcome, 'subgraph')?.witness ?? [];
    let candidates = vertices(graph);
    const marksFor = (members: readonly number[]): Mark[] => {
      const possible = new Set([...members, ...candidates]);
      const rows = [
        { title: 'Clique Q', vertices: members },
        { title: 'Candidates C', vertices: candidates },
        { title: 'Ruled out', vertices: vertices(graph).filter((v) => !possible.has(v)) },
      ];
      recorder.spend(graph.names.length);
      return [
        mark('candidate', candidates),
        mark('witness', members),
        ...rows.map((row): Mark => ({ kind: 'row', ...row })),
      ];
    };

    const phase = { ...GROWING, stripLength: witness.length };
    recorder.phase(phase);
    recorder.step({
      line: 'begin',
      sentence: say`A clique is a set of vertices that are all adjacent to each other. Some bag must contain the whole clique, so a large clique forces a large bag. These steps build the largest clique that was found.`,
      marks: marksFor([]),
    });
    witness.forEach((v, index) => {
      const dropped = candidates.filter((w) => w !== v && !adjacent(graph, v, w));
      candidates = candidates.filter((w) => adjacent(graph, v, w));
      const rest =
        candidates.length === 0
          ? say`No other vertex is adjacent to every vertex of the clique, so the clique cannot grow.`
          : say`${list(candidates)} ${singularOrPlural(candidates, 'is', 'are')} adjacent to every vertex of the clique, so ${singularOrPlural(candidates, 'it is still a candidate', 'they are still candidates')}.`;
      recorder.iteration();
      recorder.step({
        line: 'add',
        sentence: say`Add ${name(v)} to the clique, which now has size ${index + 1}. ${rest}`,
        changes: [
          { kind: 'place', vertex: v, index },
          { kind: 'status', vertices: dropped, status: 'removed' },
          { kind: 'value', value: index },
        ],
        marks: [...marksFor(witness.slice(0, index + 1)), markCurrent(v)],
      });
    });
    const conclusion = outcome.finished
      ? 'No clique is larger'
      : 'It is the largest clique that the search found before it stopped';
    recorder.phase({ ...phase, name: 'Proof' });
    recorder.step({
      line: 'result',
      sentence: say`${list(witness)} ${singularOrPlural(witness, 'is', 'form')} a clique of size ${witness.length}. ${conclusion}. Some bag must contain the whole clique, so the treewidth is at least ${witness.length} − 1 = ${witness.length - 1}.`,
      marks: marksFor(witness),
    });
  },
};
