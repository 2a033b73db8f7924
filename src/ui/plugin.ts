import type { ComponentType } from 'react';
import type { Feature } from '../lab/feature';
import type { Lab } from '../lab/lab';
import type { Autosave } from '../lab/persistence/autosave';
import type { State } from '../lab/state';
import type { SecondRun, Timeline } from '../trace/timeline';

/**
 * The places in the shell that a feature can fill with a component. Most slots show the components of all features. The
 * last four show only the first component that applies, in place of their default content.
 */
export type SlotName =
  | 'headerActions'
  | 'headerTools'
  | 'banner'
  | 'bannerTools'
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
  /** Whether the component is shown in this state. Without `when`, it is always shown. */
  when?(state: State): boolean;
}

/**
 * An extra section on the page of a tab. A section is not about the open graph, so the header hides that graph's bounds
 * while the section is open.
 */
export interface PageSection {
  readonly tab: string;
  readonly id: string;
  readonly label: string;
  readonly Component: ComponentType;
}

/** A feature together with its user interface. */
export interface Plugin extends Feature {
  /** The content of the plugin's tab, if that tab is of the kind `page`. */
  readonly Page?: ComponentType;
  readonly section?: PageSection;
  readonly dialogs?: Readonly<Record<string, ComponentType>>;
  readonly slots?: Partial<Record<SlotName, SlotContent>>;
  /** Shows the evidence for the bounds. It is called when the user clicks the bounds in the header. */
  explainBounds?(this: void, lab: Lab): void;
  /**
   * If the plugin shows a second tree beside the run's tree: the size of its largest bag, so that both trees can be
   * drawn to the same scale.
   */
  largestBagBeside?(state: State): number | undefined;
  /**
   * A finished run that the pictures show in place of the chosen run. The plugin's `overlay` must then return the last
   * frame of this run.
   */
  illustration?(state: State): Timeline | undefined;
  /** A run that the plugin shows beside the chosen run. Exports then show both runs. */
  secondRun?(state: State): SecondRun | undefined;
  /** Connects the plugin to the browser, for example by adding event listeners. It is called once, at start-up. */
  start?(app: App): void;
}

export interface App {
  readonly lab: Lab;
  readonly autosave: Autosave;
  readonly plugins: readonly Plugin[];
}

export const openSectionIn = (plugins: readonly Plugin[], { screen }: State): PageSection | undefined =>
  plugins.find(({ section }) => section?.tab === screen.tab && section.id === screen.section)?.section;
