/** A vertex's name. Results give each name as you gave it. */
export type Name = string | number;

/** What `readGraph` returns. */
export interface Graph {
  readonly vertices: readonly string[];
  readonly edges: readonly (readonly [string, string])[];
  /** The format that the text was read in. */
  readonly format: string;
  /** What the reader assumed or left out. */
  readonly warnings: readonly string[];
  /** Whether the reader had to guess. If so, `warnings` says what it assumed. */
  readonly guessed: boolean;
}

/**
 * A list of edges, vertices with edges, a graphology graph, or a Cytoscape instance. Edge directions and loops are
 * ignored.
 */
export type GraphInput<V extends Name = string> =
  | readonly (readonly V[])[]
  | { readonly vertices: readonly V[]; readonly edges: readonly (readonly V[])[] }
  | { nodes(): string[]; edges(): string[]; extremities(edge: string): [string, string] }
  | {
      nodes(): { toArray(): { id(): string }[] };
      edges(): { toArray(): { source(): { id(): string }; target(): { id(): string } }[] };
    };

export interface Decomposition<V extends Name = string> {
  readonly bags: readonly (readonly V[])[];
  /** Pairs of indices into `bags`. */
  readonly tree: readonly (readonly number[])[];
}

/** What one algorithm has found. Its value is a true bound even if it has not finished. */
export interface Result {
  readonly algorithm: string;
  readonly bound: 'lower' | 'upper';
  readonly value: number;
  readonly finished: boolean;
  readonly ms: number;
}

/** Bounds on the treewidth, and a decomposition whose width is `upper`. */
export interface Solution<V extends Name = string> extends Decomposition<V> {
  readonly lower: number;
  readonly upper: number;
  /** An elimination ordering. Its first vertex is eliminated first. */
  readonly ordering: readonly V[];
  readonly results: readonly Result[];
  /** True if `readGraph` had to guess. The bounds then hold only if its guess is right. */
  readonly guessed?: boolean;
}

export interface SolveOptions<V extends Name = string> {
  /** The id of an algorithm, or several ids. The default is `exact`, unless `heuristics` are given. */
  readonly algorithm?: string | readonly string[];
  /** The code of your own heuristics, by name. They run in a sandbox, and only in Node. */
  readonly heuristics?: Readonly<Record<string, string>>;
  /** The time limit in seconds for each algorithm that can run for a long time. The default is 10. */
  readonly timeLimit?: number;
  /** The time limit in seconds for the whole call. When it is reached, the call returns the best solution so far. */
  readonly deadline?: number;
  /** The memory limit in megabytes for the tables of `exact` and `pathwidth`. The default is 512. */
  readonly memoryLimit?: number;
  readonly ties?: 'lowest' | 'highest' | 'random' | 'shuffled';
  readonly seed?: number;
  /** The vertex at which a search starts. By default, every vertex is tried. */
  readonly start?: V;
  /** The id of the heuristic whose decomposition `msvs` improves. */
  readonly from?: string;
  /** Called with the best solution so far, several times a second. */
  readonly onProgress?: (best: Solution<V>) => void;
  /** Called with each line that a heuristic prints with `console.log`. By default, the lines go to standard error. */
  readonly onLog?: (line: string, heuristic: string) => void;
  /** Aborting this signal ends the work, and the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface Verdict {
  readonly valid: boolean;
  /** Set if no tree was given. The verdict is then about a tree that `validate` made by joining the bags. */
  readonly joined?: true;
  /** For a valid ordering: the width of the decomposition that it gives. */
  readonly width?: number;
  /** One fault for each broken condition. */
  readonly faults: readonly { readonly condition: string; readonly message: string }[];
}

/** Reads a graph in any format that the app knows. Throws an error that names the cause if it cannot. */
export function readGraph(
  input: string | Uint8Array,
  options?: {
    readonly format?: string;
    readonly fileName?: string;
    /** Which graph to read if the input holds several, counted from 0. */
    readonly index?: number;
  },
): Graph;

/** Computes bounds on the treewidth, and a decomposition. Work that can take long runs on other threads. */
export function solve<V extends Name = string>(
  graph: GraphInput<V>,
  options?: SolveOptions<V>,
): Promise<Solution<V>>;

/**
 * Checks a tree decomposition or an elimination ordering. If a decomposition has no tree, the bags are joined in the
 * best way, and the verdict has `joined`. An ordering is valid if it lists every vertex once.
 */
export function validate<V extends Name = string>(
  graph: GraphInput<V>,
  result:
    | (Pick<Decomposition<V>, 'bags'> & Partial<Decomposition<V>>)
    | readonly V[]
    | { readonly ordering: readonly V[] },
): Verdict;
