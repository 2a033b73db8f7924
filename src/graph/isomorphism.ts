import { adjacent, edgeCount, edges, type Graph, vertexCount } from './graph';

/** An integer hash: the finaliser of MurmurHash3, after an offset so that 0 does not hash to 0. */
function hashInteger(value: number): number {
  let bits = (value + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/**
 * Colour refinement. In each round, a vertex's new colour is a hash of its own colour and its neighbours' colours,
 * until no colour class splits. An isomorphism that preserves the initial colours also preserves the final colours.
 */
function refineColours({ offsets, targets }: Graph, initial: Int32Array): Int32Array {
  const colours = initial.slice();
  for (let classes = 0; ;) {
    const hashes = colours.map(hashInteger);
    for (let v = 0; v < colours.length; v++) {
      let sum = hashInteger(hashes[v]);
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) sum = (sum + hashes[targets[arc]]) | 0;
      colours[v] = sum;
    }
    const { size } = new Set(colours);
    if (size <= classes) return colours;
    classes = size;
  }
}

/** A hash of a multiset of colours: their order does not matter. */
const hashColours = (colours: Int32Array) =>
  colours.reduce((sum, colour) => (sum + hashInteger(colour)) | 0, 0);
const stableColours = (graph: Graph) => refineColours(graph, new Int32Array(vertexCount(graph)));

/** A hash that is equal for isomorphic graphs, and differs for most other pairs of graphs. */
export const isomorphismHashOf = (graph: Graph): number => hashColours(stableColours(graph));

/**
 * Finds an isomorphism from `a` to `b`, by individualisation and refinement (McKay, 1981). Entry v of the result is the
 * image of v. The map is checked edge by edge, so a hash collision cannot make it wrong. Returns undefined if there is
 * no isomorphism, or if the search has tried `maxGuesses` images without success.
 */
export function findIsomorphism(a: Graph, b: Graph, maxGuesses = Infinity): Int32Array | undefined {
  if (vertexCount(a) !== vertexCount(b) || edgeCount(a) !== edgeCount(b)) return undefined;
  const individualise = (graph: Graph, colours: Int32Array, v: number) =>
    refineColours(graph, colours.with(v, hashInteger(colours[v])));
  let guesses = 0;

  function extend(coloursA: Int32Array, coloursB: Int32Array): Int32Array | undefined {
    if (hashColours(coloursA) !== hashColours(coloursB)) return undefined;
    // Find a vertex that shares its colour with another. If there is none, the colours determine the map.
    const v = coloursA.findIndex((colour, u) => coloursA.includes(colour, u + 1));
    if (v < 0) {
      const image = coloursA.map((colour) => coloursB.indexOf(colour));
      const isIsomorphism =
        !image.includes(-1) && edges(a).every(([u, w]) => adjacent(b, image[u], image[w]));
      return isIsomorphism ? image : undefined;
    }
    const nextColoursA = individualise(a, coloursA, v);
    for (let w = 0; w < coloursB.length; w++) {
      if (coloursB[w] !== coloursA[v]) continue;
      if (guesses++ >= maxGuesses) return undefined;
      const image = extend(nextColoursA, individualise(b, coloursB, w));
      if (image) return image;
    }
    return undefined;
  }
  return extend(stableColours(a), stableColours(b));
}
