import type { TreeDecomposition } from '../../graph/decomposition';
import type { Point } from '../../graph/drawing';
import { ascending, type Edge } from '../../graph/graph';

/** An unfinished decomposition. Its links (the edges between the bags) need not form a tree. */
export interface Sketch extends TreeDecomposition {
  /** The centre of each bag, as fractions of the board's width and height. */
  readonly places: readonly Point[];
}

// If `withVertices` or `withLink` changes nothing, it returns the same sketch, so no step to undo is recorded.

export const withBag = (
  { bags, edges, places }: Sketch,
  members: readonly number[],
  place: Point,
): Sketch => ({
  bags: [...bags, members.toSorted(ascending)],
  edges,
  places: [...places, place],
});

/** Removes a bag and its links. The index of each later bag falls by one. */
export function withoutBag({ bags, edges, places }: Sketch, bag: number): Sketch {
  const renumbered = (id: number) => (id > bag ? id - 1 : id);
  return {
    bags: bags.toSpliced(bag, 1),
    edges: edges.filter((edge) => !edge.includes(bag)).map(([a, b]): Edge => [renumbered(a), renumbered(b)]),
    places: places.toSpliced(bag, 1),
  };
}

export function withVertices(sketch: Sketch, bag: number, vertices: readonly number[]): Sketch {
  const members = [...new Set([...sketch.bags[bag], ...vertices])].sort(ascending);
  return members.length > sketch.bags[bag].length
    ? { ...sketch, bags: sketch.bags.with(bag, members) }
    : sketch;
}

export const withoutVertex = (sketch: Sketch, bag: number, vertex: number): Sketch => ({
  ...sketch,
  bags: sketch.bags.with(
    bag,
    sketch.bags[bag].filter((v) => v !== vertex),
  ),
});

export const areJoined = ({ edges }: TreeDecomposition, a: number, b: number): boolean =>
  edges.some(([from, to]) => (from === a && to === b) || (from === b && to === a));

export const withLink = (sketch: Sketch, a: number, b: number): Sketch =>
  a === b || areJoined(sketch, a, b) ? sketch : { ...sketch, edges: [...sketch.edges, [a, b]] };

export const withoutLink = (sketch: Sketch, link: number): Sketch => ({
  ...sketch,
  edges: sketch.edges.toSpliced(link, 1),
});

export const withBagAt = (sketch: Sketch, bag: number, place: Point): Sketch => ({
  ...sketch,
  places: sketch.places.with(bag, place),
});
