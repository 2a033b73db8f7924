import { create } from 'zustand';
import { clamp } from '../layout/geometry';
import { cursor, goTo, useRun } from './run';
import { useView } from './view';

export const SPEEDS = [0.5, 1, 2, 4, 8, 32];
const MS_PER_STEP = 1700;

export const usePlayer = create(() => ({ playing: false, speed: 1 }));

let timer: ReturnType<typeof setTimeout> | undefined;

let isHeld = () => false;

/** `hold` is asked before each step forward, and can keep it from happening. */
export function holdPlayerBy(hold: () => boolean): void {
  isHeld = hold;
}

export function pause(): void {
  clearTimeout(timer);
  usePlayer.setState({ playing: false });
}

function advance(): void {
  const { frame } = useRun.getState();
  if (!frame || isHeld()) return pause();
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

export const stepBy = (steps: number): void =>
  steps > 0 && isHeld() ? pause() : seek(Math.max(0, cursor() + steps));

export function jumpIteration(direction: 1 | -1): void {
  const { timeline } = useRun.getState();
  if (timeline) seek(direction > 0 ? timeline.nextIteration(cursor()) : timeline.previousIteration(cursor()));
}

export function changeSpeed(notches: number): void {
  usePlayer.setState(({ speed }) => ({
    speed: SPEEDS[clamp(SPEEDS.indexOf(speed) + notches, 0, SPEEDS.length - 1)],
  }));
}

useView.subscribe((now, before) => (now.dialog === before.dialog && now.tab === before.tab) || pause());
useRun.subscribe(({ timeline }) => timeline ?? pause());
