import { type Graph, vertexCount } from '../../graph/graph';
import { formatLabel } from '../../trace/label';
import { markCurrent } from '../../trace/marks';
import { agree, list, say } from '../../trace/sentence';
import { tiedWith } from '../../trace/state';
import type { Change } from '../../trace/step';
import type { Algorithm } from '../algorithm';
import { ELIMINATION, ELIMINATION_CODE, narrateElimination, previewOutcome } from '../elimination/narrate';
import { outcomeOfOrdering } from '../outcome';
import { type Options, type ParamName, type TieParam, TIES } from '../params';
import { UNWATCHED } from '../race/watch';
import { explainTie } from '../ties';
import type { Scorer } from './scorer';
import { greedyOrdering } from './scores';

interface Definition<K extends ParamName> {
  readonly takes?: readonly (K | TieParam)[];
  readonly id: string;
  readonly name: string;
  readonly title: string;
  /** What a score is called, and what it is of a vertex. */
  readonly noun: string;
  readonly meaning: string;
  readonly scorer: (graph: Graph, options: Options<K | TieParam>) => Scorer;
}

/** Makes an upper bound of a score: eliminate a vertex with the least, again and again. */
export function defineGreedy<K extends ParamName = never>({
  noun,
  meaning,
  scorer,
  ...names
}: Definition<K>): Algorithm<K | TieParam> {
  return {
    ...names,
    bound: 'upper',
    takes: names.takes ?? TIES,
    code: [
      {
        title: 'Eliminate greedily',
        lines: [
          { key: 'begin', depth: 0, text: `${noun} of v: ${meaning}` },
          { depth: 0, text: 'while a vertex is left:' },
          { key: 'choose', depth: 1, text: `v ← a vertex of least ${noun}` },
          ...ELIMINATION_CODE.lines.slice(1),
        ],
      },
    ],

    solve(graph, options) {
      return outcomeOfOrdering(graph, greedyOrdering(graph, options, scorer(graph, options)));
    },

    narrate(graph, options, recorder) {
      const { state } = recorder;
      const scores = new Float64Array(vertexCount(graph)).fill(NaN);
      const updates: Change[] = [];
      const ordering = greedyOrdering(
        graph,
        options,
        scorer(graph, options),
        UNWATCHED,
        (remaining, scoreOf) => {
          const changed = remaining.filter((v) => scoreOf(v) !== scores[v]);
          recorder.spend(changed.length);
          updates.push({
            kind: 'set-counters',
            vertices: changed,
            values: changed.map((v) => (scores[v] = scoreOf(v))),
          });
        },
      );

      previewOutcome(
        recorder,
        say`${names.name} eliminates a vertex of least ${noun}, again and again. That builds the tree decomposition on show. Step forward to see how.`,
      );
      recorder.phase({ ...ELIMINATION, terms: { ...ELIMINATION.terms, candidate: 'tied', label: noun } });
      recorder.step({
        line: 'begin',
        sentence: say`Each vertex shows its ${noun}: ${meaning}. These change as vertices go and fill arrives.`,
        changes: [updates[0]],
      });
      narrateElimination(graph, ordering, recorder, {
        choose(v, index) {
          const tied = tiedWith(state, v);
          const tie = explainTie(graph, options, tied, v, index);
          return [
            {
              line: 'choose',
              sentence: say`${list(tied)} ${agree(tied, 'has', 'have')} the least ${noun}, ${formatLabel(state.labels[v], 1)}.${tie.sentence}`,
              changes: [{ kind: 'place', vertex: v, index }],
              marks: [{ kind: 'ties', vertex: v }, markCurrent(v)],
              event: { kind: 'pick', stage: 'made', ...tie.choice },
            },
          ];
        },
        after: (index) => updates.slice(index + 1, index + 2),
      });
    },
  };
}
