import { useEffect, useMemo, useReducer } from 'react';

/**
 * Work that can be paused. Each call continues it for about `ms` milliseconds, and returns the result if the work has
 * finished.
 */
export type TimeSlicedWork<T> = (ms: number) => T | undefined;

/** The length of one time slice. Longer slices finish the work sooner, but make the page slower to respond. */
const SLICE_MS = 12;

/**
 * The result of work that may take longer than an animation frame. The first slice runs during the render, so short
 * work has its result at once. Longer work continues on a timer, and the result is undefined until it ends. `work` must
 * be memoised.
 */
export function useTimeSliced<T>(work: TimeSlicedWork<T> | undefined): T | undefined {
  const [finishCount, countFinish] = useReducer((count: number) => count + 1, 0);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- `work` gives another answer once it has finished.
  const result = useMemo(() => work?.(SLICE_MS), [work, finishCount]);
  const isDone = result !== undefined;
  useEffect(() => {
    if (isDone || !work) return undefined;
    let timer = setTimeout(function slice() {
      if (work(SLICE_MS) === undefined) timer = setTimeout(slice);
      else countFinish();
    });
    return () => clearTimeout(timer);
  }, [isDone, work]);
  return result;
}
