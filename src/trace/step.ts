import type { Edge } from '../graph/graph';
import type { NiceKind } from '../graph/nice';
import type { Sentence } from './sentence';

/** Open vertices wait their turn; numbered ones have a position; removed ones have left the graph. */
export type Status = 'open' | 'numbered' | 'removed';

/** The part that a bag plays: in a nice decomposition, or in the fault of an invalid one. */
export interface BagMark {
  readonly kind: NiceKind['kind'] | 'one-part' | 'other-part' | 'fault' | 'sound';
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

/** What a step changes for good. */
export type Change =
  | { kind: 'reset-labels'; to: 'none' | 'zero' | 'empty' }
  | { kind: 'set-counters'; vertices: readonly number[]; values: readonly number[] }
  | { kind: 'add-to-counters'; vertices: readonly number[]; amount: number }
  | { kind: 'append-to-labels'; vertices: readonly number[]; position: number }
  | { kind: 'place'; vertex: number; index: number }
  | { kind: 'status'; vertices: readonly number[]; status: Status }
  | { kind: 'fill'; edges: readonly Edge[] }
  | { kind: 'bag'; id: number; bag: Bag }
  | { kind: 'attach'; id: number; parent: number }
  | { kind: 'drop-bag'; id: number }
  | { kind: 'value'; value: number };

/** What a step points at, for its own duration only. A tree edge is named by the id of its lower bag. */
export interface Focus {
  readonly current?: number;
  /** Marks as candidates all open vertices whose label equals this one's. */
  readonly tiedWith?: number;
  readonly candidates?: readonly number[];
  /** Vertices that the current one acts on; its edges to them are lit. */
  readonly touched?: readonly number[];
  readonly paths?: readonly (readonly number[])[];
  readonly terminals?: Edge;
  /** Edges to draw in now: fill, or fill that a path implies. */
  readonly newFill?: readonly Edge[];
  /** Everything outside these vertices fades. */
  readonly scope?: readonly number[];
  /** Sets that count as cliques: their missing edges are drawn as added ones. */
  readonly cliques?: readonly (readonly number[])[];
  readonly separator?: readonly number[];
  readonly components?: readonly (readonly number[])[];
  readonly witness?: readonly number[];
  /** Numbered sets, each in a colour of its own. */
  readonly classes?: readonly (readonly number[])[];
  /** Vertices that would have been a good choice, and those at which a condition is broken. */
  readonly safe?: readonly number[];
  readonly faulty?: readonly number[];
  /** The vertices of an answer in the making. */
  readonly picked?: readonly number[];
  /** Edges to single out, and the legend's words for them. */
  readonly marked?: { readonly edges: readonly Edge[]; readonly term: string };
  /** Two bags whose tree edge closes a cycle. */
  readonly strayLink?: Edge;
  /** The bags at work. */
  readonly bags?: readonly number[];
  /** Tree edges that wait to be attached, and those attached or consulted now. */
  readonly looseLinks?: readonly number[];
  readonly links?: readonly number[];
  /** Rows for the `groups` panel. */
  readonly groups?: readonly { readonly title: string; readonly vertices: readonly number[] }[];
}

/** A run's pick of a vertex, among the candidates on show. Turns count from 0. */
export interface Choice {
  readonly turn: number;
  readonly vertex: number;
  /** Set if the user overruled the tie rule. */
  readonly isUsers: boolean;
  readonly isTie: boolean;
}

export interface Step {
  readonly sentence: Sentence;
  /** The key of a line of the algorithm's pseudo-code. */
  readonly line?: string;
  readonly changes?: readonly Change[];
  readonly focus?: Focus;
  readonly choice?: Choice;
}

/** A stretch of a run that is shown in one way. */
export interface Phase {
  readonly name: string;
  /** The picture beside the graph. `outcome` is the tree that the run ends with; `growing-tree` fills that one in. */
  readonly panel: 'outcome' | 'growing-tree' | 'tree' | 'largest-labels' | 'smallest-labels' | 'groups';
  readonly panelTitle: string;
  /** The strip under the pictures: the ordering by position, the vertices as placed, or the bags' sizes. */
  readonly strip: 'ordering' | 'sequence' | 'bag-sizes';
  readonly stripTitle: string;
  /** How many vertices a sequence will hold, if not all. */
  readonly stripLength?: number;
  /** Shows the arcs of a Bayesian network in place of the edges. */
  readonly directed?: boolean;
  /** Leaves out the edges that earlier phases added. */
  readonly hidesFill?: boolean;
  /** Its bags are no tree decomposition: they are unfinished, or at fault. */
  readonly unsound?: boolean;
  /** The user picks each vertex. */
  readonly isByHand?: boolean;
  /** The legend's words, where the phase has better ones than the usual. */
  readonly terms?: Partial<
    Record<
      'current' | 'candidate' | 'touched' | 'removed' | 'witness' | 'label' | 'class' | 'path' | 'fill',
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
