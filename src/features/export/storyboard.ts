import type { Drawing } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { shorten } from '../../graph/words';
import { blendCameras, cameraFor, GRAPH_FRAMING } from '../../picture/camera';
import { type ExportSheet, roomOnSlide, sheetOf, type SheetPane, slideOf } from '../../picture/export/sheet';
import type { Palette } from '../../picture/palette';
import { type Picture, shapesOf, type Size } from '../../picture/shapes';
import { transitionTime, tweenPictures } from '../../picture/tween';
import { markOf } from '../../trace/marks';
import { plainText } from '../../trace/sentence';
import type { Step } from '../../trace/step';
import type { Frame, SecondRun, Timeline } from '../../trace/timeline';
import { remainderOf } from '../../views/drawing/remainder';
import { graphViewFor } from '../../views/graph-view';
import { SidePictures } from '../../views/side';
import { NONE_OPENED, type OpenedBags, type Painter, type Scene, type View } from '../../views/view';
import { marginalsPicture, tablePicture } from './table-picture';

/** What the exported pictures of a run show, and how. */
export interface StoryboardOptions {
  readonly title: string;
  readonly drawing: Drawing;
  readonly timeline: Timeline;
  readonly palette: Palette;
  readonly opened: OpenedBags;
  /** The id of the graph's view, if the user has chosen one. */
  readonly view?: string;
  readonly hidesEliminated?: boolean;
  /** The id of the decomposition's view, if the user has chosen one. */
  readonly treeView?: string;
  /**
   * The size on screen of the pane beside the graph, and of the second run's pane. The default view depends on this
   * size, and an export has the view that is on screen.
   */
  readonly paneOnScreen?: Size;
  readonly secondPaneOnScreen?: Size;
  readonly parts: 'both' | 'graph' | 'tree';
  readonly withSentence: boolean;
  /** The run's name, if the pictures must show it: beside a second run, or when the user has steered the run. */
  readonly runName?: string;
  readonly second?: SecondRun;
  /** The size of the largest bag of both runs, so that their trees have one scale. */
  readonly largestBagBeside?: number;
}

type PicturePane = SheetPane & Size & { readonly picture: Picture };

/** An export of a whole run shows at most this many steps, which limits its size and the time to make it. */
export const MAX_EXPORTED_STEPS = 200;
/** How long each frame of a transition lasts. Shorter frames make a smoother but larger GIF. */
const MS_PER_FRAME = 60;
const MS_FOR_LAST_STEP = 3500;
/** How long the layout may compute before it lets the page respond. */
const MS_PER_SLICE = 30;
/** At this zoom, the smallest font of a table is 6 pt on a slide. */
const MIN_TABLE_ZOOM = 0.97;

/** The steps that an export of a whole run shows: all of them, or an even sample with the first and the last. */
export const stepsToShow = ({ lastIndex }: Timeline): number[] =>
  lastIndex < MAX_EXPORTED_STEPS
    ? range(lastIndex + 1)
    : range(MAX_EXPORTED_STEPS).map((i) => Math.round((i * lastIndex) / (MAX_EXPORTED_STEPS - 1)));

const hasTable = ({ marks = [] }: Step) => marks.some(({ kind }) => kind === 'table' || kind === 'beliefs');

/** The size of each picture on a sheet. A larger graph gets a sheet in the shape of a slide. */
function paneSizeFor({ drawing: { graph }, parts }: StoryboardOptions): Size {
  if (graph.names.join('').length <= 30) return { w: 460, h: 380 };
  return parts === 'tree' ? { w: 1180, h: 540 } : { w: 620, h: 540 };
}

/** How many pictures a slide has, and the share of its width that a table has beside them. */
interface SlideLayout {
  readonly pictures: number;
  readonly tableShare?: number;
}

/**
 * The layouts of a slide with a table, from the narrowest table to the widest. A network gets no layout with two
 * pictures, because the bars on its graph would be too small beside both the tree and the table.
 */
const tableLayoutsFor = ({ drawing }: StoryboardOptions): SlideLayout[] => [
  ...(drawing.graph.network ? [] : [{ pictures: 2, tableShare: 0.42 }]),
  { pictures: 1, tableShare: 0.5 },
  { pictures: 1, tableShare: 0.66 },
  { pictures: 0, tableShare: 1 },
];

const layoutWithoutTable = ({ parts, second }: StoryboardOptions): SlideLayout => ({
  pictures: (parts === 'both' ? 2 : 1) + (second ? 1 : 0),
});

/**
 * The options for each of two runs that are shown side by side. As on screen, the second run has one picture: its tree,
 * or else its graph. If it shows its graph, the first run's tree is left out too.
 */
