import { bitsOf, remove } from '../../graph/bits';
import { vertexCount, vertices } from '../../graph/graph';
import { measureOrdering } from '../elimination/measure';
import { defineSearch } from './define';
import { Flood } from './flood';
import { lexicographic } from './lex-p';
import { LabelPartition } from './partition';
import type { Search } from './search';

/**
 * LEX_M (Rose, Tarjan and Lueker, 1976), in O(nm). The label of w grows when a path from u leads to it
 * through smaller labels. So flood out from u, opening one class of labels after another from the smallest
 * up: the members of a class that the flood has reached before the class is opened are those that grow.
 */
const search: Search = (graph) => {
  const n = vertexCount(graph);
  // Where no fill is needed, labels grow only along edges, as they do in LEX_P.
  const alongEdges = lexicographic(graph);
  if (n === 0 || measureOrdering(graph, alongEdges(0)).fill === 0) return alongEdges;

  const labels = new LabelPartition(n);
  const flood = new Flood(graph);
  const raised = new Int32Array(n);

  return (start, observe) => {
    const ordering = new Int32Array(n);
    const unnumbered = bitsOf(n, vertices(graph));
    labels.fill();
    for (let i = n - 1; i >= 0; i--) {
      const u = i === n - 1 ? start : labels.best;
      ordering[i] = u;
      labels.take(u);
      remove(unnumbered, u);

      // A class that is raised as a whole keeps its place, so only those that split are touched.
      let count = 0;
      flood.begin(u, unnumbered, i);
      for (let c = labels.larger[0]; !flood.isOver; c = labels.larger[c]) {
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
      observe?.(u, flood.closedAmong(unnumbered));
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
