import type { Drawing } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { shorten } from '../../graph/words';
import { blendCameras, cameraFor, GRAPH_FRAMING } from '../../picture/camera';
import { roomOnSlide, type Sheet, sheetOf, type SheetPane, slideOf } from '../../picture/export/sheet';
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
import { NONE_OPENED, type Opened, type Painter, type Scene, type View } from '../../views/view';
import { marginalsPicture, tablePicture } from './table-picture';

export interface Setting {
  readonly title: string;
  readonly drawing: Drawing;
  readonly timeline: Timeline;
  readonly palette: Palette;
  readonly opened: Opened;
  /** The id of the graph's view, if the user has chosen one. */
  readonly view?: string;
  readonly hidesEliminated?: boolean;
  /** The id of the decomposition's view, if the user has chosen one. */
  readonly treeView?: string;
  readonly parts: 'both' | 'graph' | 'tree';
  readonly withSentence: boolean;
  /** The run's name, where the pictures must say whose they are: beside a second run, or if it was steered. */
  readonly runName?: string;
  readonly second?: SecondRun;
  readonly largestBagBeside?: number;
}

type Pane = SheetPane & Size & { readonly picture: Picture };

export const MOST_FRAMES = 200;
const MS_PER_FRAME = 60;
const MS_PER_SLICE = 30;
/** At this zoom, the smallest type of a table is 6 pt on a slide. */
const LEAST_TABLE_ZOOM = 0.97;

/** The steps that an export of a whole run shows: all of them, or an even sample with the first and the last. */
export const stepsToShow = ({ lastIndex }: Timeline): number[] =>
  lastIndex < MOST_FRAMES
    ? range(lastIndex + 1)
    : range(MOST_FRAMES).map((i) => Math.round((i * lastIndex) / (MOST_FRAMES - 1)));

const hasTable = ({ marks = [] }: Step) => marks.some(({ kind }) => kind === 'table' || kind === 'beliefs');

/** The size of each picture on a sheet. A larger graph gets a sheet in the shape of a slide. */
function paneFor({ drawing: { graph }, parts }: Setting): Size {
  if (graph.names.join('').length <= 30) return { w: 460, h: 380 };
  return parts === 'tree' ? { w: 1180, h: 540 } : { w: 620, h: 540 };
}

/** How many pictures a slide has, and the share of its width that a table has beside them. */
interface SlideLayout {
  readonly pictures: number;
  readonly tableShare?: number;
}

/** From the narrowest table to the widest. A network's graph has bars, which would be too small beside both the others. */
const tableLayoutsFor = ({ drawing }: Setting): SlideLayout[] => [
  ...(drawing.graph.network ? [] : [{ pictures: 2, tableShare: 0.42 }]),
  { pictures: 1, tableShare: 0.5 },
  { pictures: 1, tableShare: 0.66 },
  { pictures: 0, tableShare: 1 },
];

const plainLayoutFor = ({ parts, second }: Setting): SlideLayout => ({
  pictures: (parts === 'both' ? 2 : 1) + (second ? 1 : 0),
});

/** As on screen, the second run has one picture: its tree, or else its graph in the place of both trees. */
function sideBySide(setting: Setting, second: SecondRun): [Setting, Setting] {
  const parts = setting.parts === 'both' && second.showsGraph ? 'graph' : setting.parts;
  const first = { ...setting, parts, largestBagBeside: second.largestBag };
  const own = { timeline: second.timeline, runName: second.name, opened: NONE_OPENED, second: undefined };
  return [first, { ...first, ...own, parts: parts === 'graph' ? 'graph' : 'tree' }];
}

function sizesOnSlide({ withSentence }: Setting, { pictures, tableShare = 0 }: SlideLayout) {
  const { w, h } = roomOnSlide(pictures + (tableShare > 0 ? 1 : 0), withSentence);
  return {
    picture: { w: ((1 - tableShare) * w) / Math.max(1, pictures), h },
    table: { w: tableShare * w, h },
  };
}

/** Makes the sheets of a run from the same pictures as the screen. */
export class Storyboard {
  private readonly setting: Setting;
  private readonly second?: Storyboard;
  private readonly pane: Size;
  private readonly side: SidePictures;
  private readonly painters = new Map<View, Painter>();
  /** If any step has a table, all sheets of a run keep a pane for it, so that they have one size. */
  private readonly hasTables: boolean;

  constructor(given: Setting, purpose: 'sheets' | 'slides' = 'sheets', pane?: Size) {
    const [setting, ofSecond] = given.second ? sideBySide(given, given.second) : [given];
    this.setting = setting;
    const {
      drawing: { graph },
      timeline,
    } = setting;
    this.hasTables = setting.parts === 'both' && timeline.run.steps.some(hasTable);
    const layout = this.hasTables ? tableLayoutsFor(setting)[0] : plainLayoutFor(setting);
    this.pane = pane ?? (purpose === 'slides' ? sizesOnSlide(setting, layout).picture : paneFor(setting));
    this.second = ofSecond && new Storyboard(ofSecond, purpose, this.pane);
    this.side = new SidePictures(graph, timeline, this.pane);
  }

  /** Lays out the tree of a step in slices, with a `pause` between them. The first step needs the most work. */
  async prepare(step: number, pause: () => Promise<void>): Promise<this> {
    const { drawing, timeline, palette, parts } = this.setting;
    for (const frame of parts === 'graph' ? [] : [timeline.result, timeline.frameAt(step)])
      while (!this.side.pictureWithin(MS_PER_SLICE, this.sideView(frame), { drawing, frame, palette }))
        await pause();
    await this.second?.prepare(this.setting.second?.frameBeside(step).index ?? 0, pause);
    return this;
  }