function splitIntoTwoRuns(
  options: StoryboardOptions,
  second: SecondRun,
): [StoryboardOptions, StoryboardOptions] {
  const parts = options.parts === 'both' && second.showsGraph ? 'graph' : options.parts;
  const first = { ...options, parts, largestBagBeside: second.largestBag };
  const ofSecondRun = {
    timeline: second.timeline,
    runName: second.name,
    opened: NONE_OPENED,
    paneOnScreen: options.secondPaneOnScreen,
    second: undefined,
  };
  return [first, { ...first, ...ofSecondRun, parts: parts === 'graph' ? 'graph' : 'tree' }];
}

function sizesOnSlide({ withSentence }: StoryboardOptions, { pictures, tableShare = 0 }: SlideLayout) {
  const { w, h } = roomOnSlide(pictures + (tableShare > 0 ? 1 : 0), withSentence);
  return {
    picture: { w: ((1 - tableShare) * w) / Math.max(1, pictures), h },
    table: { w: tableShare * w, h },
  };
}

/** Makes the sheets of a run for export, from the same pictures as the screen. A sheet is one page or GIF frame. */
export class Storyboard {
  private readonly options: StoryboardOptions;
  private readonly second?: Storyboard;
  private readonly paneSize: Size;
  private readonly side: SidePictures;
  /** Chooses the view as the screen does. */
  private readonly sideOnScreen: SidePictures;
  private readonly painters = new Map<View, Painter>();
  /** If any step has a table, all sheets of a run keep a pane for it, so that they have one size. */
  private readonly hasTables: boolean;

  constructor(givenOptions: StoryboardOptions, purpose: 'sheets' | 'slides' = 'sheets', paneSize?: Size) {
    const [options, secondOptions] = givenOptions.second
      ? splitIntoTwoRuns(givenOptions, givenOptions.second)
      : [givenOptions];
    this.options = options;
    const {
      drawing: { graph },
      timeline,
    } = options;
    this.hasTables = options.parts === 'both' && timeline.run.steps.some(hasTable);
    const layout = this.hasTables ? tableLayoutsFor(options)[0] : layoutWithoutTable(options);
    this.paneSize =
      paneSize ?? (purpose === 'slides' ? sizesOnSlide(options, layout).picture : paneSizeFor(options));
    this.second = secondOptions && new Storyboard(secondOptions, purpose, this.paneSize);
    this.side = new SidePictures(graph, timeline, this.paneSize);
    this.sideOnScreen = options.paneOnScreen
      ? new SidePictures(graph, timeline, options.paneOnScreen)
      : this.side;
  }

  /**
   * Computes the tree's layout for a step in short slices of time, with a `pause` between them. The first step of a run
   * needs the most work.
   */
  async prepare(
    step: number,
    pause: () => Promise<void>,
    shown = this.options.timeline.frameAt(step),
  ): Promise<this> {
    const { drawing, timeline, palette, parts } = this.options;
    for (const frame of parts === 'graph' ? [] : [timeline.result, shown])
      while (!this.side.pictureWithin(MS_PER_SLICE, this.sideView(frame), { drawing, frame, palette }))
        await pause();
    await this.second?.prepare(this.options.second?.frameBeside(step).index ?? 0, pause);
    return this;
  }

  /**
   * A step as one sheet. With `isStandalone`, the sheet is a single figure and shows the whole tree. Otherwise it is
   * part of a run, and the camera follows the current step as it does on screen.
   */
  still(step: number, isStandalone: boolean, frame = this.options.timeline.frameAt(step)): ExportSheet {
    return this.sheet(frame, this.panes(frame, isStandalone), !isStandalone);
  }

  /** A step as a slide. A table keeps a readable font size, so a wide table replaces one picture or both. */
  slide(step: number): ExportSheet {
    const { options } = this;
    const frame = options.timeline.frameAt(step);
    const table = markOf(frame, 'table');
    const beliefs = markOf(frame, 'beliefs');
    const slide = (panes: (SheetPane & Size)[]) => slideOf(panes, this.sentence(frame), options.palette);
    const hasKnownMarginal = beliefs?.turns.some((turn) => turn <= beliefs.turn);
    const showsTable = this.hasTables && (table !== undefined || hasKnownMarginal);
    if (!showsTable)
      return slide(this.panes(frame, false, sizesOnSlide(options, layoutWithoutTable(options)).picture));
    const layouts = tableLayoutsFor(options);
    const tableIn = (layout: SlideLayout) => this.tablePane(frame, sizesOnSlide(options, layout).table);
    const layout =
      layouts.find((tried) => tableIn(tried).camera.zoom >= MIN_TABLE_ZOOM) ?? layouts[layouts.length - 1];
    const [graph, tree] = this.panes(frame, false, sizesOnSlide(options, layout).picture);
    // A table belongs to a bag of the tree, and marginals belong to the variables of the graph.
    const pictures = [[], [table ? tree : graph], [graph, tree]][layout.pictures];
    return slide([...pictures, tableIn(layout)]);
  }

