import * as v from 'valibot';
import { lazyModule } from '../../algorithms/algorithm';
import { PARAMS } from '../../algorithms/params';
import type { Settings } from '../../formats/workspace/document';
import { adjacent, type Edge, type Graph } from '../../graph/graph';
import { type Command, type Feature, field } from '../../lab/feature';
import { jobIn, type Wanted, wanted } from '../../lab/jobs';
import { withoutNotice } from '../../lab/notices';
import { codesIn, stampOf } from '../../lab/options';
import { canStep } from '../../lab/player';
import { seek } from '../../lab/run';
import { sideColumn } from '../../lab/side-column';
import { intervalIn } from '../../lab/solvers';
import { graphIn, slice, type State } from '../../lab/state';
import { landmarksOf } from '../../trace/landmarks';
import { isWhole, type Timeline } from '../../trace/timeline';
import { withForcingPath, withMarkedFill } from './annotate';
import type { Mistake } from './mistake';
import type { Pairing } from './side-by-side';

const debuggerCode = lazyModule(() => import('./on-demand'));
export const loadDebugger = () => debuggerCode.prepare().then(debuggerCode.get);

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
  /** The code that the user ran last, the code that it replaced, and the id of the workspace in which that was. */
  readonly edit?: { readonly code: string; readonly earlier?: string; readonly workspace: string };
}

export const debugging = slice<Debugging>('debug', { isOn: false, marksNeedless: false });

/** The run's first mistake and its step, or null if it makes none. */
export type FirstMistakeResult = (Mistake & { readonly step: number }) | null;

export const judgementIn = (state: State) => jobIn<FirstMistakeResult>(state, 'mistake');
export const needlessIn = (state: State) => jobIn<Edge[]>(state, 'needless')?.output;
export const pairingIn = (state: State) => jobIn<Pairing>(state, 'rival');

/** The vertices that would have been right at the step on show. */
function safeIn(state: State): readonly number[] {
  const verdict = judgementIn(state)?.output;
  return (verdict?.step === state.run.frame?.index && verdict?.safe) || [];
}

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

export const orderingOf = (timeline: Timeline) =>
  Int32Array.from(landmarksOf(timeline).eliminations, ({ vertex }) => vertex);

function judging(graph: Graph, timeline: Timeline, treewidth: number): Wanted {
  return wanted<FirstMistakeResult>({
    id: 'mistake',
    needs: [timeline, treewidth],
    isUrgent: true,
    work: async (tools) => (await loadDebugger()).findFirstMistake(graph, timeline, treewidth, tools),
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
  work: async (tools) => (await loadDebugger()).pairWith(state, timeline, rival, tools),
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
  derive: (state) => sideColumn.changed(state, { isCrowded: debugging.of(state).isOn }),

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

  settle: (state, before) =>
    state.run.timeline === before.run.timeline
      ? undefined
      : { ...debugging.changed(state, { asked: undefined }), ...withoutNotice(state, 'try') },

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

  // A fill edge or a bag leads to the step that made it. A vertex that would have been right is tried.
  clicks: {
    accepts: (state, subject) =>
      subject.kind === 'bag' ||
      (subject.kind === 'vertex' && safeIn(state).includes(subject.vertex)) ||
      (subject.kind === 'edge' && !adjacent(graphIn(state), ...subject.edge)),
    click(lab, subject) {
      if (subject.kind === 'vertex') return debuggerCode.get().tryInstead(lab, subject.vertex);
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
      const { asked } = debugging.of(state);
      const verdict = judgementIn(state)?.output;
      const treewidth = provedWidth(state);
      const only = pairingIn(state)?.output?.only[0];
      const shown = only
        ? withMarkedFill(frame, only, 'fill of this run only')
        : withMarkedFill(frame, needlessIn(state) ?? [], 'needless fill');
      if (asked?.step === frame.index) return withForcingPath(graphIn(state), shown, asked.edge);
      return verdict?.step === frame.index && treewidth !== undefined
        ? debuggerCode.get().withMistake(shown, verdict, treewidth)
        : shown;
    },
  },
};
