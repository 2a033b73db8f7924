import { type Graph, vertexCount } from '../graph/graph';
import { READABLE_SIZE, zoomToFit } from '../picture/camera';
import { PALETTES } from '../picture/palette';
import type { Picture, Size } from '../picture/shapes';
import type { Frame, Timeline } from '../trace/timeline';
import { hasMarkedBags } from './bags/bag-look';
import { VIEWS } from './registry';
import type { Painter, Scene, View } from './view';

/** With more vertices, drawing the whole tree would slow each step, so the first view is the default until the end. */
const MAX_VERTICES_FOR_WHOLE_TREE = 300;
/** With more vertices, the whole tree cannot be drawn at all, so only the first view is offered. */
const MAX_VERTICES_FOR_CHOICE = 1000;

/** The pictures of one run in the pane beside the graph. */
export class SidePictures {
  private readonly painters = new Map<View, Painter>();
  /** The default views, by the index of the frame on which their readability was judged. */
  private readonly defaults = new Map<number, View>();

  constructor(
    private readonly graph: Graph,
    private readonly timeline: Timeline,
    private readonly pane: Size,
  ) {}

  /** The views that the user can choose from. The last view suits anything, so it is offered only if no other suits. */
  choices(frame: Frame): View[] {
    const suited = VIEWS.filter((view) => view.pane === 'side' && view.suits(this.graph, frame));
    const hasChoice = !suited[0].replacesOthers && vertexCount(this.graph) <= MAX_VERTICES_FOR_CHOICE;
    return suited.slice(0, hasChoice ? Math.max(1, suited.length - 1) : 1);
  }

  /**
   * The view that the user has chosen, or else the default. The default is the first view in which the end of the run
   * is readable. It is judged on the end so that it does not change during the run.
   */
  viewOf(frame: Frame, chosen?: string): View {
    const choices = this.choices(frame);
    const wanted =
      choices.find(({ id }) => id === chosen) ??
      choices.find((view) => choices.length === 1 || view.isBestFor?.(frame));
    if (wanted) return wanted;
    if (vertexCount(this.graph) > MAX_VERTICES_FOR_WHOLE_TREE && !frame.isFinal) return choices[0];
    const { resultIndex } = this.timeline.run;
    const end = frame.index > resultIndex ? frame : this.timeline.result;
    const view = this.defaults.get(end.index) ?? this.firstReadable(choices, end);
    this.defaults.set(end.index, view);
    return choices.includes(view) ? view : choices[0];
  }

  /** The picture, or undefined if it cannot be prepared in `ms` milliseconds. The next call continues the work. */
  pictureWithin(ms: number, view: View, scene: Scene): Picture | undefined {
    const painter = this.painterOf(view);
    return scene.frame && painter.prepare?.(scene.frame, ms) === false ? undefined : painter(scene);
  }

  picture(view: View, scene: Scene): Picture {
    return this.painterOf(view)(scene);
  }

  private painterOf(view: View): Painter {
    const painter = this.painters.get(view) ?? view.open(this.graph, this.timeline, this.pane);
    this.painters.set(view, painter);
    return painter;
  }

  private firstReadable(choices: readonly View[], frame: Frame): View {
    const { graph, pane } = this;
    if (frame.phase.unsound || frame.bags.size === 0 || hasMarkedBags(frame.bags)) return choices[0];
    const isReadable = (view: View) => {
      const scene = { drawing: { graph, positions: [] }, frame, palette: PALETTES.light };
      const { nameSize = 0, bounds } = this.picture(view, scene);
      return nameSize * zoomToFit(bounds, pane) >= READABLE_SIZE;
    };
    return choices.find((view) => view.fitsAnyPane ?? isReadable(view)) ?? choices[0];
  }
}
