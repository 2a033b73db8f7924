import type { ComponentType } from 'react';
import type { Feature } from '../lab/feature';
import type { Autosave } from '../lab/persistence/autosave';
import type { Lab } from '../lab/lab';
import type { State } from '../lab/state';
import type { SecondRun, Timeline } from '../trace/timeline';

/** The places of the shell that a feature can fill. The last four hold one part only: the first that applies. */
export type SlotName =
  | 'headerActions'
  | 'headerTools'
  | 'banner'
  | 'page'
  | 'runFields'
  | 'runActions'
  | 'graphTools'
  | 'graphNote'
  | 'vertexActions'
  | 'besideSentence'
  | 'aboveSlider'
  | 'besideTree'
  | 'sideFoot'
  | 'sideColumn'
  | 'belowOptions'
  | 'secondPane'
  | 'graphFoot';

export interface SlotContent {
  readonly Component: ComponentType;
  when?(state: State): boolean;
}

/** A further section on the page of a tab. It is not about the open graph, so the header hides that graph's bounds. */
export interface PageSection {
  readonly tab: string;
  readonly id: string;
  readonly label: string;
  readonly Component: ComponentType;
}

/** A feature, with what it puts on the page. */
export interface Plugin extends Feature {
  /** What its tab shows, if that tab is of the kind `page`. */
  readonly Page?: ComponentType;
  readonly section?: PageSection;
  readonly dialogs?: Readonly<Record<string, ComponentType>>;
  readonly slots?: Partial<Record<SlotName, SlotContent>>;
  /** Shows why the bounds hold. It is called on a click on the bounds in the header. */
  explainBounds?(lab: Lab): void;
  /** The size of the largest bag of a tree that it shows beside the run's, so that both can have one scale. */
  largestBagBeside?(state: State): number | undefined;
  /** A finished run that the pictures show in place of the chosen one. Its overlay must give the last frame. */
  illustration?(state: State): Timeline | undefined;
  /** A run that it shows beside the chosen one, which exports then show too. */
  secondRun?(state: State): SecondRun | undefined;
  /** Connects it to the browser, once. */
  start?(app: App): void;
}

export interface App {
  readonly lab: Lab;
  readonly autosave: Autosave;
  readonly plugins: readonly Plugin[];
}

export const openSectionIn = (plugins: readonly Plugin[], { screen }: State): PageSection | undefined =>
  plugins.find(({ section }) => section?.tab === screen.tab && section.id === screen.section)?.section;
