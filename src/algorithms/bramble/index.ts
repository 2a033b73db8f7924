import { faultOfBramble } from '../../graph/bramble';
import { commonVertices } from '../../graph/decomposition';
import type { Graph } from '../../graph/graph';
import { formatVertexCount, pluralise } from '../../graph/words';
import type { Mark } from '../../trace/marks';
import { CLICK, say, type Sentence, set, singularOrPlural } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import type { Algorithm } from '../algorithm';
import { solveAtOnce } from '../algorithm';
import { Budget, untilLimitReached } from '../budget';
import { type Finding, findingOf, type Outcome } from '../outcome';
import { BrambleSearch } from './find';

/** Only the first sets of a bramble, up to this many, get a step of their own. */
const MAX_SETS_WITH_STEPS = 40;

const PHASE: Phase = {
  name: 'Bramble',
  shows: 'sets',
  title: "The bramble's sets",
  strip: 'none',
  stripTitle: '',
};

function outcomeOf({ bound, sets, isTight, minor }: BrambleSearch, graph: Graph, finished: boolean): Outcome {
  const fault = faultOfBramble(graph, sets, bound + 1);
  if (fault) throw new Error(`The checker refused the bramble. ${fault}`);
  const findings: Finding[] = [{ kind: 'bramble', sets, isTight }];
  if (minor?.bound === bound) findings.push({ kind: 'minor', branchSets: minor.branchSets });
  return { value: bound, findings, finished };
}

const DEFINITION =
  'A bramble is a family of connected vertex sets, in which any two sets overlap or are joined by an edge. Some bag must contain a vertex of each set.';

export const describeBramble = (sets: readonly (readonly number[])[], bound: number): Sentence =>
  say`${DEFINITION} For ${singularOrPlural(sets, 'this set', `these ${pluralise(sets.length, 'set')}`)}, that takes ${formatVertexCount(bound + 1)}, so the treewidth is at least ${bound}.`;

export const bramble: Algorithm<'seed'> = {
  id: 'bramble',
  name: 'Bramble',
  title: 'Finds overlapping or neighbouring sets that force a large bag',
  bound: 'lower',
  takes: ['seed'],
  openEnded: true,
  automaticUpTo: 25,
  code: [
    {
      title: 'A bramble is',
      lines: [
        { key: 'sets', depth: 0, text: 'a family of connected sets,' },
        { key: 'touch', depth: 1, text: 'any two of which overlap or are joined by an edge' },
        { key: 'order', depth: 0, text: 'order ← the fewest vertices that include a vertex of every set' },
        { key: 'result', depth: 0, text: 'treewidth ≥ order − 1' },
      ],
    },
  ],

  solve(graph, { seed, timeLimit }, { report }) {
    // Checking a bramble is slow, so the outcome of a progress report is reused until the sets change.
    let checked: { sets?: unknown; outcome?: Outcome } = {};
    const budget: Budget = new Budget(timeLimit, Infinity, () => {
      if (search.sets !== checked.sets) checked = { sets: search.sets };
      report(() => (checked.outcome ??= outcomeOf(search, graph, false)), budget.fractionUsed);
    });
    const search = new BrambleSearch(graph, seed, budget);
    const limit = untilLimitReached(() => search.run());
    return outcomeOf(search, graph, limit === undefined);
  },

  basis: () => bramble.id,

  narrate(graph, options, recorder, basis = solveAtOnce(bramble, graph, options)) {
    const { sets = [], isTight } = findingOf(basis, 'bramble') ?? {};
    const { value } = basis;
    const brambleMark: Mark = { kind: 'bramble', sets, order: value + 1 };
    recorder.phase(PHASE);
    recorder.step({
      line: 'sets',
      sentence: say`${DEFINITION} Step forward to check ${singularOrPlural(sets, 'this set', `these ${pluralise(sets.length, 'set')}`)}.`,
      changes: [{ kind: 'value', value }],
      marks: [brambleMark],
    });
    sets.slice(0, MAX_SETS_WITH_STEPS).forEach((members, i) => {
      const overlapCount = sets.filter(
        (other) => other !== members && commonVertices(other, members).length > 0,
      ).length;
      const joinedCount = sets.length - 1 - overlapCount;
      const ways = [
        overlapCount > 0 && `it overlaps ${pluralise(overlapCount, 'set')}`,
        joinedCount > 0 && `it is joined by an edge to ${pluralise(joinedCount, 'set')}`,
      ];
      recorder.iteration();
      recorder.step({
        line: 'touch',
        sentence: say`Set ${i + 1}, ${set(members)}, is connected.${sets.length > 1 ? ` It touches every other set: ${ways.filter(Boolean).join(', and ')}.` : ''}`,
        marks: [
          { ...brambleMark, shown: i },
          { kind: 'region', vertices: members, term: `set ${i + 1}` },
        ],
      });
    });
    recorder.phase({ ...PHASE, name: 'Order' });
    // Another algorithm may have proved that the bound is the treewidth, so this speaks only of its own search.
    const verdict = isTight ? 'No bramble has a higher order.' : 'This search found no higher order.';
    const targets = value === 1 ? 'vertex to put a marker' : `${formatVertexCount(value)} to put markers`;
    const invitation = value > 0 ? say` ${CLICK} any ${targets} there: some set will have no marker.` : '';
    recorder.step({
      line: 'result',
      sentence: say`The order is ${value + 1}: it takes ${formatVertexCount(value + 1)} to have one in every set. So the treewidth is at least ${value}. ${verdict}${invitation}`,
      marks: [brambleMark],
    });
  },
};
