import { adjacent, type Edge, type Graph, vertexCount } from '../../graph/graph';
import { Landmarks, landmarksOf } from '../../trace/landmarks';
import { type Frame, type SecondRun, Timeline } from '../../trace/timeline';
import { largestBagSize } from '../../views/bags/bag-look';
import { withMarkedFill } from './annotate';

/** A run's fill edges: the pairs that share a bag but are not adjacent in the graph, each as v × n + w with v < w. */
function fillKeysOf(graph: Graph, { result }: Timeline): Set<number> {
  const n = vertexCount(graph);
  const keys = new Set<number>();
  for (const bag of result.bags.values()) {
    // Two vertices that are both in the parent bag are handled there.
    const inParent = new Set(result.bags.get(bag.parent)?.vertices);
    for (const v of bag.vertices) {
      if (!inParent.has(v))
        for (const w of bag.vertices)
          if (v !== w && !adjacent(graph, v, w)) keys.add(Math.min(v, w) * n + Math.max(v, w));
    }
  }
  return keys;
}

/**
 * Two runs on one graph, with each step of the first run matched to a step of the second, so that one slider moves
 * both.
 */
export class Pairing {
  /**
   * The first step of the first run at which the second run chooses differently. `vertices` has the vertex of each run,
   * and is absent if a run splits bags and so picks no vertices.
   */
  readonly firstDifference?: {
    readonly step: number;
    readonly vertices: Edge | undefined;
    readonly verb: string;
  };
  /** For each run, the fill edges that the other run does not have. */
  readonly exclusiveFill: readonly [Edge[], Edge[]];
  /** For each step of the first run, the size of the bag at the matching step of the second run. */
  readonly secondBagSizes: readonly number[];
  /**
   * The step at which the run with the larger width first exceeds the other run's final `width`, with a bag of `size`
   * vertices. `isFirst` is set if the first run has the larger width. Absent if the widths are equal.
   */
  readonly widthExceeded?: {
    readonly step: number;
    readonly isFirst: boolean;
    readonly size: number;
    readonly width: number;
  };
  /** The size of the largest bag that either run ends with. */
  readonly largestBag: number;
  private readonly landmarks: readonly [Landmarks, Landmarks];
  /** Whether both runs number all vertices before they eliminate any, as graph searches do. */
  private readonly areBothSearches: boolean;

  constructor(
    graph: Graph,
    private readonly first: Timeline,
    readonly second: Timeline,
  ) {
    const n = vertexCount(graph);
    this.largestBag = Math.max(largestBagSize(first.result.bags), largestBagSize(second.result.bags));
    this.landmarks = [landmarksOf(first), landmarksOf(second)];
    const [a, b] = this.landmarks;
    const [firstFill, secondFill] = [first, second].map((timeline) => fillKeysOf(graph, timeline));
    const without = (keys: Set<number>, others: Set<number>) =>
      [...keys].flatMap((key): Edge[] => (others.has(key) ? [] : [[Math.floor(key / n), key % n]]));
    this.exclusiveFill = [without(firstFill, secondFill), without(secondFill, firstFill)];

    this.areBothSearches = [a, b].every(
      ({ picks, eliminations }) => picks.length === n && n > 0 && picks[n - 1].step < eliminations[0].first,
    );
    const picks = this.landmarks.map((landmarks) =>
      this.areBothSearches
        ? landmarks.picks
        : landmarks.eliminations.map(({ vertex, first: step }) => ({ vertex, step })),
    );
    const turn = picks[0].findIndex(({ vertex }, i) => i < picks[1].length && picks[1][i].vertex !== vertex);
    const commitment = a.commitments.find(
      ({ vertices }, i) => String(vertices) !== String(b.commitments[i]?.vertices),
    );
    if (turn >= 0)
      this.firstDifference = {
        step: picks[0][turn].step,
        vertices: [picks[0][turn].vertex, picks[1][turn].vertex],
        verb: this.areBothSearches ? 'numbers' : 'eliminates',
      };
    else if (commitment && picks.some(({ length }) => length === 0))
      this.firstDifference = { step: commitment.step, vertices: undefined, verb: '' };

    this.secondBagSizes = a.bagSizes.map((_, index) => b.bagSizes[this.indexBeside(index)]);
    const widths = [first, second].map(({ result }) => result.value ?? 0);
    const isFirst = widths[0] > widths[1];
    const width = Math.min(...widths);
    const sizes = isFirst ? a.bagSizes : this.secondBagSizes;
    // A run that splits bags begins with large bags, so its larger width is certain only at its last step.
    const step =
      (isFirst ? a : b).eliminations.length > 0
        ? sizes.findIndex((size) => size > width + 1)
        : first.run.resultIndex;
    if (widths[0] !== widths[1])
      this.widthExceeded = {
        step: step < 0 ? first.run.resultIndex : step,
        isFirst,
        width,
        size: step < 0 || step === first.run.resultIndex ? Math.max(...widths) + 1 : sizes[step],
      };
  }

  frameBeside = (index: number): Frame => this.second.frameAt(this.indexBeside(index));

  secondRun = (name: string, showsGraph: boolean): SecondRun => ({
    name,
    showsGraph,
    timeline: this.second,
    largestBag: this.largestBag,
    frameBeside: (step) =>
      withMarkedFill(this.frameBeside(step), this.exclusiveFill[1], 'fill of this run only'),
  });

  /**
   * The step of the second run that is at the same turn as this step of the first run. If a run eliminates no vertices,
   * there are no turns to match, and the step at the same fraction of the run is taken.
   */
  private indexBeside(index: number): number {
    const { first, second } = this;
    const [a, b] = this.landmarks;
    if (index >= first.run.resultIndex) return second.run.resultIndex;
    if (a.eliminations.length === 0 || b.eliminations.length === 0)
      return Math.round((index * second.run.resultIndex) / first.run.resultIndex);
    const turn = a.eliminations.findLastIndex((elimination) => elimination.first <= index);
    if (turn >= b.eliminations.length) return second.run.resultIndex;
    if (turn >= 0) {
      // Within a turn, the last two steps are matched from the end, and the others from the beginning.
      const firstTurn = a.eliminations[turn];
      const secondTurn = b.eliminations[turn];
      if (index >= firstTurn.last) return secondTurn.last;
      if (index === firstTurn.last - 1 && index > firstTurn.first) return secondTurn.last - 1;
      return Math.min(secondTurn.first + index - firstTurn.first, secondTurn.last - 1);
    }
    // No vertex is eliminated yet, so the runs are matched by the vertices that they have numbered.
    const pick = this.areBothSearches ? a.picks.findLastIndex(({ step }) => step <= index) : -1;
    if (pick < 0) return 0;
    const end = second.endOfIteration(b.picks[pick].step);
    return index >= first.endOfIteration(a.picks[pick].step)
      ? end
      : Math.min(end, b.picks[pick].step + index - a.picks[pick].step);
  }
}
