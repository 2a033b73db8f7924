import { neighbours, vertexCount } from '../../graph/graph';
import { defineSearch } from './define';
import { LabelPartition } from './partition';
import type { Search } from './search';

/** Lexicographic breadth-first search (Rose, Tarjan and Lueker, 1976), in O(n + m). */
export const lexicographic: Search = (graph) => {
  const { offsets, targets } = graph;
  const n = vertexCount(graph);
  const labels = new LabelPartition(n);
  const isUnnumbered = (w: number) => labels.classOf[w] >= 0;

  return (start, observe) => {
    const ordering = new Int32Array(n);
    labels.reset();
    for (let i = n - 1; i >= 0; i--) {
      const u = i === n - 1 ? start : labels.best;
      ordering[i] = u;
      labels.remove(u);
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
        if (isUnnumbered(targets[arc])) labels.raise(targets[arc]);
      observe?.(u, [...neighbours(graph, u)].filter(isUnnumbered));
    }
    return ordering;
  };
};

export const lexP = defineSearch({
  id: 'lex-p',
  name: 'LEX_P',
  fullName: 'lexicographic breadth-first search',
  title: 'Numbers the vertices by a search that starts at one vertex, then makes a bag for each',
  labels: 'lexicographic',
  followsPaths: false,
  search: lexicographic,
});
