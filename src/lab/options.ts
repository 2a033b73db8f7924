import type { Algorithm, Walkthrough } from '../algorithms/algorithm';
import { codeOfHeuristic } from '../algorithms/own/heuristic';
import {
  type Heuristic,
  type Options,
  type ParamName,
  paramsThat,
  resolveParams,
} from '../algorithms/params';
import { ALGORITHMS, algorithmsFor, findWalkthrough } from '../algorithms/registry';
import type { Settings, Workspace } from '../formats/workspace/document';
import type { Lab } from './lab';
import { areSame, type State } from './state';
import type { Storage } from './storage';

const TRUSTED = 'treewidth-lab:trusted:1';
const MAX_TRUSTED = 20;

export function trustedIn({ local }: Storage): string[] {
  try {
    const stored: unknown = JSON.parse(local.get(TRUSTED) ?? '[]');
    return Array.isArray(stored) ? stored.filter((code) => typeof code === 'string') : [];
  } catch {
    return [];
  }
}

/** Whether the user has written this code or agreed to run it. Only such code is ever sent to a worker. */
export const isTrusted = ({ trusted, heuristics }: State, code: string | undefined): boolean =>
  code !== undefined &&
  (trusted.includes(code) || heuristics.some((kept) => kept.code === code && !kept.isUnread));

/** The named heuristics that this workspace can use: those that came with it, and the user's own. */
export function namedHeuristics({ workspace, heuristics }: State): Heuristic[] {
  const attached = workspace.settings.heuristics ?? [];
  return [
    ...heuristics.filter(({ name }) => attached.every((heuristic) => heuristic.name !== name)),
    ...attached,
  ].map(({ name, code }) => ({ name, code }));
}

export function trust(lab: Lab, code: string): void {
  const trusted = [...new Set([code, ...lab.state.trusted, ...trustedIn(lab.storage)])];
  lab.storage.local.set(TRUSTED, JSON.stringify(trusted.slice(0, MAX_TRUSTED)));
  lab.set({ trusted });
}

/** What the stepper shows: the algorithm of the settings, or the first one if that does not apply. */
export function chosenAlgorithm({ settings, drawing }: Workspace): Walkthrough {
  const chosen = findWalkthrough(settings.algorithm);
  return chosen && (chosen.applies?.(drawing.graph) ?? true) ? chosen : ALGORITHMS[0];
}

interface Resolved {
  readonly needs: readonly unknown[];
  readonly options: Options;
  /** The algorithms that can give a bound with these options. */
  readonly ready: readonly Algorithm[];
}

const resolved = new WeakMap<Settings, Resolved>();

function resolve(state: State): Resolved {
  const {
    settings,
    drawing: { graph },
  } = state.workspace;
  const code = isTrusted(state, settings.code) ? settings.code : undefined;
  const needs = [graph, code, state.heuristics, state.trusted];
  const known = resolved.get(settings);
  if (known && areSame(known.needs, needs)) return known;
  const heuristics = namedHeuristics(state).filter((heuristic) => isTrusted(state, heuristic.code));
  const options = { ...resolveParams(settings, graph), code, heuristics };
  const ready = algorithmsFor(graph, options, settings.algorithm);
  const from = ready.find(
    ({ id, bound, kind }) => id === settings.from && bound === 'upper' && kind !== 'refinement',
  )?.id;
  const tree = ready.find(({ id, bound }) => id === settings.tree && bound === 'upper')?.id;
  const fresh = { needs, options: { ...options, from, tree }, ready };
  resolved.set(settings, fresh);
  return fresh;
}

/** The settings as an algorithm takes them, without code that the user has not agreed to. */
export const optionsIn = (state: State): Options => resolve(state).options;

export const readyAlgorithms = (state: State): readonly Algorithm[] => resolve(state).ready;

/**
 * Values that keep their identity for as long as these parameters are unchanged, for use in a job's `needs`. A
 * resolved list is made anew with each change of the settings, so the stored list stands in for it.
 */
export const stableParamValues = (state: State, names: readonly ParamName[]): unknown[] =>
  names.map(
    (name) =>
      (typeof optionsIn(state)[name] === 'object' ? state.workspace.settings : optionsIn(state))[name],
  );

/** The source of each user-written heuristic among these algorithms. */
export const codesIn = (state: State, ...ids: (string | undefined)[]): unknown[] =>
  ids.map((id) => codeOfHeuristic(optionsIn(state), id));

const STEERING = paramsThat(({ onlySteers }) => onlySteers);

/** The parameters that an algorithm's result depends on. */
export const resultParams = ({ takes }: Walkthrough): ParamName[] =>
  takes.filter((name) => !STEERING.includes(name));

/** The options without the user's start vertex and choices, and without `from`, so that the result is the algorithm's own. */
export const withoutUserChoices = (options: Options): Options => ({
  ...options,
  ...Object.fromEntries(STEERING.map((name) => [name, undefined])),
  from: undefined,
});
