import * as v from 'valibot';
import { PARAMS, resolveParams } from '../../algorithms/params';
import { findAlgorithm } from '../../algorithms/registry';
import type { Settings } from '../../formats/workspace/document';
import { adjacent, type Edge, type Graph } from '../../graph/graph';
import { type Command, type Feature, field } from '../../lab/feature';
import { jobIn, type Wanted, wanted } from '../../lab/jobs';
import { codesIn, optionsIn, stampOf, unsteered } from '../../lab/options';
import { canStep } from '../../lab/player';
import { seek, timelineOf } from '../../lab/run';
import { intervalIn, solverIn } from '../../lab/solvers';
import { graphIn, slice, type State } from '../../lab/state';
import { landmarksOf } from '../../trace/landmarks';
import { isWhole, Timeline } from '../../trace/timeline';
import { withForcingPath, withMarkedFill, withMistake } from './annotate';
import type { Mistake } from './mistake';
import { Pairing } from './side-by-side';

/** A second run, shown beside the first. */
export type Rival = Pick<Settings, 'algorithm' | 'start' | 'ties'>;

interface Debugging {
  readonly isOn: boolean;
  readonly marksNeedless: boolean;
  readonly rival?: Rival;
  /** Set if the second run is shown on the graph, rather than by its tree. */
  readonly showsRivalGraph?: boolean;
  /** A fill edge that the user has asked about, and the step that made it. */
  readonly asked?: { readonly edge: Edge; readonly step: number };
  /** Set until the first mistake is known, which is then shown. */
  readonly goesToMistake?: boolean;
}

export const debugging = slice<Debugging>('debug', { isOn: false, marksNeedless: false });

/** The run's first mistake and its step, or null if it makes none. */
type Verdict = (Mistake & { readonly step: number }) | null;

export const judgementIn = (state: State) => jobIn<Verdict>(state, 'mistake');
export const needlessIn = (state: State) => jobIn<Edge[]>(state, 'needless')?.output;
export const pairingIn = (state: State) => jobIn<Pairing>(state, 'rival');

export function provedWidth(state: State): number | undefined {
  const { lower, upper } = intervalIn(state);
  return lower === upper ? lower : undefined;
}

export const isJudged = (state: State): boolean => {
  const { timeline, algorithm } = state.run;
  return (
    debugging.of(state).isOn &&
    algorithm.bound === 'upper' &&
    !algorithm.computes &&
    timeline !== undefined &&
    timeline.result.value !== null
  );
};

const orderingOf = (timeline: Timeline) =>
  Int32Array.from(landmarksOf(timeline).eliminations, ({ vertex }) => vertex);

function judging(graph: Graph, timeline: Timeline, treewidth: number): Wanted {
  return wanted<Verdict>({
    id: 'mistake',
    needs: [timeline, treewidth],
    isUrgent: true,
    async work({ run }) {
      const ordering = orderingOf(timeline);
      // Splits can also go wrong by stopping, which leaves the last bags as they are.
      const closing =
        ordering.length > 0
          ? []
          : Array.from(timeline.result.bags.values(), ({ vertices }) => ({
              step: timeline.run.resultIndex,
              vertices,
            }));
      const all = [...landmarksOf(timeline).commitments, ...closing];
      const commitments = all.map(({ vertices }) => vertices);
      const mistake = await run('mistake', {
        graph,
        treewidth,
        commitments,
        ordering: ordering.length > 0 ? ordering : undefined,
      });
      return mistake ? { ...mistake, step: all[mistake.turn].step } : null;
    },
    onDone(lab, verdict) {
      if (verdict && debugging.of(lab.state).goesToMistake) seek(lab, verdict.step);
      debugging.set(lab, { goesToMistake: false });
    },
  });
}

const findingNeedless = (graph: Graph, timeline: Timeline): Wanted => ({
  id: 'needless',
  needs: [timeline],
  isUrgent: true,
  work: ({ run }) =>
    run('needless', { graph, ordering: orderingOf(timeline), fill: timeline.result.fill.flat() }),
});

