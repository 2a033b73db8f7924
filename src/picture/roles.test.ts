import { expect, test } from 'vitest';
import { range } from '../graph/graph';
import { channelsOf, PALETTES } from './palette';
import { lookOf, type Role, ROLE_STYLES } from './roles';

/** Relative luminance and contrast, as WCAG 2 defines them. */
function luminanceOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrastOf(a: string, b: string): number {
  const luminances = [luminanceOf(a), luminanceOf(b)];
  return (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05);
}

test('contrast is measured as the accessibility checkers do', () => {
  expect(contrastOf('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrastOf('#ffffff', '#767676')).toBeCloseTo(4.54, 2);
});

test.each(Object.entries(PALETTES))(
  'in the %s theme, a name has a contrast of 4.5 in every role',
  (_, palette) => {
    const roles = [...Object.keys(ROLE_STYLES), ...range(200)] as Role[];
    const tooFaint = roles.filter((role) => {
      const { ink, fill } = lookOf(role, palette, 24);
      return contrastOf(ink, fill) < 4.5;
    });
    expect(tooFaint).toEqual([]);
  },
);
