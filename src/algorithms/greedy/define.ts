import { type Graph, vertices } from '../../graph/graph';
import { formatLabel, type Label } from '../../trace/label';
import { mark, type Mark, markCurrent } from '../../trace/marks';
import { Recorder } from '../../trace/recorder';
import { list, name, say, singularOrPlural } from '../../trace/sentence';
import { tiedWith } from '../../trace/state';
import type { Change, Phase, Step } from '../../trace/step';
import type { Algorithm } from '../algorithm';
import { UNLIMITED } from '../budget';
import { measureOrdering } from '../elimination/measure';
import {
  ELIMINATION,
  ELIMINATION_CODE,
  HOW_TO_ELIMINATE,
  narrateElimination,
  previewOutcome,
} from '../elimination/narrate';
import { outcomeOfOrdering } from '../outcome';
import { type Options, type ParamName, TIE_PARAMS, type TieParam } from '../params';
import { explainTie, type Ties } from '../ties';
import { type Scorer, type Scoring, ScoringError } from './scorer';
import { greedyOrdering } from './scores';

interface GreedyDefinition<K extends ParamName> {
  /** The parameters that the scorer reads. Those of the tie rule are always taken. */
  readonly takes?: readonly K[];
  readonly id: string;
  readonly name: string;
  readonly title: string;
  /** The name of the score in sentences, such as "degree". */
  readonly noun: string;
  /** The definition of the score of a vertex, such as "the number of its remaining neighbours". */
  readonly meaning: string;
  readonly scorer: (graph: Graph, options: Options<K | TieParam>) => Scorer;
}

/** The most lines of printed output that one run keeps. */
const MAX_OUTPUT_LINES = 20_000;

const outputMarks = (lines: readonly string[] = []): Mark[] =>
  lines.length > 0 ? [{ kind: 'output', lines }] : [];

/**
 * Runs the heuristic, and collects for each turn the chosen vertex, the scores that have changed, and the printed
 * output. If the scorer fails, the result has the turns before the failure.
 */
function traceScorer(graph: Graph, ties: Ties, scorer: Scorer, recorder: Recorder) {
  const scores: Label[] = [];
  const picks: number[] = [];
  const updates: Change[] = [];
  const printed: Scoring['output'][] = [];
  /** At each turn, the vertex that the heuristic's own rule picks. */
  const best: number[] = [];
  let lines = 0;
  let lastOutput: Scoring['output'];
  try {
    greedyOrdering(
      graph,
      ties,
      scorer,
      UNLIMITED,
      ({ remaining, scoreOf, chosen, best: rulePick, output }) => {
        const changed = remaining.filter((v) => scoreOf(v) !== scores[v]);
        recorder.spend(changed.length);
        updates.push({
          kind: 'set-counters',
          vertices: changed,
          values: changed.map((v) => (scores[v] = scoreOf(v))),
        });
        picks.push(chosen);
        best.push(rulePick);
        lines += (output?.scoring.length ?? 0) + (output?.eliminating.length ?? 0);
        printed.push(
          lines > MAX_OUTPUT_LINES
            ? { scoring: ['… the limit on output is reached'], eliminating: [] }
            : output && { ...output },
        );
        lastOutput = output;
      },
    );
  } catch (error) {
    if (!(error instanceof ScoringError)) throw error;
    return { picks, best, updates, printed: [...printed, lastOutput], failure: error };
  }
  return { picks, best, updates, printed: [...printed, lastOutput] };
}

