import { adjacent, edgeCount, edges, type Graph, vertexCount } from './graph';

/** The finaliser of MurmurHash3, after an offset that keeps 0 from staying 0. */
function scrambled(value: number): number {
  let bits = (value + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/**
 * Colour refinement: a vertex's next colour is a hash of its own and its neighbours' colours, until no class
 * splits. An isomorphism that keeps the first colours also keeps the last.
 */
function refined({ offsets, targets }: Graph, first: Int32Array): Int32Array {
  const colours = first.slice();
  for (let classes = 0; ;) {
    const hashes = colours.map(scrambled);
    for (let v = 0; v < colours.length; v++) {
      let sum = scrambled(hashes[v]);
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) sum = (sum + hashes[targets[arc]]) | 0;
      colours[v] = sum;
    }
    const { size } = new Set(colours);
    if (size <= classes) return colours;
    classes = size;
  }
}

const sumOf = (colours: Int32Array) => colours.reduce((sum, colour) => (sum + scrambled(colour)) | 0, 0);
const stableColours = (graph: Graph) => refined(graph, new Int32Array(vertexCount(graph)));

/** A number that is equal for isomorphic graphs, and for most others is not. */
export const invariantOf = (graph: Graph): number => sumOf(stableColours(graph));

/**
 * Maps the vertices of `a` to those of `b` so that edges go to edges, by individualisation and refinement (McKay,
 * 1981). The map is checked edge by edge, so a collision of hashes cannot make it wrong. After `mostGuesses` it gives up.
 */
export function findIsomorphism(a: Graph, b: Graph, mostGuesses = Infinity): Int32Array | undefined {
  if (vertexCount(a) !== vertexCount(b) || edgeCount(a) !== edgeCount(b)) return undefined;
  const singledOut = (graph: Graph, colours: Int32Array, v: number) =>
    refined(graph, colours.with(v, scrambled(colours[v])));
  let guesses = 0;

  function extend(inA: Int32Array, inB: Int32Array): Int32Array | undefined {
    if (sumOf(inA) !== sumOf(inB)) return undefined;
    const v = inA.findIndex((colour, u) => inA.includes(colour, u + 1));
    if (v < 0) {
      const image = inA.map((colour) => inB.indexOf(colour));
      const isRight = !image.includes(-1) && edges(a).every(([u, w]) => adjacent(b, image[u], image[w]));
      return isRight ? image : undefined;
    }
    const nextInA = singledOut(a, inA, v);
    for (let w = 0; w < inB.length; w++) {
      const image = inB[w] === inA[v] && guesses++ < mostGuesses && extend(nextInA, singledOut(b, inB, w));
      if (image) return image;
    }
    return undefined;
  }
  return extend(stableColours(a), stableColours(b));
}
