import { type RefObject, useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import { createStore, useStore } from 'zustand';
import type { TreeDecomposition } from '../../graph/decomposition';
import type { Point } from '../../graph/drawing';
import type { StrokeSpot } from '../../lab/feature';
import { optionsIn } from '../../lab/options';
import { overlap } from '../../layout/geometry';
import { shortNames } from '../../layout/text';
import type { Size } from '../../picture/shapes';
import { useGraph, useLab, useSelect, useWorkspace } from '../../ui/context';
import { cardSize, layOutBoard, MIN_ZOOM, nearestFreePlace, toFractions } from './board-layout';
import { boardBridge } from './building';
import {
  type Sketch,
  withBag,
  withLink,
  withoutBag,
  withoutLink,
  withoutVertex,
  withVertices,
} from './edits';
import { guideOf } from './guide';
import { applyIntent, type DragIntent } from './intent';
import { progressOf } from './progress';
import { saveEdit } from './saving';
import { type BoardDrag, type DropSurface, strokeOnGraph } from './strokes';

const NO_BAGS: TreeDecomposition = { bags: [], edges: [] };
const MIDDLE = { x: 0.5, y: 0.5 };
/** A drop within this many pixels of a card counts as a drop on that card. */
const DROP_MARGIN = 8;

/** The drag that is under way. It changes with every move of the pointer, so it is kept outside the lab. */
export const dragStore = createStore<{ drag?: BoardDrag; intent?: DragIntent }>(() => ({}));

function previewDrag(drag: BoardDrag | undefined): void {
  const { intent } = dragStore.getState();
  // An equal intent keeps its identity, so that the whole board does not render again on each move.
  const isSame = JSON.stringify(intent) === JSON.stringify(drag?.intent);
  dragStore.setState({ drag, intent: isSame ? intent : drag?.intent });
}

export type BoardModel = ReturnType<typeof useBoard>;

/** The board's bags, layout and selection, and the actions that edit them. */
export function useBoard(sheet: RefObject<HTMLElement | null>, pane: Size) {
  const lab = useLab();
  const graph = useGraph();
  const { id, settings } = useWorkspace();
  const given = useSelect(optionsIn).given ?? NO_BAGS;
  const labels = shortNames(graph.names);
  const storedPlaces = settings.given?.places;
  const layout = useMemo(
    () => layOutBoard(given, storedPlaces, labels, pane),
    [given, storedPlaces, labels, pane],
  );
  const progress = useMemo(() => progressOf(graph, given), [graph, given]);
  const zoom = Math.max(MIN_ZOOM, pane.w / layout.size.w);
  const sketch: Sketch = {
    bags: given.bags,
    edges: given.edges,
    places: layout.cards.map((card) => toFractions(card, layout.size)),
  };

  // A bag's index is valid only in the workspace where the bag was chosen, and Undo may have removed the bag.
  const [choice, setChoice] = useState<{ id: string; bag?: number; isJoining?: boolean }>();
  const [pointedBag, setPointedBag] = useState<number>();
  const ifBagExists = (bag: number | undefined) =>
    bag !== undefined && bag < given.bags.length ? bag : undefined;
  const chosen = choice?.id === id ? ifBagExists(choice.bag) : undefined;
  const joinSource = choice?.isJoining ? chosen : undefined;
  const choose = (bag?: number, isJoining = false) => setChoice({ id, bag, isJoining });
  const intent = useStore(dragStore, (state) => state.intent);

  const commitEdit = (next: Sketch, bag: number | undefined) => {
    if (next !== sketch) saveEdit(lab, next, next.places);
    choose(bag);
  };
  const placeFor = (members: readonly number[], near: Point) =>
    nearestFreePlace(layout, cardSize(members.map((v) => labels[v])), near);
  const addBag = (members: readonly number[]) => {
    const near = chosen === undefined ? MIDDLE : sketch.places[chosen];
    commitEdit(withBag(sketch, members, placeFor(members, near)), sketch.bags.length);
  };
  /** Adds the vertex to the chosen bag, or removes it. With no bag chosen, it goes into an empty or a new bag. */
  const toggle = (vertex: number) => {
    const bag = chosen ?? sketch.bags.findIndex(({ length }) => length === 0);
    if (bag < 0) addBag([vertex]);
    else if (sketch.bags[bag].includes(vertex)) commitEdit(withoutVertex(sketch, bag, vertex), bag);
    else commitEdit(withVertices(sketch, bag, [vertex]), bag);
  };

  const toBoardPoint = (client: Point): Point => {
    const { x, y } = sheet.current?.getBoundingClientRect() ?? client;
    return { x: (client.x - x) / zoom, y: (client.y - y) / zoom };
  };
  const surface: DropSurface = {
    hitTest(client) {
      const frame = sheet.current?.closest('.board-view')?.getBoundingClientRect();
      const { x, y } = client;
      if (!frame || x < frame.left || x > frame.right || y < frame.top || y > frame.bottom) return undefined;
      const point = { ...toBoardPoint(client), w: 0, h: 0 };
      const bag = layout.cards.findIndex((card) => overlap(card, point, DROP_MARGIN));
      return bag < 0 ? 'board' : bag;
    },
    preview: previewDrag,
    drop(drag, near) {
      const place =
        near && drag.intent.kind === 'loop'
          ? placeFor(drag.intent.vertices, near)
          : toFractions(toBoardPoint(drag.client), layout.size);
      const result = applyIntent(sketch, drag.intent, place);
      previewDrag(undefined);
      // A finger that slips while it taps makes a drag that does nothing. The bag must stay chosen then.
      commitEdit(result.sketch, result.chosen ?? (result.sketch === sketch ? chosen : undefined));
    },
  };

  // A stroke outlives the render in which it began, so it must call the handlers of the latest render.
  const hitTest = useEffectEvent((client: Point) => surface.hitTest(client));
  const drop = useEffectEvent((drag: BoardDrag, near?: Point) => surface.drop(drag, near));
  const tap = useEffectEvent((vertex?: number) => (vertex === undefined ? choose() : toggle(vertex)));
  useLayoutEffect(() => {
    const onGraph: DropSurface = {
      hitTest: (client) => hitTest(client),
      preview: previewDrag,
      drop: (drag, near) => drop(drag, near),
    };
    const press = (_: unknown, spot: StrokeSpot) => strokeOnGraph(onGraph, lab.state, spot, (v) => tap(v));
    boardBridge.set(lab, { press, toggle: (v) => tap(v) });
    return () => {
      previewDrag(undefined);
      boardBridge.set(lab, { press: undefined, toggle: undefined, guide: undefined });
    };
  }, [lab]);

  const shadedBag = ifBagExists(intent && 'bag' in intent ? intent.bag : pointedBag) ?? chosen;
  useLayoutEffect(
    () =>
      boardBridge.set(lab, { guide: guideOf(given, progress, { intent, shadedBag, chosen, joinSource }) }),
    [lab, given, progress, intent, shadedBag, chosen, joinSource],
  );

  return {
    graph,
    labels,
    sketch,
    layout,
    zoom,
    progress,
    surface,
    intent,
    chosen,
    joinSource,
    toBoardPoint,
    setPointedBag,
    choose,
    toggle,
    addBag,
    pressBag(bag: number) {
      if (joinSource === undefined) choose(bag === chosen ? undefined : bag);
      else commitEdit(withLink(sketch, joinSource, bag), bag);
    },
    removeBag: (bag: number) => commitEdit(withoutBag(sketch, bag), undefined),
    removeLink: (link: number) => commitEdit(withoutLink(sketch, link), chosen),
    tidy: () => saveEdit(lab, given),
  };
}
