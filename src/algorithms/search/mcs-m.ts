import { bitsOf, remove } from '../../graph/bits';
import { vertexCount, vertices } from '../../graph/graph';
import { defineSearch } from './define';
import { Flood } from './flood';
import type { Search } from './search';

/** MCS-M (Berry, Blair, Heggernes and Peyton, 2004). It uses the same flood as LEX_M, but its labels are counters. */
const search: Search = (graph) => {
  const n = vertexCount(graph);
  const flood = new Flood(graph);
  const raised = new Int32Array(n);
  // For each value of a counter, a linked list of the unnumbered vertices that have it.
  const first = new Int32Array(n + 1);
  const next = new Int32Array(n);

  return (start, observe) => {
    const ordering = new Int32Array(n);
    const counters = new Int32Array(n);
    const unnumbered = bitsOf(n, vertices(graph));
    const remaining = vertices(graph);
    for (let i = n - 1; i >= 0; i--) {
      let u = remaining[0];
      for (const w of remaining) if (counters[w] > counters[u]) u = w;
      if (i === n - 1) u = start;
      ordering[i] = u;
      remove(unnumbered, u);
      remaining.splice(remaining.indexOf(u), 1);
      first.fill(-1, 0, counters[u] + 1);
      for (const w of remaining) {
        next[w] = first[counters[w]];
        first[counters[w]] = w;
      }

      let count = 0;
      flood.begin(u, unnumbered, i);
      for (let counter = 0; counter <= counters[u]; counter++) {
        const from = count;
        for (let w = first[counter]; w >= 0; w = next[w]) {
          if (flood.hasReached(w)) raised[count++] = w;
          else flood.open(w);
        }
        for (let j = from; j < count; j++) flood.spreadFrom(raised[j]);
      }
      for (let j = 0; j < count; j++) counters[raised[j]]++;
      observe?.(u, [...raised.subarray(0, count)]);
    }
    return ordering;
  };
};

export const mcsM = defineSearch({
  id: 'mcs-m',
  name: 'MCS-M',
  fullName: 'maximum cardinality search for minimal fill',
  title: 'Like MCS, but never adds an edge that is not needed',
  labels: 'counters',
  followsPaths: true,
  search,
});
