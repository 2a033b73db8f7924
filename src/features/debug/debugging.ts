import * as v from 'valibot';
import { lazyModule } from '../../algorithms/algorithm';
import { PARAMS, TUNING_PARAMS } from '../../algorithms/params';
import type { Settings } from '../../formats/workspace/document';
import { adjacent, type Edge, type Graph } from '../../graph/graph';
import { type Command, type Feature, field } from '../../lab/feature';
import { defineJob, jobIn, type JobSpec } from '../../lab/jobs';
import { withoutNotice } from '../../lab/notices';
import { codesIn, stableParamValues } from '../../lab/options';
import { canStep } from '../../lab/player';
import { seek } from '../../lab/run';
import { sideColumn } from '../../lab/side-column';
import { intervalIn } from '../../lab/solvers';
import { graphIn, slice, type State } from '../../lab/state';
import { landmarksOf } from '../../trace/landmarks';
import { hasFinalDecomposition, type Timeline } from '../../trace/timeline';
import { withForcingPath, withMarkedFill } from './annotate';
import type { Mistake } from './mistake';
import type { Pairing } from './side-by-side';

const debuggerCode = lazyModule(() => import('./on-demand'));
export const loadDebugger = () => debuggerCode.prepare().then(debuggerCode.get);

/** A second run, shown beside the first. */
export type Rival = Pick<Settings, 'algorithm' | 'start' | 'ties'>;

interface DebuggerState {
  readonly isOn: boolean;
  readonly marksNeedless: boolean;
  readonly rival?: Rival;
  /** Set if the pane of the second run shows its graph, and not its tree. */
  readonly showsRivalGraph?: boolean;
  /** A fill edge that the user has clicked, and the step that added it. */
  readonly clickedFill?: { readonly edge: Edge; readonly step: number };
  /** While this is set, the stepper jumps to the first mistake as soon as that is found. */
  readonly goesToMistake?: boolean;
  /**
   * The last edit of a heuristic: the new code, the code that it replaced, and the id of the workspace it was run in.
   */
  readonly edit?: { readonly code: string; readonly earlier?: string; readonly workspace: string };
}

export const debugging = slice<DebuggerState>('debug', { isOn: false, marksNeedless: false });

/** The run's first mistake and its step, or null if it makes none. */
export type FirstMistakeResult = (Mistake & { readonly step: number }) | null;

export const mistakeJobIn = (state: State) => jobIn<FirstMistakeResult>(state, 'mistake');
export const needlessFillIn = (state: State) => jobIn<Edge[]>(state, 'needless')?.output;
export const pairingJobIn = (state: State) => jobIn<Pairing>(state, 'rival');

/** If the step on screen is the first mistake: the vertices that would have avoided it. Otherwise none. */
function safeVerticesIn(state: State): readonly number[] {
  const mistake = mistakeJobIn(state)?.output;
  return (mistake?.step === state.run.frame?.index && mistake?.safe) || [];
}

/** The treewidth, if the best lower bound has met the best upper bound. */
export function provedTreewidth(state: State): number | undefined {
  const { lower, upper } = intervalIn(state);
  return lower === upper ? lower : undefined;
}

/** Whether the debugger is on, and the run gives a width that can be compared with the treewidth. */
export const canCheckForMistake = (state: State): boolean => {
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

function mistakeJob(graph: Graph, timeline: Timeline, treewidth: number): JobSpec {
  return defineJob<FirstMistakeResult>({
    id: 'mistake',
    needs: [timeline, treewidth],
    isUrgent: true,
    work: async (tools) => (await loadDebugger()).findFirstMistake(graph, timeline, treewidth, tools),
    onDone(lab, mistake) {
      if (mistake && debugging.of(lab.state).goesToMistake) seek(lab, mistake.step);
      debugging.set(lab, { goesToMistake: false });
    },
  });
}

const needlessFillJob = (graph: Graph, timeline: Timeline): JobSpec => ({
  id: 'needless',
  needs: [timeline],
  isUrgent: true,
  work: ({ run }) =>
    run('needless', { graph, ordering: orderingOf(timeline), fill: timeline.result.fill.flat() }),
});

const pairingJob = (state: State, timeline: Timeline, rival: Rival): JobSpec => ({
  id: 'rival',
  needs: [
    timeline,
    rival,
    ...stableParamValues(state, [...TUNING_PARAMS, 'hand', 'given']),
    ...codesIn(state, rival.algorithm),
  ],
  isUrgent: true,
  work: async (tools) => (await loadDebugger()).pairWithRival(state, timeline, rival, tools),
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
      : { ...debugging.changed(state, { clickedFill: undefined }), ...withoutNotice(state, 'try') },

  jobs(state) {
    const { timeline } = state.run;
    const { marksNeedless, rival } = debugging.of(state);
    const treewidth = canCheckForMistake(state) ? provedTreewidth(state) : undefined;
    if (!timeline) return [];
    const showsNeedless =
      marksNeedless &&
      hasFinalDecomposition(timeline.result) &&
      landmarksOf(timeline).eliminations.length > 0;
    return [
      ...(treewidth === undefined ? [] : [mistakeJob(graphIn(state), timeline, treewidth)]),
      ...(showsNeedless ? [needlessFillJob(graphIn(state), timeline)] : []),
      ...(rival ? [pairingJob(state, timeline, rival)] : []),
    ];
  },

  // A click on a fill edge or a bag goes to the step that made it. At the first mistake, a click on a vertex that would
  // have avoided the mistake eliminates that vertex instead.
  clicks: {
    accepts: (state, subject) =>
      subject.kind === 'bag' ||
      (subject.kind === 'vertex' && safeVerticesIn(state).includes(subject.vertex)) ||
      (subject.kind === 'edge' && !adjacent(graphIn(state), ...subject.edge)),
    click(lab, subject) {
      if (subject.kind === 'vertex') return debuggerCode.get().tryInstead(lab, subject.vertex);
      const { timeline } = lab.state.run;
      const landmarks = timeline && landmarksOf(timeline);
      let step: number | undefined;
      if (subject.kind === 'edge') step = landmarks?.stepOfFill(subject.edge);
      if (subject.kind === 'bag') step = landmarks?.stepOfBag(subject.bag);
      if (step === undefined) return;
      if (subject.kind === 'edge') debugging.set(lab, { clickedFill: { edge: subject.edge, step } });
      seek(lab, step);
    },
  },

  overlay: {
    needs: (state) => [
      debugging.of(state).clickedFill,
      mistakeJobIn(state)?.output,
      needlessFillIn(state),
      pairingJobIn(state)?.output,
    ],
    draw(state, frame) {
      const { clickedFill } = debugging.of(state);
      const mistake = mistakeJobIn(state)?.output;
      const treewidth = provedTreewidth(state);
      const exclusiveFill = pairingJobIn(state)?.output?.exclusiveFill[0];
      const marked = exclusiveFill
        ? withMarkedFill(frame, exclusiveFill, 'fill of this run only')
        : withMarkedFill(frame, needlessFillIn(state) ?? [], 'needless fill');
      if (clickedFill?.step === frame.index) return withForcingPath(graphIn(state), marked, clickedFill.edge);
      return mistake?.step === frame.index && treewidth !== undefined
        ? debuggerCode.get().withMistake(marked, mistake, treewidth)
        : marked;
    },
  },
};
