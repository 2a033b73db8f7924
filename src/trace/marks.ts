import type { Edge, Vertices } from '../graph/graph';
import type { Equation, Table } from './table';

/** The roles that a step can give to vertices. Each role has its own look. */
export type VertexRole =
  | 'current'
  | 'candidate'
  | 'touched'
  | 'terminal'
  | 'separator'
  | 'witness'
  | 'picked'
  | 'solution'
  | 'safe'
  | 'faulty'
  | 'deleted';

/**
 * Something that a step highlights, for that step only. Each view draws the kinds of mark that it knows. If two marks
 * apply to one vertex, the later mark is shown.
 */
export type Mark =
  /**
   * Vertices in the role `part`. The edges from the `current` vertex to `touched` vertices are highlighted too, and so
   * are the edges within a `witness`.
   */
  | { kind: 'vertices'; part: VertexRole; vertices: Vertices; tags?: readonly string[] }
  /**
   * Marks as candidates all open vertices that have this vertex's label. Lists of them would take n² memory per run.
   */
  | { kind: 'ties'; vertex: number }
  /** Everything outside these vertices fades. */
  | { kind: 'scope'; vertices: Vertices; isTinted?: boolean }
  /** Sets of vertices, each in its own colour. Components are named by letters, and classes by numbers. */
  | { kind: 'components' | 'classes'; sets: readonly Vertices[] }
  /** A shaded part of the graph. `term` is its text in the legend, and `colour` is the index of a class colour. */
  | { kind: 'region'; vertices: Vertices; term: string; colour?: number }
  /** Bags as overlapping shaded regions. Bag i has the colour of class i. */
  | { kind: 'bag-regions'; sets: readonly Vertices[] }
  /** The sets of a bramble. `shown` is the set to highlight, and `markers` are vertices that try to hit every set. */
  | { kind: 'bramble'; sets: readonly Vertices[]; order: number; shown?: number; markers?: Vertices }
  /**
   * The sets that the user has painted for a minor or a bramble. `chosen` is the set being painted, `faulty` are the
   * sets that break a rule, and `hitting` are vertices that hit every set.
   */
  | {
      kind: 'painted';
      sets: readonly Vertices[];
      chosen?: number;
      faulty: readonly number[];
      hitting: Vertices;
    }
  /** Game pieces that stand on vertices. A piece moves to the place of the piece with the same key in the next step. */
  | { kind: 'pieces'; pieces: readonly { key: string; vertex: number; text: string; part: VertexRole }[] }
  | { kind: 'paths'; paths: readonly Vertices[] }
  /** Sets that are drawn as cliques: their missing edges look like added edges. */
  | { kind: 'cliques'; sets: readonly Vertices[]; term: string }
  /** Edges that the user has not put into a bag yet. They are not mistakes, so they do not look like errors. */
  | { kind: 'uncovered'; edges: readonly Edge[] }
  /** Fill edges that appear in this step, including any that a path implies. */
  | { kind: 'new-fill'; edges: readonly Edge[] }
  /** Edges to highlight. `term` is their text in the legend. */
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
  /** A bag that the step works on. It may take the colour of the separator, or of the component with this index. */
  | { kind: 'bag'; id: number; colour?: 'separator' | number; tag?: string }
  /**
   * Tree edges, each given by the id of its child bag. `links` are in use now, and `loose-links` are not attached yet.
   */
  | { kind: 'links' | 'loose-links'; ids: readonly number[] }
  /** Two bags whose tree edge closes a cycle. */
  | { kind: 'stray-link'; bags: Edge }
  /** How far a computation on the tree has come. A bag is done if its entry in `turns` is less than `turn`. */
  | { kind: 'progress'; turns: ArrayLike<number>; turn: number; term: string }
  /**
   * A bag's table. `inputs` are the tables of its children, `chosen` is the highlighted row, `asked` is the row that
   * the user is asked about, and `tally` is a text that compares the work so far with brute force.
   */
  | {
      kind: 'table';
      table: Table;
      inputs?: readonly Table[];
      chosen?: number;
      asked?: number;
      tally?: string;
      /** Set if the user is to fill in the first value of every row. */
      isBlank?: boolean;
    }
  /**
   * Dynamic programming on a tree: a row for each vertex, with its weight and its two values. Only the first `filled`
   * rows have been computed.
   */
  | {
      kind: 'subtree-values';
      rows: readonly { vertex: number; values: readonly string[] }[];
      filled: number;
      equations: readonly Equation[];
    }
  /** Short texts beside vertices, in addition to their weights. */
  | { kind: 'tags'; vertices: Vertices; texts: readonly string[] }
  /** A network's marginals. The marginal of variable v is known once `turn` has reached `turns[v]`. */
  | {
      kind: 'beliefs';
      marginals: readonly (readonly number[])[];
      turns: readonly number[];
      turn: number;
      evidence: readonly (readonly [number, number])[];
    }
  /**
   * The frame asks the user a question, so every picture shows its marks instead of those of the run's step. With
   * `listsLabels`, the pane beside the graph lists the labels that the answer needs.
   */
  | { kind: 'question'; listsLabels?: boolean }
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

/** A frame, or anything else that has a step. */
interface Marked {
  readonly step: { readonly marks?: readonly Mark[] };
}

export const marksOf = <K extends Mark['kind']>(frame: Marked | undefined, kind: K): (Mark & { kind: K })[] =>
  frame?.step.marks?.filter((item): item is Mark & { kind: K } => item.kind === kind) ?? [];

/** The last mark of this kind. */
export const markOf = <K extends Mark['kind']>(
  frame: Marked | undefined,
  kind: K,
): (Mark & { kind: K }) | undefined => marksOf(frame, kind).at(-1);

/** The vertices of the last mark that gives this role. */
export const verticesWithRole = (frame: Marked | undefined, part: VertexRole): Vertices | undefined =>
  marksOf(frame, 'vertices').findLast((item) => item.part === part)?.vertices;

export const absentEdgesOf = (frame: Marked | undefined): readonly Edge[] =>
  markOf(frame, 'absent-edges')?.edges ?? [];

export const currentVertexOf = (frame: Marked | undefined): number | undefined =>
  verticesWithRole(frame, 'current')?.[0];

/** The ids of the bags that the step works on. */
export const activeBagsOf = (frame: Marked): number[] => marksOf(frame, 'bag').map(({ id }) => id);
