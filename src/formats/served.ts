/** A file's stamp changes with the file, and is absent while there is none. */
export interface ServedFile {
  readonly name: string;
  readonly stamp?: string;
}

/** What `treewidth-lab open` tells its page. */
export interface Served {
  readonly isWatched: boolean;
  readonly format?: string;
  /** The graph, and maybe a result. */
  readonly files: readonly ServedFile[];
  readonly heuristic?: ServedFile;
}

/** The listing is at `files/KEY`, the graph at `files/KEY/0`, the result at `files/KEY/1`, and the code at `files/KEY/heuristic`. */
export const SERVED_AT = 'files';

/**
 * The command sends this header with the heuristic that the user has named, and the page runs no served code without it.
 * Someone who can put files on a static host can imitate all the rest, but cannot add a header.
 */
export const NAMED_BY_USER = 'Treewidth-Lab-Named-By-User';