  /** A figure to stand alone has the whole tree. In a run, the camera follows the work as it does on screen. */
  still(step: number, whole: boolean, frame = this.setting.timeline.frameAt(step)): Sheet {
    return this.sheet(frame, this.panes(frame, whole), !whole);
  }

  /** A step as a slide. A table keeps its size of type, so a wide one takes the place of a picture, or of both. */
  slide(step: number): Sheet {
    const { setting } = this;
    const frame = setting.timeline.frameAt(step);
    const table = markOf(frame, 'table');
    const beliefs = markOf(frame, 'beliefs');
    const slide = (panes: (SheetPane & Size)[]) => slideOf(panes, this.sentence(frame), setting.palette);
    if (!this.hasTables || !(table ?? beliefs?.turns.some((turn) => turn <= beliefs.turn)))
      return slide(this.panes(frame, false, sizesOnSlide(setting, plainLayoutFor(setting)).picture));
    const layouts = tableLayoutsFor(setting);
    const tableIn = (layout: SlideLayout) => this.tablePane(frame, sizesOnSlide(setting, layout).table);
    const layout =
      layouts.find((tried) => tableIn(tried).camera.zoom >= LEAST_TABLE_ZOOM) ?? layouts[layouts.length - 1];
    const [graph, tree] = this.panes(frame, false, sizesOnSlide(setting, layout).picture);
    // A table belongs to a bag of the tree, and marginals belong to the variables of the graph.
    const pictures = [[], [table ? tree : graph], [graph, tree]][layout.pictures];
    return slide([...pictures, tableIn(layout)]);
  }

  /** The whole run, with the transitions between its steps, and how long each sheet stays. */
  *film(): Generator<{ sheet: Sheet; ms: number; share: number }> {
    const { timeline } = this.setting;
    const steps = stepsToShow(timeline);
    let before: { frame: Frame; panes: Pane[]; views: string } | undefined;
    for (const [i, step] of steps.entries()) {
      const frame = timeline.frameAt(step);
      const panes = this.panes(frame, false);
      const views = this.viewsAt(frame);
      const share = i / steps.length;
      if (before?.frame.index === step - 1 && before.views === views) {
        const { panes: old } = before;
        const count = Math.floor(transitionTime(before.frame, frame) / MS_PER_FRAME);
        const moves = panes.map(({ picture }, p) => tweenPictures(old[p].picture, picture));
        for (let k = 1; k < count; k++) {
          const t = k / count;
          const between = panes.map((pane, p) => ({
            ...pane,
            shapes: moves[p](t),
            camera: blendCameras(old[p].camera, pane.camera, t),
          }));
          yield { sheet: this.sheet(frame, between), ms: MS_PER_FRAME, share };
        }
      }
      yield {
        sheet: this.sheet(frame, panes),
        ms: frame.isLast ? 3500 : steps.length > 80 ? 700 : 1300,
        share,
      };
      before = { frame, panes, views };
    }
  }

  private viewsAt(frame: Frame): string {
    const beside = this.setting.second?.frameBeside(frame.index);
    return [this.graphView(frame).id, this.sideView(frame).id, beside && this.second?.viewsAt(beside)].join();
  }

  private sideView = (frame: Frame) => this.side.viewOf(frame, this.setting.treeView);

  private graphView(frame: Frame): View {
    const { drawing, timeline, view, hidesEliminated } = this.setting;
    return graphViewFor(
      drawing.graph,
      view,
      hidesEliminated ? remainderOf(drawing.graph, timeline, frame) : undefined,
    );
  }

  private paintGraph(view: View, scene: Scene): Picture {
    const paint = this.painters.get(view) ?? view.open(scene.drawing.graph, this.setting.timeline, this.pane);
    this.painters.set(view, paint);
    return paint(scene);
  }

  private panes(frame: Frame, whole: boolean, size = this.pane): Pane[] {
    const { title, drawing, palette, opened, parts, hidesEliminated, runName, second, largestBagBeside } =
      this.setting;
    const graphView = this.graphView(frame);
    const paneOf = (name: string, view: View): Pane => {
      const scene = { drawing, frame, palette, opened, hidesEliminated, largestBagBeside };
      const picture = view === graphView ? this.paintGraph(view, scene) : this.side.picture(view, scene);
      const camera = cameraFor(picture, size, whole || picture.gutter ? GRAPH_FRAMING : view.framing);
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
      ...((second && this.second?.panes(second.frameBeside(frame.index), whole, size)) ?? []),
    ];
  }

  /** With `room`, the table leaves out the rows that do not fit. Without it, the table shrinks. */
  private tablePane(frame: Frame, room?: Size): SheetPane & Size {
    const { drawing, palette } = this.setting;
    const table = markOf(frame, 'table');
    const beliefs = markOf(frame, 'beliefs');
    const picture =
      beliefs && !table
        ? marginalsPicture(drawing.graph, beliefs, palette, room)
        : tablePicture(drawing.graph, table, palette, room);
    const camera = cameraFor(picture, room ?? this.pane, { mostZoom: 1.2 });
    const title = table?.table.title ?? (beliefs ? 'Marginals' : '');
    return { ...(room ?? this.pane), title, shapes: shapesOf(picture), camera, legend: picture.legend };
  }

  private sentence(frame: Frame): string | undefined {
    const { drawing, withSentence } = this.setting;
    const names = drawing.graph.names.map((name) => shorten(name, 24));
    return withSentence ? plainText(frame.step.sentence, names) : undefined;
  }

  private sheet(frame: Frame, panes: readonly SheetPane[], isInRun = true): Sheet {
    const table = this.hasTables && (isInRun || hasTable(frame.step)) ? [this.tablePane(frame)] : [];
    return sheetOf([...panes, ...table], this.pane, this.sentence(frame), this.setting.palette);
  }
}
