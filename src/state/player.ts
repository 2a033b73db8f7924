import { create } from 'zustand';
import { clamp } from '../layout/geometry';
import type { Frame } from '../trace/timeline';
import { cursor, goTo, useRun } from './run';

export const SPEEDS = [0.5, 1, 2, 4, 8, 32];
const MS_PER_STEP = 1700;

export const usePlayer = create(() => ({ playing: false, speed: 1 }));

let timer: ReturnType<typeof setTimeout> | undefined;

export function pause(): void {
  clearTimeout(timer);
  usePlayer.setState({ playing: false });
}

function advance(): void {
  const { frame } = useRun.getState();
  if (!frame) return pause();
  goTo(frame.isLast ? 0 : frame.index + 1);
  if (useRun.getState().frame?.isLast) return pause();
  timer = setTimeout(advance, MS_PER_STEP / usePlayer.getState().speed);
}

export function togglePlay(): void {
  if (usePlayer.getState().playing) return pause();
  usePlayer.setState({ playing: true });
  advance();
}

/** A move by hand, which ends playing. */
export function seek(index: number): void {
  pause();
  goTo(index);
}

export const stepBy = (steps: number): void => seek(Math.max(0, cursor() + steps));

export function jumpIteration(direction: 1 | -1): void {
  const { timeline } = useRun.getState();
  if (timeline) seek(direction > 0 ? timeline.nextIteration(cursor()) : timeline.previousIteration(cursor()));
}

export function changeSpeed(notches: number): void {
  usePlayer.setState(({ speed }) => ({
    speed: SPEEDS[clamp(SPEEDS.indexOf(speed) + notches, 0, SPEEDS.length - 1)],
  }));
}

/** How long the move between two frames may take, in milliseconds. A dividing bag gets the most. */
export function transitionTime(from: Frame | undefined, to: Frame | undefined): number {
  if (!from || !to || from === to) return 140;
  if (Math.abs(from.index - to.index) !== 1) return 200;
  const { focus, step } = from.index < to.index ? to : from;
  let time = 320;
  if (focus.newFill || focus.looseLinks) time = 560;
  if (focus.paths) time = 800;
  if (step.changes?.some(({ kind }) => kind === 'drop-bag')) time = 1100;
  const { playing, speed } = usePlayer.getState();
  return playing ? time / speed : time;
}

useRun.subscribe(({ timeline }) => timeline ?? pause());
