import type { Edge } from '../graph/graph';
import type { NiceKind } from '../graph/nice';
import type { StepEvent } from './events';
import type { Label } from './label';
import type { Mark } from './marks';
import type { Sentence } from './sentence';

/** Open vertices wait their turn; numbered ones have a position; removed ones have left the graph. */
export type Status = 'open' | 'numbered' | 'removed';

/** The part that a bag plays: in a nice decomposition, in a junction tree, or in the fault of an invalid one. */
export interface BagMark {
  readonly kind: NiceKind['kind'] | 'root' | 'one-part' | 'other-part' | 'fault' | 'sound';
  readonly vertex?: number;
  /** Its number in the file that it came from. */
  readonly number?: number;
}

export interface Bag {
  readonly mark?: BagMark;
  readonly vertices: readonly number[];
  /** The id of the bag above, or −1. It may name a bag that a later step adds. */
  readonly parent: number;
  /** The bag that this one was split from. */
  readonly origin?: number;
  /** Orders it among its siblings, in place of its id: a bag that replaces another keeps its place. */
  readonly slot?: number;
}

export type Bags = ReadonlyMap<number, Bag>;

/** What a step changes for good. */
export type Change =
  | { kind: 'reset-labels'; to: 'none' | 'zero' | 'empty' }
  | { kind: 'set-counters'; vertices: readonly number[]; values: readonly Label[] }
  | { kind: 'add-to-counters'; vertices: readonly number[]; amount: number }
  | { kind: 'append-to-labels'; vertices: readonly number[]; position: number }
  | { kind: 'place'; vertex: number; index: number }
  | { kind: 'status'; vertices: readonly number[]; status: Status }
  /** The vertex goes into another, and takes its edges along. */
  | { kind: 'merge'; vertex: number; into: number }
  | { kind: 'fill'; edges: readonly Edge[] }
  | { kind: 'drop-fill' }
  | { kind: 'bag'; id: number; bag: Bag }
  | { kind: 'attach'; id: number; parent: number }
  | { kind: 'drop-bag'; id: number }
  | { kind: 'value'; value: number };

export interface Step {
  readonly sentence: Sentence;
  /** The key of the line of pseudo-code to light up. It means nothing else. */
  readonly line?: string;
  readonly changes?: readonly Change[];
  readonly marks?: readonly Mark[];
  readonly event?: StepEvent;
}

/** A stretch of a run that is shown in one way. */
export interface Phase {
  readonly name: string;
  /** What there is to see beside the graph: the bags, the open vertices by label, or the rows, lists, sets or minor that the steps mark. */
  readonly shows: 'decomposition' | 'labels' | 'rows' | 'lists' | 'sets' | 'minor';
  readonly title: string;
  /** Set if the run ends with a tree that is known beforehand. It is shown whole, or filled in as it grows. */
  readonly tree?: 'to-come' | 'growing';
  /** Set if the tree is a path that grows as a sweep visits the vertices. No vertex is eliminated. */
  readonly isSweep?: true;
  /** Set if the largest label goes next, rather than the smallest. */
  readonly prefersLargest?: true;
  /** The strip under the pictures: the ordering by position, the vertices as placed, or the bags' sizes. */
  readonly strip: 'ordering' | 'sequence' | 'bag-sizes' | 'none';
  readonly stripTitle: string;
  /** How many vertices a sequence will hold, if not all. */
  readonly stripLength?: number;
  /** Shows the arcs of a Bayesian network in place of the edges. */
  readonly directed?: boolean;
  /** Shows the graph as it was, without the edges that earlier phases added or contracted. */
  readonly hidesFill?: boolean;
  /** Its bags are no tree decomposition: they are unfinished, or at fault. */
  readonly unsound?: boolean;
  /** A click changes the run. The frame stays on show until the new one is there, so that things can move. */
  readonly isLive?: true;
  /** The vertices have their weights beside them. */
  readonly showsWeights?: boolean;
  /** The user picks each vertex. */
  readonly isByHand?: boolean;
  /** The legend's words, where the phase has better ones than the usual. */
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

/** A recorded run: plain data, from which `Timeline` gives the frame at any step. */
export interface Run {
  readonly vertexCount: number;
  readonly steps: readonly Step[];
  readonly phases: readonly (Phase & { readonly firstStep: number })[];
  /** The first step of each iteration of the algorithm's main loop, in increasing order. */
  readonly iterations: readonly number[];
  /** The step with the algorithm's result. An epilogue may follow it. */
  readonly resultIndex: number;
}

export interface CodeLine {
  readonly key?: string;
  readonly depth: number;
  readonly text: string;
}

export interface CodeBlock {
  readonly title: string;
  readonly lines: readonly CodeLine[];
}
