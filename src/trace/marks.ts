import type { Edge } from '../graph/graph';
import type { Equation, Table } from './table';

type Vertices = readonly number[];

/** The parts that a step can give to vertices. */
export type VertexRole =
  | 'current'
  | 'candidate'
  | 'touched'
  | 'terminal'
  | 'separator'
  | 'witness'
  | 'picked'
  | 'safe'
  | 'faulty'
  | 'deleted';

/**
 * What a step points at, for its own duration only. Each view draws the kinds that it knows. Where two marks
 * meet on a vertex, the later one shows.
 */
export type Mark =
  /** The edges from a `current` vertex to the `touched` ones are lit, and so are those within a `witness`. */
  | { kind: 'vertices'; part: VertexRole; vertices: Vertices; tags?: readonly string[] }
  /** As candidates, all open vertices whose label equals this one's. Listing them would take n² memory. */
  | { kind: 'ties'; vertex: number }
  /** Everything outside these vertices fades. */
  | { kind: 'scope'; vertices: Vertices; isTinted?: boolean }
  /** Sets in a colour each. Components have letters, and classes numbers. */
  | { kind: 'components' | 'classes'; sets: readonly Vertices[] }
  /** A shaded part of the graph, perhaps in the colour of the class with an index. */
  | { kind: 'region'; vertices: Vertices; term: string; colour?: number }
  /** Bags as overlapping shades, each in the colour of the class with its index. */
  | { kind: 'bag-regions'; sets: readonly Vertices[] }
  /** The sets of a bramble, of which one may be singled out, and the vertices that try to meet them all. */
  | { kind: 'bramble'; sets: readonly Vertices[]; order: number; shown?: number; markers?: Vertices }
  /** The sets of a minor or a bramble are the user's: the one being painted, those at fault, and vertices that meet them all. */
  | {
      kind: 'painted';
      sets: readonly Vertices[];
      chosen?: number;
      faulty: readonly number[];
      hitting: Vertices;
    }
  /** Things that stand on vertices. One with the same key in the next step flies there. */
  | { kind: 'pieces'; pieces: readonly { key: string; vertex: number; text: string; part: VertexRole }[] }
  | { kind: 'paths'; paths: readonly Vertices[] }
  /** Sets whose missing edges are drawn as added ones. */
  | { kind: 'cliques'; sets: readonly Vertices[]; term: string }
  /** Edges that the user has yet to put into a bag. They are no mistake, so their look is calm. */
  | { kind: 'uncovered'; edges: readonly Edge[] }
  /** Edges to draw in now: fill, or fill that a path implies. */
  | { kind: 'new-fill'; edges: readonly Edge[] }
  /** Edges to single out, and the legend's words for them. */
  | { kind: 'edges'; edges: readonly Edge[]; term: string }
  /** Edges to delete, to contract, or that are undecided. Each of the three has a look of its own. */
  | {
      kind: 'changed-edges';
      change: 'delete' | 'contract' | 'undecided';
      edges: readonly Edge[];
      term: string;
    }
  /** Edges that the steps so far have deleted. */
  | { kind: 'absent-edges'; edges: readonly Edge[] }
  /** A bag at work, perhaps in the colour of the separator or of a component. */
  | { kind: 'bag'; id: number; colour?: 'separator' | number; tag?: string }
  /** Tree edges, each named by its lower bag: those consulted now, and those that wait to be attached. */
  | { kind: 'links' | 'loose-links'; ids: readonly number[] }
  /** Two bags whose tree edge closes a cycle. */
  | { kind: 'stray-link'; bags: Edge }
  /** How far a computation on the tree has come. A bag is done if its entry in `turns` is less than `turn`. */
  | { kind: 'progress'; turns: ArrayLike<number>; turn: number; term: string }
  /** A bag's table, with a row singled out or asked for, and how the work so far compares. `inputs` are its children's tables. */
  | {
      kind: 'table';
      table: Table;
      inputs?: readonly Table[];
      chosen?: number;
      asked?: number;
      tally?: string;
      /** Set if the user is to fill in the first figure of every row. */
      isBlank?: boolean;
    }
  /** Dynamic programming on a tree: each vertex with its weight and its two values, which only the first rows have yet. */
  | {
      kind: 'subtree-values';
      rows: readonly { vertex: number; values: readonly string[] }[];
      filled: number;
      equations: readonly Equation[];
    }
  /** Short texts beside vertices, in addition to their weights. */
  | { kind: 'tags'; vertices: Vertices; texts: readonly string[] }
  /** A network's marginals. Each is known from its turn on. */
  | {
      kind: 'beliefs';
      marginals: readonly (readonly number[])[];
      turns: readonly number[];
      turn: number;
      evidence: readonly (readonly [number, number])[];
    }
  /** What the user's code has printed. */
  | { kind: 'output'; lines: readonly string[] }
  /** Vertices, or edges as pairs, listed under a heading beside the graph. */
  | { kind: 'list'; title: string; items: readonly Vertices[]; look?: 'delete' | 'contract' | 'undecided' }
  /** A row of vertices, beside the graph. */
  | { kind: 'row'; title: string; vertices: Vertices };

export const mark = (part: VertexRole, vertices: Vertices): Mark => ({ kind: 'vertices', part, vertices });
export const markCurrent = (v: number): Mark => mark('current', [v]);
export const markFill = (edges: readonly Edge[]): Mark[] =>
  edges.length > 0 ? [{ kind: 'new-fill', edges }] : [];

interface Marked {
  readonly step: { readonly marks?: readonly Mark[] };
}

export const marksOf = <K extends Mark['kind']>(frame: Marked | undefined, kind: K): (Mark & { kind: K })[] =>
  frame?.step.marks?.filter((one): one is Mark & { kind: K } => one.kind === kind) ?? [];

export const markOf = <K extends Mark['kind']>(
  frame: Marked | undefined,
  kind: K,
): (Mark & { kind: K }) | undefined => marksOf(frame, kind).at(-1);

export const playing = (frame: Marked | undefined, part: VertexRole): Vertices | undefined =>
  marksOf(frame, 'vertices').findLast((one) => one.part === part)?.vertices;

export const absentEdgesOf = (frame: Marked | undefined): readonly Edge[] =>
  markOf(frame, 'absent-edges')?.edges ?? [];

export const currentOf = (frame: Marked | undefined): number | undefined => playing(frame, 'current')?.[0];

export const bagsAtWork = (frame: Marked): number[] => marksOf(frame, 'bag').map(({ id }) => id);
