import type { Graph } from '../graph/graph';

/** One name to a line, under a comment that says which way round. A name that could be misread is in quotes. */
export const writeOrdering = ({ names }: Graph, ordering: Iterable<number>): string =>
  [
    '# Elimination ordering: the first vertex is eliminated first',
    ...Array.from(ordering, (v) =>
      /^[\p{L}\p{N}_]+$/u.test(names[v]) ? names[v] : JSON.stringify(names[v]),
    ),
    '',
  ].join('\n');
