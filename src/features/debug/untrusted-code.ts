import { DEFAULT_HEURISTIC_NAME } from '../../algorithms/own/heuristic';
import type { Heuristic } from '../../algorithms/params';
import type { Feature } from '../../lab/feature';
import { isTrusted } from '../../lab/options';
import type { State } from '../../lab/state';

/** The first of the workspace's heuristics that the user has neither written nor agreed to run. */
export function untrustedHeuristicIn(state: State): Heuristic | undefined {
  const { code, heuristics = [] } = state.workspace.settings;
  return [...(code === undefined ? [] : [{ name: DEFAULT_HEURISTIC_NAME, code }]), ...heuristics].find(
    (heuristic) => !isTrusted(state, heuristic.code),
  );
}

/** Opens the heuristic dialog when a workspace with untrusted code is opened, to ask whether the code may run. */
export const untrustedCodeFeature: Feature = {
  id: 'foreign code',
  settle: (state, before) =>
    state.workspace.id !== before.workspace.id && untrustedHeuristicIn(state)
      ? { screen: { ...state.screen, dialog: 'heuristic' } }
      : undefined,
};
