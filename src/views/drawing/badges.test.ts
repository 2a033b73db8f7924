import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { PALETTES } from '../../picture/palette';
import { legendOfRoles, lookOf, rolesOf } from '../../picture/roles';
import { graphOf } from '../../testing/graphs';
import { Timeline } from '../../trace/timeline';
import { badgesOf } from './badges';

test('a vertex at fault has the sign "!", in the picture and in the legend', () => {
  const graph = graphOf('a-b-c');
  const given = { bags: [[0, 1]], edges: [] };
  const frame = new Timeline(record('own-decomposition', graph, { ...DEFAULT_OPTIONS, given })).frameAt(0);
  expect(badgesOf(graph, frame, rolesOf(frame), PALETTES.light)).toMatchObject([{ vertex: 2, text: '!' }]);
  expect(legendOfRoles(rolesOf(frame), PALETTES.light)).toMatchObject([{ sample: { text: '!' } }]);
});

test.each(['light', 'dark'] as const)('in the %s theme, only the separator is a red square', (theme) => {
  const palette = PALETTES[theme];
  const separator = lookOf('separator', palette, 38);
  expect(separator.radius).toBeLessThan(19);
  expect(separator.fill).toBe(separator.stroke);
  for (const role of ['faulty', 'deleted'] as const) {
    const { radius, fill, stroke } = lookOf(role, palette, 38);
    expect(radius).toBe(19);
    expect(fill).not.toBe(stroke);
  }
});
