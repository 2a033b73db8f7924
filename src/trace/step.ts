import type { Edge } from '../graph/graph';
import type { NiceKind } from '../graph/nice';
import type { StepEvent } from './events';
import type { Label } from './label';
import type { Mark } from './marks';
import type { Sentence } from './sentence';

/**
 * An open vertex has not had its turn. A numbered vertex has a position in the ordering. A removed vertex has left the
 * graph.
 */
export type VertexStatus = 'open' | 'numbered' | 'removed';

/** The role of a bag: in a nice decomposition, in a junction tree, or in the fault of an invalid decomposition. */
export interface BagMark {
  readonly kind: NiceKind['kind'] | 'root' | 'one-part' | 'other-part' | 'fault' | 'sound';
  readonly vertex?: number;
  /** The bag's number in the file that it was read from. */
  readonly number?: number;
}

export interface Bag {
  readonly mark?: BagMark;
  readonly vertices: readonly number[];
  /** The id of the parent bag, or −1. The parent may be a bag that a later step adds. */
  readonly parent: number;
  /** The bag that this one was split from. */
  readonly origin?: number;
  /** Sorts the bag among its siblings, instead of its id. It lets a bag take the place of the bag that it replaces. */
  readonly slot?: number;
}

export type Bags = ReadonlyMap<number, Bag>;

/** A lasting change that a step makes to the state. A `Mark`, in contrast, holds for one step only. */
export type Change =
  | { kind: 'reset-labels'; to: 'none' | 'zero' | 'empty' }
  | { kind: 'set-counters'; vertices: readonly number[]; values: readonly Label[] }
  | { kind: 'add-to-counters'; vertices: readonly number[]; amount: number }
  | { kind: 'append-to-labels'; vertices: readonly number[]; position: number }
  | { kind: 'place'; vertex: number; index: number }
  | { kind: 'status'; vertices: readonly number[]; status: VertexStatus }
  /** The vertex is contracted into another vertex, which takes over its edges. */
  | { kind: 'merge'; vertex: number; into: number }
  | { kind: 'fill'; edges: readonly Edge[] }
  | { kind: 'drop-fill' }
  | { kind: 'bag'; id: number; bag: Bag }
  | { kind: 'attach'; id: number; parent: number }
  | { kind: 'drop-bag'; id: number }
  | { kind: 'value'; value: number };

export interface Step {
  readonly sentence: Sentence;
  /** The key of the line of pseudo-code to highlight. Code that needs the meaning of a step must use `event`. */
  readonly line?: string;
  readonly changes?: readonly Change[];
  readonly marks?: readonly Mark[];
  readonly event?: StepEvent;
}

/** A sequence of steps that are all shown in the same way. */
export interface Phase {
  readonly name: string;
  /**
   * What is shown beside the graph: the bags, the open vertices grouped by label, or the rows, lists, sets or minor
   * that the steps mark.
   */
  readonly shows: 'decomposition' | 'labels' | 'rows' | 'lists' | 'sets' | 'minor';
  readonly title: string;
  /**
   * Set if the final tree is known in advance. With `to-come`, the whole tree is shown at once. With `growing`, its
   * bags appear as the steps add them.
   */
  readonly tree?: 'to-come' | 'growing';
  /** Set if the tree is a path that grows as a sweep visits the vertices. No vertex is eliminated. */
  readonly isSweep?: true;
  /** Set if the vertex with the largest label is picked next, rather than the one with the smallest. */
  readonly prefersLargest?: true;
  /**
   * What the strip under the pictures shows: an `ordering` that may be filled from its end, a `sequence` of vertices
   * that is filled from its start, or the bag sizes.
   */
  readonly strip: 'ordering' | 'sequence' | 'bag-sizes' | 'none';
  readonly stripTitle: string;
  /** The number of vertices that the strip will hold, if it is not all of them. */
  readonly stripLength?: number;
  /** Shows the arcs of a Bayesian network in place of the edges. */
  readonly directed?: boolean;
  /** Shows the original graph, without the fill edges and the contractions of earlier phases. */
  readonly hidesFill?: boolean;
  /** Set if the bags are not a valid tree decomposition, because they are unfinished or have a fault. */
  readonly unsound?: boolean;
  /** Set if a click changes the run. The old frame stays until the new one is ready, so that the change is animated. */
  readonly isLive?: true;
  /** Shows the weight of each vertex beside it. */
  readonly showsWeights?: boolean;
  /** Set if the user picks each vertex. */
  readonly isByHand?: boolean;
  /** Texts that replace the legend's default texts in this phase. */
  readonly terms?: Partial<
    Record<
      | 'current'
      | 'candidate'
      | 'touched'
      | 'numbered'
      | 'removed'
      | 'witness'
      | 'separator'
      | 'picked'
      | 'solution'
      | 'safe'
      | 'faulty'
      | 'deleted'
      | 'bag'
      | 'label'
      | 'tag'
      | 'class'
      | 'path'
      | 'fill'
      | 'terminal',
      string
    >
  >;
}

/** A recorded run, as plain data. `Timeline` computes the frame at any step from it. */
export interface Run {
  readonly vertexCount: number;
  readonly steps: readonly Step[];
  readonly phases: readonly (Phase & { readonly firstStep: number })[];
  /** The first step of each iteration of the algorithm's main loop, in increasing order. */
  readonly iterations: readonly number[];
  /** The step with the algorithm's result. An epilogue may follow it. */
  readonly resultIndex: number;
}

/** A line of pseudo-code. A step highlights it by naming its `key`, and `depth` is its indentation. */
export interface CodeLine {
  readonly key?: string;
  readonly depth: number;
  readonly text: string;
}

export interface CodeBlock {
  readonly title: string;
  readonly lines: readonly CodeLine[];
}
