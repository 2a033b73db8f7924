import { textWidth } from '../../layout/text';
import type { Size } from '../../picture/shapes';
import type { Bags } from '../../trace/step';

export const NAME_SIZE = 13;
export const ROW = 17;
export const SIZE_TEXT = 11;
/** A bag that adds more than this names only the first of them. */
const MOST_NAMES = 200;
const PLUS = 8;

/** A bag as the outline shows it. Places are measured from its top left corner. */
export interface Card extends Size {
  /** The width of the badge with its size. */
  readonly badge: number;
  /** Whether it names all its vertices, rather than those that it adds. */
  readonly isWhole: boolean;
  readonly names: readonly {
    vertex: number;
    text: string;
    x: number;
    y: number;
    w: number;
    isAdded: boolean;
  }[];
}

/** For each bag, the vertices that its parent lacks. */
export function additionsOf(bags: Bags): Map<number, readonly number[]> {
  return new Map(
    Array.from(bags, ([id, { vertices, parent }]) => {
      const above = new Set(bags.get(parent)?.vertices);
      return [id, vertices.filter((v) => !above.has(v))];
    }),
  );
}

/** Sets the names in rows of at most `room`, or wider if the card would be a tower. */
export function cardOf(
  names: readonly string[],
  vertices: readonly number[],
  added: readonly number[],
  isOpen: boolean,
  room: number,
): Card {
  const isWhole = isOpen || added.length === vertices.length;
  const own = new Set(added);
  const all = isWhole ? [...added, ...vertices.filter((v) => !own.has(v))] : added;
  const items = all.slice(0, MOST_NAMES).map((vertex) => ({ vertex, text: names[vertex] }));
  if (all.length > MOST_NAMES) items.push({ vertex: -1, text: `and ${all.length - MOST_NAMES} more` });
  const widths = items.map(({ text }) => Math.max(14, textWidth(text, NAME_SIZE) + 5));
  const total = widths.reduce((sum, w) => sum + w, 0);
  const badge = Math.max(ROW - 2, textWidth(String(vertices.length), SIZE_TEXT) + 6);
  const start = badge + 4 + (isWhole || items.length === 0 ? 0 : PLUS);
  const limit = Math.max(room, 0.9 * Math.sqrt(total * ROW));
  let [x, y, widest] = [0, 0, 0];
  const placed = items.map((item, i) => {
    const w = widths[i];
    if (x > 0 && x + w > limit) [x, y] = [0, y + ROW];
    x += w;
    widest = Math.max(widest, x);
    return { ...item, x: start + x - w / 2, y: 1 + y + ROW / 2, w, isAdded: own.has(item.vertex) };
  });
  return { w: start + widest + (items.length > 0 ? 3 : 0), h: y + ROW + 2, badge, isWhole, names: placed };
}
