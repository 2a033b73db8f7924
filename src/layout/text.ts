import { shorten } from '../graph/words';

function advanceOf(character: string): number {
  if (/[iIjl.,:;'!|\s]/.test(character)) return 0.3;
  if (/[ftr()[\]{}1-]/.test(character)) return 0.45;
  if (/[mwMW@%…∅]/.test(character)) return 1;
  if (/[a-z\d]/.test(character)) return 0.64;
  if (/\p{M}/u.test(character)) return 0;
  if (/\p{Extended_Pictographic}/u.test(character)) return 1.35;
  return character.charCodeAt(0) < 0x2e80 ? 0.78 : 1.05;
}

const widths = new Map<string, number>();

/**
 * A slight overestimate of a text's width in the app's font. Measuring would need a canvas, and pictures
 * are made in workers and tests too.
 */
export function textWidth(text: string, size: number): number {
  let width = widths.get(text);
  if (width === undefined) {
    width = 0;
    for (const character of text) width += advanceOf(character);
    if (widths.size > 30_000) widths.clear();
    widths.set(text, width);
  }
  return width * size;
}

const LONGEST = 14;
const shortened = new WeakMap<readonly string[], readonly string[]>();

/** Names as pictures show them. Long ones lose their end, or their middle if only the end tells them apart. */
export function shortNames(names: readonly string[]): readonly string[] {
  const known = shortened.get(names);
  if (known) return known;
  const cut = names.map((name) => shorten(name, LONGEST));
  const uses = new Map<string, number>();
  for (const name of cut) uses.set(name, (uses.get(name) ?? 0) + 1);
  const short = cut.map((name, v) =>
    uses.get(name) === 1
      ? name
      : shorten(names[v], LONGEST / 2) +
        Array.from(names[v].slice(-LONGEST))
          .slice(-LONGEST / 2)
          .join(''),
  );
  shortened.set(names, short);
  return short;
}