/** Makes an algorithm from a score. It eliminates a vertex with the lowest score, until no vertex is left. */
export function defineGreedy<K extends ParamName = never>({
  noun,
  meaning,
  scorer,
  takes = [],
  ...labels
}: GreedyDefinition<K>): Algorithm<K | TieParam | 'forced'> {
  return {
    ...labels,
    kind: 'greedy',
    bound: 'upper',
    takes: [...TIE_PARAMS, ...takes, 'forced'],
    code: [
      {
        title: 'Eliminate greedily',
        lines: [
          { key: 'begin', depth: 0, text: `${noun} of v: ${meaning}` },
          { depth: 0, text: 'while a vertex is left:' },
          { key: 'choose', depth: 1, text: `v ← a vertex of minimum ${noun}` },
          ...ELIMINATION_CODE.lines.slice(1),
        ],
      },
    ],

    solve(graph, options) {
      return outcomeOfOrdering(graph, greedyOrdering(graph, options, scorer(graph, options)));
    },

    narrate(graph, options, recorder) {
      const { state } = recorder;
      const { picks, best, updates, printed, failure } = traceScorer(
        graph,
        options,
        scorer(graph, options),
        recorder,
      );
      const phase: Phase = {
        ...ELIMINATION,
        unsound: failure !== undefined,
        terms: { ...ELIMINATION.terms, candidate: 'tied', label: noun },
      };
      const ending = failure && {
        sentence: say`${failure.message}`,
        marks: [mark('faulty', [failure.vertex]), ...outputMarks(failure.output)],
      };
      if (!failure)
        previewOutcome(
          recorder,
          say`${labels.name} looks at each vertex’s ${noun}: ${meaning}. It always eliminates (removes) a vertex of minimum ${noun}, and makes a bag for it. Step forward to see how.`,
        );
      recorder.phase(phase);
      recorder.step({
        line: 'begin',
        sentence: say`Each vertex shows its ${noun}, which can change after each elimination. ${HOW_TO_ELIMINATE}${failure ? ' This run ends in an error.' : ''}`,
        changes: updates.slice(0, 1),
      });
      const ordering = Int32Array.from(new Set([...picks, ...vertices(graph)]));
      const isForced = picks.some((v, turn) => v !== best[turn]);
      const outcome =
        isForced && !failure
          ? say` The run now ends with width ${measureOrdering(graph, ordering).width}.`
          : '';
      const forcedStep = (v: number, turn: number): Step => {
        const rulePick = best[turn];
        const scoreOf = (w: number) => formatLabel(state.labels[w], 6);
        return {
          line: 'choose',
          sentence: say`You forced ${name(v)}, whose ${noun} is ${scoreOf(v)}. ${labels.name} would have taken ${name(rulePick)}, whose ${noun} is ${scoreOf(rulePick)}. After this turn, it follows its own rule again.${outcome}`,
          changes: [{ kind: 'place', vertex: v, index: turn }],
          marks: [{ kind: 'ties', vertex: rulePick }, markCurrent(v), ...outputMarks(printed[turn]?.scoring)],
          event: {
            kind: 'pick',
            stage: 'made',
            turn,
            vertex: v,
            isUsers: false,
            isTie: false,
            isForced: true,
          },
        };
      };
      narrateElimination(graph, ordering, recorder, {
        unfinished: ending && { count: picks.length, step: ending },
        remark: isForced ? 'You steered this run. ' : undefined,
        marksAfter: (index) => outputMarks(printed[index + 1]?.eliminating),
        choiceSteps(v, index) {
          if (v !== best[index]) return [forcedStep(v, index)];
          const tied = tiedWith(state, v);
          const tie = explainTie(graph, options, tied, v, index);
          return [
            {
              line: 'choose',
              sentence: say`${list(tied)} ${singularOrPlural(tied, 'has', 'have')} the minimum ${noun}, ${formatLabel(state.labels[v], 6)}.${tie.sentence}`,
              changes: [{ kind: 'place', vertex: v, index }],
              marks: [{ kind: 'ties', vertex: v }, markCurrent(v), ...outputMarks(printed[index]?.scoring)],
              event: { kind: 'pick', stage: 'made', ...tie.choice },
            },
          ];
        },
        changesAfter: (index) => updates.slice(index + 1, index + 2),
      });
    },
  };
}
