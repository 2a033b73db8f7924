import { clamp } from '../layout/geometry';
import type { Timeline } from '../trace/timeline';
import type { Command, Feature } from './feature';
import { timer } from './jobs';
import type { Lab } from './lab';
import { seek } from './run';
import { showsPictures } from './screen';
import { stepOf } from './snapshot';
import type { State } from './state';
import { changeSettings } from './workspace';

export const SPEEDS = [0.5, 1, 2, 4, 8, 32];
const MS_PER_STEP = 1700;

export const goesByIterations = ({ workspace }: State): boolean => workspace.settings.byIterations === true;

/** The start of the next iteration, or an earlier step at which the mode asks or answers a question. */
function nextStop(state: State, timeline: Timeline, from: number): number {
  const end = timeline.nextIteration(from);
  for (let index = from; state.mode.asksAfter && index < end; index++)
    if (state.mode.asksAfter(state, timeline.frameAt(index))) return Math.max(index, from + 1);
  return end;
}

function advance(lab: Lab): void {
  const { timeline, frame } = lab.state.run;
  if (!timeline || !frame || lab.state.mode.blocksStep?.(lab)) lab.set({ playing: false });
  else {
    const next = goesByIterations(lab.state) ? nextStop(lab.state, timeline, frame.index) : frame.index + 1;
    lab.set({ playing: true, cursor: { step: frame.isLast ? 0 : next } });
  }
}

export function stepBy(lab: Lab, steps: number): void {
  if (steps > 0 && lab.state.mode.blocksStep?.(lab)) lab.set({ playing: false });
  else seek(lab, Math.max(0, stepOf(lab.state) + steps));
}

/** Goes on or back by a step, or by an iteration if the user has chosen that. */
const move = (direction: 1 | -1) => (lab: Lab) => {
  const { state } = lab;
  const from = stepOf(state);
  if (!goesByIterations(state)) stepBy(lab, direction);
  else if (direction < 0) seek(lab, (timeline) => timeline.previousIteration(from));
  else if (state.mode.blocksStep?.(lab)) lab.set({ playing: false });
  else
    seek(
      lab,
      state.run.timeline
        ? nextStop(state, state.run.timeline, from)
        : (timeline) => timeline.nextIteration(from),
    );
};

export const canStep = (state: State): boolean => showsPictures(state) && !state.mode.stopsRun;
/** A valid decomposition that the user has loaded is one picture, with nothing to play or to predict. */
export const hasNoSteps = ({ run }: State): boolean =>
  run.timeline?.lastIndex === 0 && run.algorithm.kind === 'user-decomposition';
/** A key may be pressed before the run is recorded. It then changes the step on which the run opens. */
const canGoBack = (state: State) => canStep(state) && stepOf(state) > 0;
const canGoOn = (state: State) => canStep(state) && !state.run.frame?.isLast;

const stepping = (
  label: string,
  keys: string[],
  enabled: Command['enabled'],
  run: Command['run'],
): Command => ({ label, keys, group: 'Stepping', enabled, run });

const iteration = (direction: 'nextIteration' | 'previousIteration') => (lab: Lab) => {
  const from = stepOf(lab.state);
  seek(lab, (timeline) => timeline[direction](from));
};

const changeSpeed = (notches: number) => (lab: Lab) =>
  lab.set({ speed: SPEEDS[clamp(SPEEDS.indexOf(lab.state.speed) + notches, 0, SPEEDS.length - 1)] });

export const STEPPING = {
  play: {
    ...stepping(
      'Play or pause',
      ['Space'],
      (state) => canStep(state) && Boolean(state.run.timeline?.lastIndex),
      (lab) => (lab.state.playing ? lab.set({ playing: false }) : advance(lab)),
    ),
    checked: ({ playing }) => playing,
  },
  next: stepping('Next step', ['→'], canGoOn, move(1)),
  previous: stepping('Previous step', ['←'], canGoBack, move(-1)),
  nextIteration: stepping('Next iteration', ['Shift+→'], canGoOn, iteration('nextIteration')),
  previousIteration: stepping('Previous iteration', ['Shift+←'], canGoBack, iteration('previousIteration')),
  byIterations: {
    ...stepping('Whole iterations', ['J'], canStep, (lab) =>
      changeSettings(lab, { byIterations: goesByIterations(lab.state) ? undefined : true }),
    ),
    checked: goesByIterations,
  },
  first: stepping('First step', ['Home'], canGoBack, (lab) => seek(lab, 0)),
  last: stepping('Last step', ['End'], canGoOn, (lab) => seek(lab, Infinity)),
  faster: stepping('Faster', ['+', '='], canStep, changeSpeed(1)),
  slower: stepping('Slower', ['−'], canStep, changeSpeed(-1)),
  forward: {
    label: 'Clicker forward',
    keys: ['PageDown'],
    group: 'Anywhere',
    enabled: canStep,
    run: move(1),
  },
  back: {
    label: 'Clicker back',
    keys: ['PageUp'],
    group: 'Anywhere',
    enabled: canStep,
    run: move(-1),
  },
} satisfies Record<string, Command>;

export const playerRules: Feature = {
  id: 'player',
  commands: Object.values(STEPPING),
  settle({ run: { frame }, screen }, before) {
    const hasLeft = screen.dialog !== before.screen.dialog || screen.tab !== before.screen.tab;
    return !frame || frame.isLast || hasLeft ? { playing: false } : undefined;
  },
  jobs: ({ playing, cursor, speed }) =>
    playing ? [timer('play', [cursor], MS_PER_STEP / speed, advance)] : [],
};
