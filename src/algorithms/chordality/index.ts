import { mark } from '../../trace/marks';
import { say, walk } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import type { Walkthrough } from '../algorithm';
import { ELIMINATION_CODE, replayOrdering } from '../elimination/narrate';
import { certifyChordality } from './certificate';

const CYCLE: Phase = {
  name: 'Chordless cycle',
  shows: 'rows',
  title: 'A cycle with no chord',
  strip: 'sequence',
  stripTitle: 'Around the cycle →',
  terms: { witness: 'chordless cycle' },
};

export const chordality: Walkthrough<never> = {
  id: 'chordality',
  name: 'Is it chordal?',
  title: 'Tests whether every cycle of four or more vertices has an edge across it',
  takes: [],
  code: [
    {
      title: 'Test whether the graph is chordal',
      lines: [
        { depth: 0, text: 'order the vertices by maximum cardinality search' },
        { depth: 0, text: 'if eliminating them adds no edge: chordal' },
        {
          key: 'cycle',
          depth: 0,
          text: 'else find a chordless cycle: some v, two non-adjacent neighbours of v, and a shortest path between them that avoids v and its other neighbours',
        },
      ],
    },
    ELIMINATION_CODE,
  ],

  narrate(graph, _options, recorder) {
    const found = certifyChordality(graph);
    if (!found.cycle) {
      const sentence = say`The graph is chordal: every cycle of four or more vertices has a chord, an edge across it. As proof, this ordering eliminates (removes) all vertices without adding an edge. Step forward to check it.`;
      return replayOrdering(graph, found.ordering, recorder, sentence, true);
    }
    const { cycle } = found;
    recorder.phase({ ...CYCLE, stripLength: cycle.length });
    recorder.step({
      line: 'cycle',
      sentence: say`The graph is not chordal: the cycle ${walk([...cycle, cycle[0]])} has ${cycle.length} vertices and no chord (an edge across the cycle). So every elimination ordering has to add at least one fill edge.`,
      changes: cycle.map((vertex, index) => ({ kind: 'place', vertex, index })),
      marks: [mark('witness', cycle), { kind: 'row', title: 'Cycle', vertices: cycle }],
    });
  },
};
