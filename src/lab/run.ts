import type { Walkthrough } from '../algorithms/algorithm';
import { clamp } from '../layout/geometry';
import { landmarksOf } from '../trace/landmarks';
import type { Run } from '../trace/step';
import { type Frame, Timeline } from '../trace/timeline';
import type { Feature } from './feature';
import { defineJob, isActive, jobIn } from './jobs';
import type { Lab } from './lab';
import { chosenAlgorithm, codesIn, optionsIn, stableParamValues } from './options';
import { showExploreTab } from './screen';
import { adoptResult, basisKey, type SolverId, solverIn } from './solvers';
import { areSame, graphIn, type State } from './state';
import { changeSettings } from './workspace';

/** The run in the stepper. `timeline` and `frame` are absent until it is recorded, and never outlive their graph. */
export interface RunState {
  readonly algorithm: Walkthrough;
  readonly timeline?: Timeline;
  readonly frame?: Frame;
  /** The key of the solver whose result the run needs first. */
  readonly waitingFor?: string;
  readonly error?: string;
}

/** The timeline applies this many steps at a time, and lets the page respond in between. */
const STEPS_PER_SLICE = 4000;

/** The run restarts when one of these values changes. */
function setUpOf(state: State): unknown[] {
  const algorithm = chosenAlgorithm(state.workspace);
  return [
    graphIn(state),
    algorithm,
    ...stableParamValues(state, [...algorithm.takes, 'shape']),
    ...codesIn(state, algorithm.id),
  ];
}

export async function timelineOf(run: Run, signal: AbortSignal): Promise<Timeline> {
  const timeline = new Timeline(run);
  for (let step = STEPS_PER_SLICE; step < timeline.lastIndex && !signal.aborted; step += STEPS_PER_SLICE) {
    await new Promise((resolve) => setTimeout(resolve));
    timeline.stateAt(step);
  }
  return timeline;
}

export const runRules: Feature = {
  id: 'run',
  settle: (state, before) =>
    state.cursor === before.cursor && !areSame(setUpOf(state), setUpOf(before))
      ? { cursor: { step: 0 } }
      : undefined,

  jobs(state) {
    const basis = solverIn(state, basisKey(state));
    if (basis && isActive(basis)) return [];
    const input = {
      id: chosenAlgorithm(state.workspace).id,
      graph: graphIn(state),
      options: optionsIn(state),
      basis: basis?.result,
    };
    const needs = [...setUpOf(state), input.basis, state.retries];
    return [
      defineJob<Timeline, Timeline>({
        id: 'run',
        needs,
        isUrgent: true,
        work: async ({ run, report, signal }) =>
          timelineOf(await run('record', input, (draft) => report(new Timeline(draft))), signal),
      }),
    ];
  },

  derive(state, before) {
    const job = jobIn<Timeline, Timeline>(state, 'run');
    // A slow run may send drafts of itself.
    const timeline = job && isActive(job) ? job.progress : job?.output;
    const { step } = state.cursor;
    const index = timeline && clamp(typeof step === 'number' ? step : step(timeline), 0, timeline.lastIndex);
    const isKept = timeline === before.run.timeline && index === before.run.frame?.index;
    const run: RunState = {
      algorithm: chosenAlgorithm(state.workspace),
      timeline,
      frame: isKept ? before.run.frame : timeline?.frameAt(index ?? 0),
      waitingFor: job ? undefined : basisKey(state),
      error: job?.error,
    };
    return areSame(Object.values(run), Object.values(state.run)) ? undefined : { run };
  },
};

/** Whether the user has broken a tie or forced a vertex, so that the result is not the algorithm's own. */
export function isSteered({ workspace: { settings }, run: { timeline } }: State): boolean {
  if (!timeline || !(settings.choices ?? settings.forced)) return false;
  return landmarksOf(timeline).picks.some(({ isUsers, isForced }) => isUsers || isForced);
}

/** The name of the run on show, for headings and exports. */
export const nameOfRun = (state: State): string =>
  state.run.algorithm.name + (isSteered(state) ? ' (steered)' : '');

export const retryRun = (lab: Lab): void => lab.set({ retries: lab.state.retries + 1 });

/** Goes to a step, and stops playing. */
export const seek = (lab: Lab, step: State['cursor']['step']): void =>
  lab.set({ playing: false, cursor: { step } });

/** Opens a solver's run in the stepper: for a search, from the named start vertex, or else from the best. */
export function openRun(lab: Lab, { algorithm, from }: SolverId, start?: string): void {
  lab.batch(() => {
    // The ordering on show is the one to replay, and a longer search might end with another.
    const solver = solverIn(lab.state, algorithm);
    if (solver?.isShortTry && solver.result) adoptResult(lab, solver.result);
    changeSettings(lab, { algorithm, from, start });
    seek(lab, 0);
    showExploreTab(lab);
  });
}

/** Draws the mode's overlay on the frame, or else the first overlay of a feature that has something to show. */
export const overlayRules = (features: readonly Feature[]): Feature => ({
  id: 'overlays',
  derive(state, before) {
    const { frame } = state.run;
    const overlays = [state.mode, ...features].flatMap(({ overlay }) => overlay ?? []);
    const needs = [frame, state.mode, ...overlays.flatMap((overlay) => overlay.needs(state))];
    if (areSame(needs, state.shown.needs)) return undefined;
    const isSameRun = graphIn(state) === graphIn(before) && state.run.algorithm === before.run.algorithm;
    // A run that changes with each click is recorded anew. Its last frame stays meanwhile, so that it does not blink.
    if (!frame && isSameRun && !state.run.waitingFor && !state.run.error && state.shown.frame?.phase.isLive)
      return undefined;
    const drawn =
      frame &&
      overlays.reduce(
        (first, overlay) => (first === frame ? (overlay.draw(state, frame) ?? frame) : first),
        frame,
      );
    return { shown: { needs, frame: drawn } };
  },
});
