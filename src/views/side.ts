import { type Graph, vertexCount } from '../graph/graph';
import { READABLE_SIZE, zoomToFit } from '../picture/camera';
import { PALETTES } from '../picture/palette';
import type { Picture, Size } from '../picture/shapes';
import type { Frame, Timeline } from '../trace/timeline';
import { VIEWS } from './registry';
import type { Scene, View } from './view';

/** Past this many vertices, drawing the whole tree would slow each step, so its silhouette waits for the end. */
const MOST_VERTICES_WHOLE = 300;
/** Past this many, it could not be drawn at all. */
const MOST_VERTICES_CHOSEN = 1000;

/** The pictures of one run in the pane beside the graph. */
export class SidePictures {
  private readonly painters = new Map<View, (scene: Scene) => Picture>();
  /** By the step that they were judged on. */
  private readonly defaults = new Map<number, View>();

  constructor(
    private readonly graph: Graph,
    private readonly timeline: Timeline,
    private readonly pane: Size,
  ) {}

  /** The views to choose from. The last of all suits anything, so it is only a fallback. */
  choices(frame: Frame): View[] {
    const suited = VIEWS.filter((view) => view.pane === 'side' && view.suits(this.graph, frame));
    return suited.slice(
      0,
      vertexCount(this.graph) > MOST_VERTICES_CHOSEN ? 1 : Math.max(1, suited.length - 1),
    );
  }

  /** The chosen view, or else the first in which the run's end is readable, so that it does not change on the way. */
  viewOf(frame: Frame, chosen?: string): View {
    const choices = this.choices(frame);
    const wanted = choices.find(({ id }) => id === chosen) ?? (choices.length === 1 ? choices[0] : undefined);
    if (wanted) return wanted;
    if (vertexCount(this.graph) > MOST_VERTICES_WHOLE && !frame.isFinal) return choices[0];
    const { resultIndex } = this.timeline.run;
    const end = frame.index > resultIndex ? frame : this.timeline.result;
    const view = this.defaults.get(end.index) ?? this.mostReadable(choices, end);
    this.defaults.set(end.index, view);
    return view;
  }

  picture(view: View, scene: Scene): Picture {
    const paint = this.painters.get(view) ?? view.open(this.graph, this.timeline, this.pane);
    this.painters.set(view, paint);
    return paint(scene);
  }

  private mostReadable(choices: readonly View[], frame: Frame): View {
    const { graph, pane } = this;
    // What is at fault in a bag, or the part that it plays, shows only when it is written out.
    const isWrittenOut =
      frame.phase.unsound ||
      frame.bags.size === 0 ||
      [...frame.bags.values()].some(({ mark }) => mark && mark.kind !== 'sound');
    if (isWrittenOut) return choices[0];
    let best = { view: choices[0], size: 0 };
    for (const view of choices) {
      const { nameSize = 0, bounds } = this.picture(view, {
        drawing: { graph, positions: [] },
        frame,
        palette: PALETTES.light,
      });
      const size = nameSize * zoomToFit(bounds, pane);
      if (size >= READABLE_SIZE) return view;
      // Where none is readable, a later view must be clearly better.
      if (size > 1.3 * best.size) best = { view, size };
    }
    return best.view;
  }
}
