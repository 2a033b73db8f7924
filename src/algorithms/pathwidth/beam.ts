// A sweep is an order in which to visit the vertices. Its frontier is the set of visited vertices that have an
// unvisited neighbour, and its width is the largest size of the frontier. N[S] is S together with its neighbours.
//
// Beam search for a narrow sweep. It builds the sweep from its end: if S is the set of the last vertices, then the
// frontier before them is N(S) \ S, of size |N[S]| − |S|. Level i holds sets S of i vertices, and the next level
// adds one vertex to each. If no level has to drop a set, the search is exhaustive.
//
// Two facts keep the levels small, and lose no solution:
// - If a vertex does not enlarge the frontier, it can be added at once, and no other vertex need be tried. This is
//   because |N[S]| − |S| is submodular (Coudert, Mazauric and Nisse, 2016).
// - Two sets of one size with the same N[S] are equally good, since such free additions lead both to the same set.
import { adjacencyMatrix, popCount, wordsFor } from '../../graph/bits';
import { type Graph, neighbours, vertexCount } from '../../graph/graph';
import { shuffle } from '../../graph/random';
import { SetTable, withCapacity } from '../elimination/set-table';
import type { Budget } from '../budget';

/** The sets of one size. A set is identified by its index in `reached`. */
interface BeamLevel {
  /** N[S] for each set S. */
  readonly reached: SetTable;
  /** The sets S as bit sets, one after another in the same order as in `reached`. */
  readonly members: Int32Array;
  /** The move that made each set, encoded as (index of its parent set in the previous level) × n + (added vertex). */
  readonly moves: Int32Array;
  /** Whether this level or an earlier one left out a set because the beam was full. If so, failure proves nothing. */
  readonly hasDropped: boolean;
}

/** For the memory limit: the estimated size of one number in a plain array, spare capacity included. */
const BYTES_PER_MOVE = 12;

export class BeamSearch {
  private readonly n: number;
  private readonly words: number;
  /** N[v] for each vertex v, row after row. */
  private readonly rows: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly random: () => number,
    private readonly budget: Budget,
  ) {
    this.n = vertexCount(graph);
    this.words = wordsFor(this.n);
    this.rows = adjacencyMatrix(graph);
    for (let v = 0; v < this.n; v++) this.rows[v * this.words + (v >> 5)] |= 1 << v;
  }

  /**
   * Searches for a sweep of at most this width, and keeps at most `beamWidth` sets in each level. Returns 'none' if it
   * has proved that there is no such sweep, and 'unknown' if a wider beam might find one.
   */
  find(width: number, beamWidth: number): Int32Array | 'none' | 'unknown' {
    const empty = new Int32Array(this.words);
    let level: BeamLevel = {
      reached: new SetTable(this.words),
      members: empty,
      moves: empty,
      hasDropped: false,
    };
    level.reached.add(empty, 0);
    const history: Int32Array[] = [];
    let historyBytes = 0;
    for (let size = 0; size < this.n; size++) {
      // The next level is built beside this one, and is about as large.
      const heldBytes = historyBytes + 2 * (level.reached.bytes + level.members.byteLength);
      level = this.nextLevel(level, this.movesByFrontier(level, size, width, heldBytes), beamWidth);
      if (level.reached.size === 0) return level.hasDropped ? 'unknown' : 'none';
      history.push(level.moves);
      historyBytes += level.moves.byteLength;
    }
    return this.sweepFrom(history);
  }

  /**
   * Reads a sweep from the moves of all levels. The added vertices in reverse order are already a sweep, but one that
   * jumps about in the graph. The returned sweep passes through the same bags from the other end, and visits each
   * vertex at its first bag. It is no wider, and it spreads along the edges, which is easier to follow.
   */
  private sweepFrom(history: readonly Int32Array[]): Int32Array {
    let set = 0;
    const added = history.toReversed().map((moves) => {
      const move = moves[set];
      set = Math.floor(move / this.n);
      return move % this.n;
    });
    return Int32Array.from(new Set(added.reverse().flatMap((v) => [v, ...neighbours(this.graph, v)])));
  }

  /** The moves that are worth trying from the sets of this size, grouped by the size of the frontier after the move. */
  private movesByFrontier(
    { reached, members }: BeamLevel,
    size: number,
    width: number,
    heldBytes: number,
  ): number[][] {
    const { n, words } = this;
    const lists = Array.from({ length: width + 1 }, (): number[] => []);
    const gains = new Int32Array(n);
    let count = 0;
    for (let set = 0; set < reached.size; set++) {
      this.budget.checkMemory(heldBytes + BYTES_PER_MOVE * count);
      const at = set * words;
      let frontier = -size;
      for (let k = 0; k < words; k++) frontier += popCount(reached.sets[at + k]);
      // The gain of a move is the number of vertices that are new in N[S]. The frontier grows by the gain minus 1.
      const maxGain = width + 1 - frontier;
      // The first vertex that does not enlarge the frontier, or −1. If there is one, it is the only move to try.
      let free = -1;
      for (let v = 0; v < n && free < 0; v++) {
        // A vertex that is already in the set gets a gain that is too large to be chosen.
        gains[v] = members[at + (v >> 5)] & (1 << v) ? n + width + 2 : this.gainOf(v, reached.sets, at);
        if (gains[v] <= 1) free = v;
      }
      const end = free < 0 ? n : free + 1;
      for (let v = Math.max(free, 0); v < end; v++) {
        if (gains[v] > maxGain) continue;
        lists[frontier + gains[v] - 1].push(set * n + v);
        count++;
      }
    }
    return lists;
  }

  /**
   * |N[v] \ R| for the bit set R at offset `at`. It loops over the words or over v's neighbours, whichever are fewer.
   */
  private gainOf(v: number, sets: Int32Array, at: number): number {
    const { words, rows } = this;
    const { offsets, targets } = this.graph;
    let gain = 0;
    if (words <= offsets[v + 1] - offsets[v]) {
      for (let k = 0; k < words; k++) gain += popCount(rows[v * words + k] & ~sets[at + k]);
      return gain;
    }
    for (let i = offsets[v]; i < offsets[v + 1]; i++)
      gain += ~(sets[at + (targets[i] >> 5)] >> targets[i]) & 1;
    return gain + (~(sets[at + (v >> 5)] >> v) & 1);
  }

  /** Makes the moves, those with the smallest frontier first, until the beam is full. */
  private nextLevel(level: BeamLevel, lists: number[][], beamWidth: number): BeamLevel {
    const { n, words, rows } = this;
    const reached = new SetTable(words);
    const union = new Int32Array(words);
    const moves: number[] = [];
    let members = new Int32Array(words);
    for (const list of lists) {
      // The order matters only in the list that may be cut short.
      if (moves.length + list.length > beamWidth) shuffle(list, this.random);
      for (const move of list) {
        this.budget.tick();
        const parent = Math.floor(move / n) * words;
        const v = move % n;
        for (let k = 0; k < words; k++) union[k] = level.reached.sets[parent + k] | rows[v * words + k];
        if (reached.find(union, 0) >= 0) continue;
        if (moves.length === beamWidth)
          return { reached, members, moves: Int32Array.from(moves), hasDropped: true };
        const at = reached.add(union, 0) * words;
        members = withCapacity(members, at + words);
        for (let k = 0; k < words; k++) members[at + k] = level.members[parent + k];
        members[at + (v >> 5)] |= 1 << v;
        moves.push(move);
      }
    }
    return { reached, members, moves: Int32Array.from(moves), hasDropped: level.hasDropped };
  }
}
