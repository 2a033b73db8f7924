import { adjacent, type Edge, type Graph, vertexCount } from '../../graph/graph';
import { type Frame, type SecondRun, Timeline } from '../../trace/timeline';
import { Landmarks, landmarksOf } from '../../trace/landmarks';
import { largestSize } from '../../views/bags/bag-look';
import { withMarkedFill } from './annotate';

/** The pairs that a run's bags join and the graph does not, as v × n + w with v < w. */
function fillKeysOf(graph: Graph, { result }: Timeline): Set<number> {
  const n = vertexCount(graph);
  const keys = new Set<number>();
  for (const bag of result.bags.values()) {
    const above = new Set(result.bags.get(bag.parent)?.vertices);
    for (const v of bag.vertices) {
      if (!above.has(v))
        for (const w of bag.vertices)
          if (v !== w && !adjacent(graph, v, w)) keys.add(Math.min(v, w) * n + Math.max(v, w));
    }
  }
  return keys;
}

/** Two runs on one graph, kept in step by the first one's slider. */
export class Pairing {
  /** The first step of the first run at which the second does something else. */
  readonly parting?: { readonly step: number; readonly vertices: Edge | undefined; readonly verb: string };
  /** For each run, the fill edges that only it has. */
  readonly only: readonly [Edge[], Edge[]];
  /** For each step of the first run, the size of the bag that the second is at. */
  readonly otherSizes: readonly number[];
  /** The step at which the run that ends wider first makes a bag that is larger than any of the other's. */
  readonly passing?: {
    readonly step: number;
    readonly isFirst: boolean;
    readonly size: number;
    readonly width: number;
  };
  /** The size of the largest bag that either run ends with. */
  readonly largestBag: number;
  private readonly marks: readonly [Landmarks, Landmarks];
  private readonly bothNumber: boolean;

  constructor(
    graph: Graph,
    private readonly first: Timeline,
    readonly second: Timeline,
  ) {
    const n = vertexCount(graph);
    this.largestBag = Math.max(largestSize(first.result.bags), largestSize(second.result.bags));
    const [a, b] = (this.marks = [landmarksOf(first), landmarksOf(second)]);
    const [ours, theirs] = [first, second].map((timeline) => fillKeysOf(graph, timeline));
    const without = (keys: Set<number>, others: Set<number>) =>
      [...keys].flatMap((key): Edge[] => (others.has(key) ? [] : [[Math.floor(key / n), key % n]]));
    this.only = [without(ours, theirs), without(theirs, ours)];

    this.bothNumber = [a, b].every(
      ({ picks, eliminations }) => picks.length === n && n > 0 && picks[n - 1].step < eliminations[0].first,
    );
    const picks = this.marks.map((marks) =>
      this.bothNumber ? marks.picks : marks.eliminations.map(({ vertex, first: step }) => ({ vertex, step })),
    );
    const turn = picks[0].findIndex(({ vertex }, i) => i < picks[1].length && picks[1][i].vertex !== vertex);
    const commitment = a.commitments.find(
      ({ vertices }, i) => String(vertices) !== String(b.commitments[i]?.vertices),
    );
    if (turn >= 0)
      this.parting = {
        step: picks[0][turn].step,
        vertices: [picks[0][turn].vertex, picks[1][turn].vertex],
        verb: this.bothNumber ? 'numbers' : 'eliminates',
      };
    else if (commitment && picks.some(({ length }) => length === 0))
      this.parting = { step: commitment.step, vertices: undefined, verb: '' };

    this.otherSizes = a.bagSizes.map((_, index) => b.bagSizes[this.indexBeside(index)]);
    const widths = [first, second].map(({ result }) => result.value ?? 0);
    const isFirst = widths[0] > widths[1];
    const width = Math.min(...widths);
    const sizes = isFirst ? a.bagSizes : this.otherSizes;
    // Splitting begins with large bags, and loses by stopping.
    const step =
      (isFirst ? a : b).eliminations.length > 0
        ? sizes.findIndex((size) => size > width + 1)
        : first.run.resultIndex;
    if (widths[0] !== widths[1])
      this.passing = {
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
    frameBeside: (step) => withMarkedFill(this.frameBeside(step), this.only[1], 'fill of this run only'),
  });

  /** The second run's step at the same turn as a step of the first. Runs of unlike kinds go by their share done. */
  private indexBeside(index: number): number {
    const { first, second } = this;
    const [a, b] = this.marks;
    if (index >= first.run.resultIndex) return second.run.resultIndex;
    if (a.eliminations.length === 0 || b.eliminations.length === 0)
      return Math.round((index * second.run.resultIndex) / first.run.resultIndex);
    const turn = a.eliminations.findLastIndex((elimination) => elimination.first <= index);
    if (turn >= b.eliminations.length) return second.run.resultIndex;
    if (turn >= 0) {
      const own = a.eliminations[turn];
      const other = b.eliminations[turn];
      return index >= own.last
        ? other.last
        : index === own.last - 1 && index > own.first
          ? other.last - 1
          : Math.min(other.first + index - own.first, other.last - 1);
    }
    const pick = this.bothNumber ? a.picks.findLastIndex(({ step }) => step <= index) : -1;
    if (pick < 0) return 0;
    const end = second.endOfIteration(b.picks[pick].step);
    return index >= first.endOfIteration(a.picks[pick].step)
      ? end
      : Math.min(end, b.picks[pick].step + index - a.picks[pick].step);
  }
}
