import { isBuilding } from '../../lab/building';
import { DEFAULT_MODE, type Feature, type Mode } from '../../lab/feature';
import { slice } from '../../lab/state';
import type { Phase, Step } from '../../trace/step';

/**
 * The handlers and the hint that the board provides for the graph's pane while it is mounted. They are passed through
 * the state so that the first screen does not have to load their code.
 */
interface BoardBridge {
  readonly press?: Mode['press'];
  readonly toggle?: (vertex: number) => void;
  readonly guide?: { readonly step: Step; readonly terms?: Phase['terms'] };
}

export const boardBridge = slice<BoardBridge>('builder', {});

const buildMode: Mode = {
  id: 'build',
  stopsRun: true,
  keepsSidePane: true,
  press: (lab, spot) => boardBridge.of(lab.state).press?.(lab, spot),
  clicks: {
    accepts: (_, { kind }) => kind === 'vertex',
    click: (lab, subject) => subject.kind === 'vertex' && boardBridge.of(lab.state).toggle?.(subject.vertex),
  },
};

export const builderFeature: Feature = {
  id: 'builder',
  // The run's own step would mark unfinished bags as faulty. So the overlay always replaces that step, even before the
  // board has loaded.
  overlay: {
    needs: (state) => [isBuilding(state), boardBridge.of(state).guide],
    draw(state, frame) {
      const { step = { sentence: [] }, terms } = boardBridge.of(state).guide ?? {};
      return isBuilding(state)
        ? { ...frame, step, phase: { ...frame.phase, terms, isLive: true } }
        : undefined;
    },
  },
  settle(state, before) {
    if (!isBuilding(state)) return state.mode === buildMode ? { mode: DEFAULT_MODE } : undefined;
    // The user may switch to another mode, for example to draw. Building resumes when that mode ends.
    return state.mode === DEFAULT_MODE || !isBuilding(before) ? { mode: buildMode } : undefined;
  },
};
