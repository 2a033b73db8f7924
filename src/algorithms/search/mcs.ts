import { neighbours, vertexCount } from '../../graph/graph';
import { Tournament } from '../tournament';
import { defineSearch } from './define';
import type { Search } from './search';

/**
 * Maximum cardinality search (Tarjan and Yannakakis, 1984). It takes O((n + m) log n), not linear time, because ties
 * must go to the lowest vertex.
 */
const search: Search = (graph) => (start, observe) => {
  const { offsets, targets } = graph;
  const n = vertexCount(graph);
  const ordering = new Int32Array(n);
  const counters = new Tournament(new Int32Array(n));
  for (let i = n - 1; i >= 0; i--) {
    const u = i === n - 1 ? start : counters.winner;
    ordering[i] = u;
    counters.remove(u);
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) counters.raise(targets[arc]);
    observe?.(
      u,
      [...neighbours(graph, u)].filter((w) => counters.has(w)),
    );
  }
  return ordering;
};

export const mcs = defineSearch({
  id: 'mcs',
  name: 'MCS',
  fullName: 'maximum cardinality search',
  title: 'Numbers the vertices, always taking one with the largest count of numbered neighbours',
  labels: 'counters',
  followsPaths: false,
  search,
});