const pairing = (state: State, timeline: Timeline, rival: Rival): Wanted => ({
  id: 'rival',
  needs: [timeline, rival, ...stampOf(state, ['seed', 'hand', 'given']), ...codesIn(state, rival.algorithm)],
  isUrgent: true,
  async work({ run, signal }) {
    const [graph, id] = [graphIn(state), rival.algorithm];
    const { ties, start } = resolveParams({ ...rival, seed: 0 }, graph);
    const options = { ...unsteered(optionsIn(state)), ties, start };
    // What a short try has found by now depends on the clock, and a link must show the same run.
    const solver = solverIn(state, id);
    const isAdopted = state.asks.get(id)?.wish === 'keep';
    const usesResult = isAdopted || (findAlgorithm(id)?.closesGap && !solver?.isShortTry);
    const basis = usesResult ? solver?.result : undefined;
    return new Pairing(
      graph,
      timeline,
      await timelineOf(await run('recordAlone', { id, graph, options, basis }), signal),
    );
  },
});

export const DEBUG: Command = {
  label: 'Debug',
  keys: ['B'],
  group: 'Stepping',
  enabled: canStep,
  checked: (state) => debugging.of(state).isOn,
  run: (lab) => debugging.set(lab, { isOn: !debugging.of(lab.state).isOn, marksNeedless: false }),
};

export const debugFeature: Feature = {
  id: 'debug',
  commands: [DEBUG],

  fields: [
    field({
      path: 'debug',
      isCarried: true,
      schema: () => v.object({ marksNeedless: v.boolean() }),
      get: (state) =>
        debugging.of(state).isOn ? { marksNeedless: debugging.of(state).marksNeedless } : undefined,
      set: (lab, value) =>
        debugging.set(lab, {
          isOn: value !== undefined,
          marksNeedless: value?.marksNeedless ?? false,
          goesToMistake: false,
        }),
    }),
    field<Rival>({
      path: 'settings.rival',
      schema: () =>
        v.object({ algorithm: v.string(), start: v.optional(v.string()), ties: PARAMS.ties.schema }),
      get: (state) => debugging.of(state).rival,
      set: (lab, rival) => debugging.set(lab, { rival }),
    }),
  ],

  settle: (state, before) => ({
    ...(state.run.timeline !== before.run.timeline && debugging.changed(state, { asked: undefined })),
  }),

  jobs(state) {
    const { timeline } = state.run;
    const { marksNeedless, rival } = debugging.of(state);
    const treewidth = isJudged(state) ? provedWidth(state) : undefined;
    if (!timeline) return [];
    const eliminates =
      marksNeedless && isWhole(timeline.result) && landmarksOf(timeline).eliminations.length > 0;
    return [
      ...(treewidth === undefined ? [] : [judging(graphIn(state), timeline, treewidth)]),
      ...(eliminates ? [findingNeedless(graphIn(state), timeline)] : []),
      ...(rival ? [pairing(state, timeline, rival)] : []),
    ];
  },

  // A fill edge or a bag leads to the step that made it.
  clicks: {
    accepts: (state, subject) =>
      subject.kind === 'bag' || (subject.kind === 'edge' && !adjacent(graphIn(state), ...subject.edge)),
    click(lab, subject) {
      const { timeline } = lab.state.run;
      const landmarks = timeline && landmarksOf(timeline);
      const step =
        subject.kind === 'edge'
          ? landmarks?.stepOfFill(subject.edge)
          : subject.kind === 'bag'
            ? landmarks?.stepOfBag(subject.bag)
            : undefined;
      if (step === undefined) return;
      if (subject.kind === 'edge') debugging.set(lab, { asked: { edge: subject.edge, step } });
      seek(lab, step);
    },
  },

  overlay: {
    needs: (state) => [
      debugging.of(state).asked,
      judgementIn(state)?.output,
      needlessIn(state),
      pairingIn(state)?.output,
    ],
    draw(state, frame) {
      const [{ asked }, verdict, treewidth] = [
        debugging.of(state),
        judgementIn(state)?.output,
        provedWidth(state),
      ];
      const only = pairingIn(state)?.output?.only[0];
      const shown = only
        ? withMarkedFill(frame, only, 'fill of this run only')
        : withMarkedFill(frame, needlessIn(state) ?? [], 'needless fill');
      if (asked?.step === frame.index) return withForcingPath(graphIn(state), shown, asked.edge);
      return verdict?.step === frame.index && treewidth !== undefined
        ? withMistake(shown, verdict, treewidth)
        : shown;
    },
  },
};
