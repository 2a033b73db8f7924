import { type TreeDecomposition, widthOf } from '../../graph/decomposition';
import { mark, type Mark } from '../../trace/marks';
import { list, mouseOrTouch, name, say, type Sentence, set } from '../../trace/sentence';
import type { Phase, Step } from '../../trace/step';
import { areJoined } from './edits';
import type { DragIntent } from './intent';
import { hasNonEmptyBag, type SketchProgress } from './progress';

/** The index of the class colour that is closest to the colour of the bags on the board. */
const BAG_COLOUR = 1;

/** The user's current interaction with the board. */
export interface BoardInteraction {
  readonly intent?: DragIntent;
  /** The bag to shade on the graph: the one that is dragged to or from, pointed at, or chosen. */
  readonly shadedBag?: number;
  /** The bag into which a click or a tap on a vertex puts that vertex. */
  readonly chosen?: number;
  /** The bag that was chosen when the user pressed Join. It is set until the second bag is chosen. */
  readonly joinSource?: number;
}

function describeIntent(sketch: TreeDecomposition, intent: DragIntent): Sentence {
  switch (intent.kind) {
    case 'carry':
      return sketch.bags.length > 0
        ? say`Drop ${name(intent.vertex)} into a bag, or beside the bags to start a new one.`
        : say`Drop ${name(intent.vertex)} on the dotted board to start a bag.`;
    case 'add':
      return sketch.bags[intent.bag]?.includes(intent.vertex)
        ? say`Bag ${intent.bag + 1} already contains ${name(intent.vertex)}.`
        : say`Let go to put ${name(intent.vertex)} into bag ${intent.bag + 1}.`;
    case 'new-bag':
      return say`Let go to start a new bag with ${name(intent.vertex)}.`;
    case 'loop':
      return intent.vertices.length > 0
        ? say`Let go to make the bag ${set(intent.vertices)}.`
        : say`Go around the vertices that the bag should contain.`;
    case 'join':
      return areJoined(sketch, intent.bag, intent.other)
        ? say`Bags ${intent.bag + 1} and ${intent.other + 1} are already joined.`
        : say`Let go to join bags ${intent.bag + 1} and ${intent.other + 1}.`;
    case 'move':
      return say`Drag on to another bag to join the two, or let go to move bag ${intent.bag + 1} here.`;
    case 'take-out':
      return say`Let go to take ${name(intent.vertex)} out of bag ${intent.bag + 1}.`;
  }
}

/** A hint that names the most urgent thing to do next. */
export function describeNextMove(sketch: TreeDecomposition, progress: SketchProgress): Sentence {
  const { missing, uncovered, disconnected, componentCount, cycle } = progress;
  if (cycle.length > 0)
    return say`The bags must form a tree. If cycles were allowed, one bag for each edge would give every graph width 1. Remove a dashed link.`;
  if (!hasNonEmptyBag(sketch) && missing.length === 0)
    return say`The graph has no vertices. Draw some first.`;
  if (!hasNonEmptyBag(sketch))
    return say`Draw a loop around some vertices to make a bag, or drag a vertex ${sketch.bags.length > 0 ? 'into the empty bag' : 'to the dotted board'}.`;
  if (componentCount > 1)
    return say`Drag from one bag to another to join them. All the bags must form one tree.`;
  if (disconnected.length > 0)
    return say`The bags that contain ${name(disconnected[0])} are not connected. Add ${name(disconnected[0])} to the bags between them, or change the links.`;
  if (uncovered.length > 0)
    return say`No bag contains both ${list(uncovered[0])} yet. Draw another loop, or drag a vertex into a bag.`;
  if (missing.length > 0) return say`No bag contains ${name(missing[0])} yet. Drag it into a bag.`;
  const width = widthOf(sketch);
  return say`This is a tree decomposition of width ${width}, so the treewidth is at most ${width}.`;
}

/** The hint, and the marks on the graph. While all bags are empty, nothing is marked as still to do. */
export function guideOf(
  sketch: TreeDecomposition,
  progress: SketchProgress,
  { intent, shadedBag, chosen, joinSource }: BoardInteraction,
): { step: Step; terms: Phase['terms'] } {
  const marks: Mark[] = [];
  if (hasNonEmptyBag(sketch)) {
    marks.push(mark('candidate', progress.disconnected));
    if (progress.uncovered.length > 0) marks.push({ kind: 'uncovered', edges: progress.uncovered });
  }
  if (intent?.kind === 'loop') marks.push(mark('picked', intent.vertices));
  else if (shadedBag !== undefined && sketch.bags[shadedBag].length > 0)
    marks.push({
      kind: 'region',
      vertices: sketch.bags[shadedBag],
      term: `bag ${shadedBag + 1}`,
      colour: BAG_COLOUR,
    });
  if (intent && 'vertex' in intent) marks.push(mark('picked', [intent.vertex]));

  let sentence = describeNextMove(sketch, progress);
  if (chosen !== undefined)
    sentence = say`${sentence} ${mouseOrTouch('Clicking', 'Tapping')} a vertex adds it to bag ${chosen + 1}.`;
  if (joinSource !== undefined) sentence = say`Choose the bag to join to bag ${joinSource + 1}.`;
  if (intent) sentence = describeIntent(sketch, intent);
  return { step: { sentence, marks }, terms: { candidate: 'its bags are not connected', picked: '' } };
}
