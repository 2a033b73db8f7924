import { isBuilding } from '../../lab/building';
import { type Feature, LOOKING, type Mode } from '../../lab/feature';
import { slice } from '../../lab/state';
import type { Phase, Step } from '../../trace/step';

/** What the board lends to the graph's pane while it is on screen. So none of it is needed for the first screen. */
interface Lent {
  readonly press?: Mode['press'];
  readonly toggle?: (vertex: number) => void;
  readonly guide?: { readonly step: Step; readonly terms?: Phase['terms'] };
}

export const lent = slice<Lent>('builder', {});

const buildMode: Mode = {
  id: 'build',
  stopsRun: true,
  keepsSidePane: true,
  press: (lab, spot) => lent.of(lab.state).press?.(lab, spot),
  clicks: {
    accepts: (_, { kind }) => kind === 'vertex',
    click: (lab, subject) => subject.kind === 'vertex' && lent.of(lab.state).toggle?.(subject.vertex),
  },
};

export const builderFeature: Feature = {
  id: 'builder',
  // The run marks unfinished work as faulty, so its step never shows here, not even before the board has loaded.
  overlay: {
    needs: (state) => [isBuilding(state), lent.of(state).guide],
    draw(state, frame) {
      const { step = { sentence: [] }, terms } = lent.of(state).guide ?? {};
      return isBuilding(state)
        ? { ...frame, step, phase: { ...frame.phase, terms, isLive: true } }
        : undefined;
    },
  },
  settle(state, before) {
    if (!isBuilding(state)) return state.mode === buildMode ? { mode: LOOKING } : undefined;
    // The user may turn to another mode meanwhile, for example to draw, and comes back when that ends.
    return state.mode === LOOKING || !isBuilding(before) ? { mode: buildMode } : undefined;
  },
};
