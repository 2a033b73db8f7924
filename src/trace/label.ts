/**
 * A lexicographic label, as a linked list from its last entry back to the empty label. Vertices with equal labels share
 * one object, so `===` compares these labels just as it compares numbers.
 */
export interface LexLabel {
  readonly last: number;
  readonly before: LexLabel | null;
  /** Set if the label is an array that the user's code has returned. Its entries need not be integers. */
  readonly isArray?: true;
}

export type Label = LexLabel | number | null;

export const EMPTY_LABEL: LexLabel = { last: 0, before: null };

export function entriesOfLabel(label: Label): number[] {
  if (typeof label === 'number') return [label];
  const entries: number[] = [];
  for (let link = label; link?.before; link = link.before) entries.push(link.last);
  return entries.reverse();
}

function compareEntries(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

/** Groups the vertices into classes of equal label, sorted from the smallest label to the largest. */
export function classesByLabel(labels: readonly Label[], vertices: readonly number[]): number[][] {
  const classes = new Map<Label, number[]>();
  for (const v of vertices) {
    const members = classes.get(labels[v]);
    if (members) members.push(v);
    else classes.set(labels[v], [v]);
  }
  return Array.from(classes, ([label, members]) => ({ entries: entriesOfLabel(label), members }))
    .sort((a, b) => compareEntries(a.entries, b.entries))
    .map(({ members }) => members);
}

/**
 * Writes a label as "9,7,4", or an array as "[0.3, 10]". If it has more than `maxEntries` entries, the middle is left
 * out: the first entries decide comparisons, and the last entry is the newest.
 */
export function formatLabel(label: Label, maxEntries: number): string {
  if (typeof label === 'number')
    return String(Number.isInteger(label) ? label : Number(label.toPrecision(4))).replace('-', '−');
  const entries = entriesOfLabel(label).map((entry) => formatLabel(entry, 1));
  if (entries.length === 0) return '∅';
  if (label?.isArray) {
    const shown =
      entries.length <= maxEntries ? entries : [...entries.slice(0, maxEntries - 1), '…', entries.at(-1)];
    return `[${shown.join(', ')}]`;
  }
  if (entries.length <= maxEntries) return entries.join(',');
  return `${entries.slice(0, maxEntries - 1).join(',')}…${entries[entries.length - 1]}`;
}
