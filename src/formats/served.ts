/** What `treewidth-lab open` tells its page. A file's stamp changes with the file, and is absent while there is none. */
export interface Served {
  readonly isWatched: boolean;
  readonly format?: string;
  readonly files: readonly { readonly name: string; readonly stamp?: string }[];
}

/** The listing is at `files/KEY`, the graph at `files/KEY/0`, and the result at `files/KEY/1`. */
export const SERVED_AT = 'files';
