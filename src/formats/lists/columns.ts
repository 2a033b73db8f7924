import { anyOf, sequence } from './patterns';

/** What may follow `source` or `target`, as in `source_node_id`. */
const SUFFIX = /(node|vertex)?(id|name|label)?$/;
const FROM = anyOf({
  named: sequence({
    word: /^(sources?|src|from|start|tail|origin|parent|subject|von|quelle)/,
    suffix: SUFFIX,
  }),
  numbered: /^(node|vertex|id|end)[1a]$/,
});
const TO = anyOf({
  named: sequence({
    word: /^(targets?|tgt|dst|dest|destination|to|end|head|child|sink|object|nach|ziel)/,
    suffix: SUFFIX,
  }),
  numbered: /^(node|vertex|id|end)[2b]$/,
});
/** Pairs that name the ends in code, but could be vertices in a table. */
const SHORT_END_NAMES = [
  ['u', 'v'],
  ['s', 't'],
  ['i', 'j'],
  ['v1', 'v2'],
  ['row', 'col'],
  ['rows', 'cols'],
];

const normalise = (cell: string) => cell.toLowerCase().replace(/[\s_.:#-]/g, '');

/** The two columns that hold the ends of the edges, if these cells are a heading that names them. */
export function endColumns(cells: readonly string[], allowsShortNames = false): [number, number] | undefined {
  const words = cells.slice(0, 100).map(normalise);
  const places = [
    [words.indexOf('source'), words.indexOf('target')],
    [words.findIndex((word) => FROM.test(word)), words.findIndex((word) => TO.test(word))],
    ...(allowsShortNames ? SHORT_END_NAMES.map((pair) => pair.map((word) => words.indexOf(word))) : []),
  ].find((pair) => !pair.includes(-1));
  return places && [places[0], places[1]];
}

/** Whether a heading such as `node1 node2` or `start end` could also be an edge. The rest of the table decides. */
export const mayBeVertices = (cells: readonly string[]): boolean =>
  cells.length === 2 && !cells.some((cell) => /^(source|target|from|to|src|dst)$/i.test(cell));

/** A column that numbers or identifies the rows. */
export const isIndexName = (cell: string): boolean =>
  /^(|x|row|no|nr|index|idx|(edge|row)?id|edge|unnamed0)$/.test(normalise(cell));

/** A column that names a vertex, in a table of vertices. */
export const isKeyName = (cell: string): boolean =>
  /^(node|vertex)?(id|name|label|key)$|^(node|vertex|date|time)$/.test(normalise(cell));

/** A word that heads columns far more often than it names a vertex. */
export const isColumnName = (cell: string): boolean =>
  isKeyName(cell) ||
  /^(weight|neighbou?rs?|adjacent|column\d*|value|type|group|degree|person|friends?|user|follower|employee|manager|sender|receiver)$/.test(
    normalise(cell),
  );

/**
 * The common stem of two names that differ only in a mark for first and second, such as `V1 V2`, `Person A, Person
 * B` or `gene1 gene2`.
 */
export function commonStem(first: string, second: string): string | undefined {
  const [a, b] = [first, second].map((cell) =>
    /^(V|X|Var|\p{L}{3,}?)[\s_.]*([012AB]|[\s_.][abxy])$/u.exec(cell),
  );
  const marks = `${a?.[2]}${b?.[2]}`.replace(/[\s_.]/g, '').toLowerCase();
  return a && a[1] === b?.[1] && ['01', '12', 'ab', 'xy'].includes(marks) ? a[1] : undefined;
}
