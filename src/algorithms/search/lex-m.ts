import { bitsOf, remove } from '../../graph/bits';
import { vertexCount, vertices } from '../../graph/graph';
import { measureOrdering } from '../elimination/measure';
import { defineSearch } from './define';
import { Flood } from './flood';
import { lexicographic } from './lex-p';
import { LabelPartition } from './partition';
import type { Search } from './search';

/**
 * LEX_M (Rose, Tarjan and Lueker, 1976), in O(nm). When u is numbered, the label of w grows if there is a path from u
 * to w whose inner vertices are unnumbered and have smaller labels than w.
 *
 * So we flood the graph from u, and open the classes of equal labels one by one, from the smallest label up. A label
 * grows exactly if the flood has reached its vertex before the class of that vertex is opened.
 */
const search: Search = (graph) => {
  const n = vertexCount(graph);
  // On a chordal graph, labels grow only along edges, so the quicker LEX_P gives the same result.
  const alongEdges = lexicographic(graph);
  if (n === 0 || measureOrdering(graph, alongEdges(0)).fill === 0) return alongEdges;

  const labels = new LabelPartition(n);
  const flood = new Flood(graph);
  const raised = new Int32Array(n);

  return (start, observe) => {
    const ordering = new Int32Array(n);
    const unnumbered = bitsOf(n, vertices(graph));
    labels.reset();
    for (let i = n - 1; i >= 0; i--) {
      const u = i === n - 1 ? start : labels.best;
      ordering[i] = u;
      labels.remove(u);
      remove(unnumbered, u);

      // If all labels of a class grow, the class keeps its place in the order. So only the classes that split are
      // updated.
      let count = 0;
      flood.begin(u, unnumbered, i);
      for (let c = labels.larger[0]; !flood.hasReachedAll; c = labels.larger[c]) {
        const first = count;
        let isWhole = true;
        for (let w = labels.firstVertex[c]; w >= 0; w = labels.nextVertex[w]) {
          if (flood.hasReached(w)) raised[count++] = w;
          else {
            flood.open(w);
            isWhole = false;
          }
        }
        for (let j = first; j < count; j++) flood.spreadFrom(raised[j]);
        if (isWhole) count = first;
      }
      for (let j = 0; j < count; j++) labels.raise(raised[j]);
      observe?.(u, flood.unopenedAmong(unnumbered));
    }
    return ordering;
  };
};

export const lexM = defineSearch({
  id: 'lex-m',
  name: 'LEX_M',
  fullName: 'lexicographic search for minimal fill',
  title: 'Like LEX_P, but never adds an edge that is not needed',
  labels: 'lexicographic',
  followsPaths: true,
  search,
});
