import { USUAL_NAME } from '../../algorithms/own/heuristic';
import type { Heuristic } from '../../algorithms/params';
import type { Feature } from '../../lab/feature';
import { isTrusted } from '../../lab/options';
import type { State } from '../../lab/state';

/** A heuristic that the workspace has brought, and that the user has neither written nor agreed to. */
export function foreignIn(state: State): Heuristic | undefined {
  const { code, heuristics = [] } = state.workspace.settings;
  return [...(code === undefined ? [] : [{ name: USUAL_NAME, code }]), ...heuristics].find(
    (one) => !isTrusted(state, one.code),
  );
}

/** Asks about the code of a workspace that has just been opened. */
export const foreignCodeFeature: Feature = {
  id: 'foreign code',
  settle: (state, before) =>
    state.workspace.id !== before.workspace.id && foreignIn(state)
      ? { screen: { ...state.screen, dialog: 'heuristic' } }
      : undefined,
};
