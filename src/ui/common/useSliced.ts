import { useEffect, useMemo, useReducer } from 'react';

/** Works for at most this many milliseconds, and gives the result once there is one. Each call goes on from the last. */
export type Sliced<T> = (ms: number) => T | undefined;

/** The milliseconds of work between two chances for the page to answer. */
const SLICE_MS = 12;

/**
 * The result of work that may take longer than a frame. Short work is done at once. Longer work goes on in slices,
 * and has no result until it ends. `work` must be memoised.
 */
export function useSliced<T>(work: Sliced<T> | undefined): T | undefined {
  const [finishes, noteFinish] = useReducer((count: number) => count + 1, 0);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- `work` gives another answer once it has finished.
  const result = useMemo(() => work?.(SLICE_MS), [work, finishes]);
  const isDone = result !== undefined;
  useEffect(() => {
    if (isDone || !work) return undefined;
    let timer = setTimeout(function slice() {
      if (work(SLICE_MS) === undefined) timer = setTimeout(slice);
      else noteFinish();
    });
    return () => clearTimeout(timer);
  }, [isDone, work]);
  return result;
}
