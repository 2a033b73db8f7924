import { paintedKindOf } from '../../algorithms/painted';
import { type Command, DEFAULT_MODE, type Feature, type Mode } from '../../lab/feature';
import { jobIn } from '../../lab/jobs';
import { showsPictures } from '../../lab/screen';
import { graphIn, slice, type State } from '../../lab/state';

interface PaintBrush {
  /** The index of the set that is being painted, by default the last. An index past the last set means a new set. */
  readonly chosen?: number;
  /** The vertices that the current stroke has passed. */
  readonly stroke?: readonly number[];
}

export const brush = slice<PaintBrush>('paint', {});

export const PAINT_MODE = 'paint';

export const isPainting = ({ run }: State): boolean => paintedKindOf(run.algorithm.id) !== undefined;

export const NEW_SET: Command = {
  label: 'Paint a new set',
  keys: ['S'],
  group: 'Drawing',
  enabled: (state) => showsPictures(state) && state.mode.id === PAINT_MODE,
  run: (lab) => brush.set(lab, { chosen: Infinity }),
};

export const paintFeature: Feature = {
  id: 'paint',
  commands: [NEW_SET],
  // A job loads the mode's code on demand, to keep it off the first screen.
  jobs: (state) =>
    isPainting(state)
      ? [{ id: PAINT_MODE, needs: [], work: async () => (await import('./paint-mode')).paintMode }]
      : [],
  settle(state, before) {
    // Painting replaces the default mode. It also replaces a mode that asks about the next step, since that mode has
    // nothing to ask here.
    const isReplaceable =
      state.mode === DEFAULT_MODE || (isPainting(state) && state.mode.asksAfter !== undefined);
    const controlsMode = isReplaceable || state.mode.id === PAINT_MODE;
    const loadedMode = isPainting(state) ? jobIn<Mode>(state, PAINT_MODE)?.output : undefined;
    const hasContextChanged =
      graphIn(state) !== graphIn(before) ||
      state.workspace.id !== before.workspace.id ||
      state.workspace.settings.algorithm !== before.workspace.settings.algorithm;
    return {
      mode: controlsMode ? (loadedMode ?? DEFAULT_MODE) : state.mode,
      ...(hasContextChanged && brush.changed(state, { chosen: undefined, stroke: undefined })),
    };
  },
};
