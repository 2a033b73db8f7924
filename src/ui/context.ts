import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { Lab } from '../lab/lab';
import type { RunState } from '../lab/run';
import { graphIn, type State } from '../lab/state';
import { type Palette, PALETTES } from '../picture/palette';
import type { App } from './plugin';

export const AppContext = createContext<App | undefined>(undefined);

export function useApp(): App {
  const app = use(AppContext);
  if (!app) throw new Error('There is no lab around this component.');
  return app;
}

export const useLab = (): Lab => useApp().lab;

/** A part of the lab's state. `select` must give the same value for as long as that part stays the same. */
export const useSelect = <T>(select: (state: State) => T): T => useStore(useLab().store, select);

export const useWorkspace = () => useSelect(({ workspace }) => workspace);
export const useGraph = () => useSelect(graphIn);
export const useRun = () => useSelect(({ run }) => run);

/** The run that the pictures show: the chosen one, unless a feature shows an illustration in its place. */
export function useShownRun(): RunState {
  const { plugins } = useApp();
  const run = useRun();
  const timeline = useSelect((state) => plugins.map((plugin) => plugin.illustration?.(state)).find(Boolean));
  return timeline ? { ...run, timeline, frame: timeline.result } : run;
}

export const useShownFrame = () => useSelect(({ shown }) => shown.frame);
export const usePalette = (): Palette => PALETTES[useSelect(({ screen }) => screen.theme)];
