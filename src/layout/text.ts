import { shorten } from '../graph/words';

/** The approximate width of a character, as a share of the font size. */
function advanceOf(character: string): number {
  if (/[iIjl.,:;'!|\s]/.test(character)) return 0.3;
  if (/[ftr()[\]{}1-]/.test(character)) return 0.45;
  if (/[mwMW@%…∅]/.test(character)) return 1;
  if (/[a-z\d]/.test(character)) return 0.64;
  if (/\p{M}/u.test(character)) return 0;
  if (/\p{Extended_Pictographic}/u.test(character)) return 1.35;
  return character.charCodeAt(0) < 0x2e80 ? 0.78 : 1.05;
}

const widthCache = new Map<string, number>();

/**
 * A slight overestimate of a text's width in the app's font. Measuring would need a canvas, and pictures
 * are made in workers and tests too.
 */
export function textWidth(text: string, size: number): number {
  let width = widthCache.get(text);
  if (width === undefined) {
    width = 0;
    for (const character of text) width += advanceOf(character);
    if (widthCache.size > 30_000) widthCache.clear();
    widthCache.set(text, width);
  }
  return width * size;
}

const MAX_NAME_LENGTH = 14;
const shortNamesCache = new WeakMap<readonly string[], readonly string[]>();

function cutInMiddle(name: string): string {
  const end = Array.from(name.slice(-MAX_NAME_LENGTH)).slice(-MAX_NAME_LENGTH / 2);
  return shorten(name, MAX_NAME_LENGTH / 2) + end.join('');
}

/**
 * The names as pictures show them. A long name is cut at the end, or in the middle if the cut name would be the same as
 * another.
 */
export function shortNames(names: readonly string[]): readonly string[] {
  const cached = shortNamesCache.get(names);
  if (cached) return cached;
  const cut = names.map((name) => shorten(name, MAX_NAME_LENGTH));
  const uses = new Map<string, number>();
  for (const name of cut) uses.set(name, (uses.get(name) ?? 0) + 1);
  const short = cut.map((name, v) => (uses.get(name) === 1 ? name : cutInMiddle(names[v])));
  shortNamesCache.set(names, short);
  return short;
}
