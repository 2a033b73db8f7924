/** `stamp` changes whenever the file changes. It is absent while the file does not exist. */
export interface ServedFile {
  readonly name: string;
  readonly stamp?: string;
}

/** What `treewidth-lab open` tells its page. */
export interface ServedListing {
  readonly isWatched: boolean;
  readonly format?: string;
  /** The graph, and maybe a result. */
  readonly files: readonly ServedFile[];
  readonly heuristic?: ServedFile;
}

/**
 * The root of the served paths. The listing is at `files/KEY`, the graph at `files/KEY/0`, the result at `files/KEY/1`,
 * and the heuristic's code at `files/KEY/heuristic`.
 */
export const SERVED_PATH = 'files';

/**
 * The command sends this HTTP header with the heuristic that the user has named, and the page runs no served code
 * without it. Someone who can put files on a static host can imitate the listing and the files, but not a header.
 */
export const NAMED_BY_USER_HEADER = 'Treewidth-Lab-Named-By-User';
