import { pluralise } from '../../graph/words';
import type { Mark } from '../../trace/marks';
import { list, say, singularOrPlural } from '../../trace/sentence';
import type { Change, Phase } from '../../trace/step';
import { type Algorithm, solveAtOnce } from '../algorithm';
import { deadlineIn } from '../budget';
import { findClique } from '../clique/find';
import { findingOf, type Outcome } from '../outcome';
import { type Colouring, findColouring } from './find';

/**
 * A colouring alone gives no bound on the treewidth, so the value counts only the colours that are proved necessary.
 */
const outcomeOf = ({ classes, needed }: Colouring): Outcome => ({
  value: needed - 1,
  findings: [{ kind: 'colouring', classes }],
  finished: needed === classes.length,
});

const COLOURING: Phase = {
  name: 'Colouring',
  shows: 'rows',
  title: 'Colour classes',
  strip: 'sequence',
  stripTitle: 'Coloured →',
  terms: { class: 'colour' },
};

export const chromatic: Algorithm<never> = {
  id: 'chromatic',
  name: 'Chromatic',
  title: 'Counts the colours that the graph needs. Some bag has at least that many vertices',
  bound: 'lower',
  takes: [],
  openEnded: true,
  automaticUpTo: 32,
  code: [
    {
      title: 'Colour the graph',
      lines: [
        { key: 'begin', depth: 0, text: 'a clique of size q needs q colours' },
        { key: 'colour', depth: 0, text: 'find a colouring with few colours' },
        { depth: 0, text: 'try one colour fewer, until that is proved impossible' },
        { key: 'result', depth: 0, text: 'treewidth ≥ colours needed − 1' },
      ],
    },
  ],

  solve(graph, { timeLimit }, { report }) {
    const hasTimeForClique = deadlineIn(timeLimit / 4);
    const hasTime = deadlineIn(timeLimit);
    const found = findColouring(graph, findClique(graph, hasTimeForClique).clique, (best) => {
      report(() => outcomeOf(best));
      return hasTime();
    });
    return outcomeOf(found);
  },

  basis: () => 'chromatic',

  narrate(graph, options, recorder, basis) {
    const outcome = basis ?? solveAtOnce(chromatic, graph, options);
    const { value, finished } = outcome;
    const classes = findingOf(outcome, 'colouring')?.classes ?? [];
    const marksFor = (count: number): Mark[] => [
      { kind: 'classes', sets: classes.slice(0, count) },
      ...classes
        .map((members, i): Mark => ({
          kind: 'row',
          title: `Colour ${i + 1}`,
          vertices: i < count ? members : [],
        }))
        .slice(Math.max(0, count - 7)),
    ];
    recorder.phase(COLOURING);
    recorder.step({
      line: 'begin',
      sentence: say`The chromatic number χ is the fewest colours that give adjacent vertices different colours. Treewidth + 1 colours are always enough, so treewidth ≥ χ − 1. Step forward to colour the graph.`,
      marks: marksFor(0),
    });
    let index = 0;
    classes.forEach((members, i) => {
      recorder.iteration();
      recorder.step({
        line: 'colour',
        sentence: say`${list(members)} ${singularOrPlural(members, 'gets', 'get')} colour ${i + 1}.${singularOrPlural(members, '', ' They can share a colour, because no two of them are adjacent.')}`,
        changes: members.map((vertex): Change => ({ kind: 'place', vertex, index: index++ })),
        marks: marksFor(i + 1),
      });
    });
    recorder.phase({ ...COLOURING, name: 'Bound' });
    recorder.step({
      line: 'result',
      sentence: finished
        ? say`${pluralise(classes.length, 'colour')} ${singularOrPlural(classes, 'is', 'are')} enough, and it is proved that fewer are not. So χ = ${classes.length}, and the treewidth is at least ${classes.length} − 1 = ${value}.`
        : say`${classes.length} colours are enough, but when the search stopped, it had proved only that ${value + 1} are needed. So χ ≥ ${value + 1}, and the treewidth is at least ${value + 1} − 1 = ${value}.`,
      changes: [{ kind: 'value', value }],
      marks: marksFor(classes.length),
    });
  },
};