  /**
   * The sheets of the whole run, with the transitions between its steps. Each comes with how long it is shown, and with
   * the fraction of the run that is done.
   */
  *film(): Generator<{ sheet: ExportSheet; ms: number; progress: number }> {
    const { timeline } = this.options;
    const steps = stepsToShow(timeline);
    const msPerStep = steps.length > 80 ? 700 : 1300;
    let before: { frame: Frame; panes: PicturePane[]; views: string } | undefined;
    for (const [i, step] of steps.entries()) {
      const frame = timeline.frameAt(step);
      const panes = this.panes(frame, false);
      const views = this.viewsKeyAt(frame);
      const progress = i / steps.length;
      if (before?.frame.index === step - 1 && before.views === views) {
        const { panes: oldPanes } = before;
        const count = Math.floor(transitionTime(before.frame, frame) / MS_PER_FRAME);
        const tweens = panes.map(({ picture }, p) => tweenPictures(oldPanes[p].picture, picture));
        for (let k = 1; k < count; k++) {
          const t = k / count;
          const between = panes.map((pane, p) => ({
            ...pane,
            shapes: tweens[p](t),
            camera: blendCameras(oldPanes[p].camera, pane.camera, t),
          }));
          yield { sheet: this.sheet(frame, between), ms: MS_PER_FRAME, progress };
        }
      }
      yield { sheet: this.sheet(frame, panes), ms: frame.isLast ? MS_FOR_LAST_STEP : msPerStep, progress };
      before = { frame, panes, views };
    }
  }

  /** A key for the views that show a frame. A transition is animated only between frames with the same key. */
  private viewsKeyAt(frame: Frame): string {
    const beside = this.options.second?.frameBeside(frame.index);
    return [
      this.graphView(frame).id,
      this.sideView(frame).id,
      beside && this.second?.viewsKeyAt(beside),
    ].join();
  }

  private sideView = (frame: Frame) => this.sideOnScreen.viewOf(frame, this.options.treeView);

  private graphView(frame: Frame): View {
    const { drawing, timeline, view, hidesEliminated } = this.options;
    return graphViewFor(
      drawing.graph,
      view,
      hidesEliminated ? remainderOf(drawing.graph, timeline, frame) : undefined,
    );
  }

  private paintGraph(view: View, scene: Scene): Picture {
    const paint =
      this.painters.get(view) ?? view.open(scene.drawing.graph, this.options.timeline, this.paneSize);
    this.painters.set(view, paint);
    return paint(scene);
  }

  private panes(frame: Frame, isStandalone: boolean, size = this.paneSize): PicturePane[] {
    const { title, drawing, palette, opened, parts, hidesEliminated, runName, second, largestBagBeside } =
      this.options;
    const graphView = this.graphView(frame);
    const paneOf = (name: string, view: View): PicturePane => {
      const scene = { drawing, frame, palette, opened, hidesEliminated, largestBagBeside };
      const picture = view === graphView ? this.paintGraph(view, scene) : this.side.picture(view, scene);
      const camera = cameraFor(picture, size, isStandalone || picture.gutter ? GRAPH_FRAMING : view.framing);
      return {
        ...size,
        picture,
        title: shorten(name, 48),
        shapes: shapesOf(picture),
        camera,
        legend: picture.legend,
      };
    };
    const graphTitle = runName && parts === 'graph' ? `${runName} on ${title}` : title;
    return [
      ...(parts === 'tree' ? [] : [paneOf(graphTitle, graphView)]),
      ...(parts === 'graph' ? [] : [paneOf(runName ?? frame.phase.title, this.sideView(frame))]),
      ...((second && this.second?.panes(second.frameBeside(frame.index), isStandalone, size)) ?? []),
    ];
  }

  /** With `room`, the table leaves out the rows that do not fit. Without it, the table shrinks. */
  private tablePane(frame: Frame, room?: Size): SheetPane & Size {
    const { drawing, palette } = this.options;
    const table = markOf(frame, 'table');
    const beliefs = markOf(frame, 'beliefs');
    const picture =
      beliefs && !table
        ? marginalsPicture(drawing.graph, beliefs, palette, room)
        : tablePicture(drawing.graph, table, palette, room);
    const camera = cameraFor(picture, room ?? this.paneSize, { maxZoom: 1.2 });
    const title = table?.table.title ?? (beliefs ? 'Marginals' : '');
    return { ...(room ?? this.paneSize), title, shapes: shapesOf(picture), camera, legend: picture.legend };
  }

  private sentence(frame: Frame): string | undefined {
    const { drawing, withSentence } = this.options;
    const names = drawing.graph.names.map((name) => shorten(name, 24));
    return withSentence ? plainText(frame.step.sentence, names) : undefined;
  }

  private sheet(frame: Frame, panes: readonly SheetPane[], isInRun = true): ExportSheet {
    const table = this.hasTables && (isInRun || hasTable(frame.step)) ? [this.tablePane(frame)] : [];
    return sheetOf([...panes, ...table], this.paneSize, this.sentence(frame), this.options.palette);
  }
}
