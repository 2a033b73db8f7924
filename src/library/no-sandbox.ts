/**
 * Replaces the sandbox in the library for browsers, where its JavaScript engine would be four fifths of the download.
 */
export const loadHeuristic = (): never => {
  throw new Error('The library runs your own heuristics only in Node.');
};
