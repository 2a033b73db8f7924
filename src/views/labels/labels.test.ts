import { expect, test } from 'vitest';
import '../../testing/views';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { PALETTES } from '../../picture/palette';
import { randomGraph } from '../../testing/graphs';
import { entriesOfLabel } from '../../trace/label';
import { openVertices } from '../../trace/state';
import { Timeline } from '../../trace/timeline';
import { labelsView } from '.';

/** The entries of a label that the reader can compare: those before the gap, if the label is shortened. */
const entriesIn = (text: string) => (text === '∅' ? [] : text.split('…')[0].split(',').map(Number));

const compare = (a: number[], b: number[]) =>
  a.map((entry, i) => entry - (b[i] ?? -Infinity)).find(Boolean) ?? a.length - b.length;

test.each([
  ['lex-m', 0.06],
  ['lex-m', 0.5],
  ['mcs', 0.2],
])('in %s at density %d, the list answers each question, and its order does not', (algorithm, density) => {
  const graph = randomGraph(50, density, 1);
  const timeline = new Timeline(record(algorithm, graph, DEFAULT_OPTIONS));
  const paint = labelsView.open(graph, timeline, { w: 340, h: 400 });
  let questions = 0;
  for (const [index, { event }] of timeline.run.steps.entries()) {
    if (event?.kind !== 'pick' || event.turn === 0) continue;
    const frame = timeline.frameAt(index - 1);
    if (frame.statuses[event.vertex] !== 'open') continue;
    const { under } = paint({ drawing: { graph, positions: [] }, frame, palette: PALETTES.light });
    const rows = under.flatMap(({ key, text }, i) =>
      key.startsWith('unranked label')
        ? { entries: entriesIn(text!), vertex: (under[i + 1].subject as any).vertex as number }
        : [],
    );
    const firstVertices = rows.map(({ vertex }) => vertex);
    expect(firstVertices).toEqual(firstVertices.toSorted((a, b) => a - b));
    expect(rows).toHaveLength(new Set(openVertices(frame).map((v) => frame.labels[v])).size);
    const [largest, second] = rows.toSorted((a, b) => compare(b.entries, a.entries));
    expect(entriesOfLabel(frame.labels[largest.vertex])).toEqual(entriesOfLabel(frame.labels[event.vertex]));
    expect(largest.entries).not.toEqual(second?.entries);
    questions++;
  }
  expect(questions).toBeGreaterThan(40);
});
