import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { Lab } from '../lab/lab';
import type { RunState } from '../lab/run';
import { graphIn, type State } from '../lab/state';
import { type Palette, PALETTES } from '../picture/palette';
import { markOf } from '../trace/marks';
import type { App } from './plugin';

export const AppContext = createContext<App | undefined>(undefined);

export function useApp(): App {
  const app = use(AppContext);
  if (!app) throw new Error('There is no lab around this component.');
  return app;
}

export const useLab = (): Lab => useApp().lab;

/**
 * Subscribes to a part of the lab's state. `select` must return the identical value for as long as that part is
 * unchanged, so it must not build a new object or array on each call.
 */
export const useSelect = <T>(select: (state: State) => T): T => useStore(useLab().store, select);

export const useWorkspace = () => useSelect(({ workspace }) => workspace);
export const useGraph = () => useSelect(graphIn);
export const useRun = () => useSelect(({ run }) => run);

/** The frame with the marks of the question that is open, if there is one. */
export const useQuestionFrame = () =>
  useSelect(({ shown }) => markOf(shown.frame, 'question') && shown.frame);

/**
 * The run that the pictures show. This is the chosen algorithm's run, unless a plugin has an `illustration`. While a
 * question is open, the frame has the marks of the question.
 */
export function useShownRun(): RunState {
  const { plugins } = useApp();
  const run = useRun();
  const timeline = useSelect((state) => plugins.map((plugin) => plugin.illustration?.(state)).find(Boolean));
  const question = useQuestionFrame();
  return timeline ? { ...run, timeline, frame: timeline.result } : { ...run, frame: question ?? run.frame };
}

/** The run's current frame, with the overlays of the mode and the features drawn on it. */
export const useShownFrame = () => useSelect(({ shown }) => shown.frame);
export const usePalette = (): Palette => PALETTES[useSelect(({ screen }) => screen.theme)];
