const FROM =
  /^(sources?|src|from|start|tail|origin|parent|subject|von|quelle)(node|vertex)?(id|name|label)?$|^(node|vertex|id|end)[1a]$/;
const TO =
  /^(targets?|tgt|dst|dest|destination|to|end|head|child|sink|object|nach|ziel)(node|vertex)?(id|name|label)?$|^(node|vertex|id|end)[2b]$/;
/** Pairs that name the ends in code, but could be vertices in a table. */
const SHORT = [
  ['u', 'v'],
  ['s', 't'],
  ['i', 'j'],
  ['v1', 'v2'],
  ['row', 'col'],
  ['rows', 'cols'],
];

const plain = (cell: string) => cell.toLowerCase().replace(/[\s_.:#-]/g, '');

/** If these cells are the heading of an edge table: the columns that hold the two ends. */
export function endColumns(cells: readonly string[], shortToo = false): [number, number] | undefined {
  const words = cells.slice(0, 100).map(plain);
  const places = [
    [words.indexOf('source'), words.indexOf('target')],
    [words.findIndex((word) => FROM.test(word)), words.findIndex((word) => TO.test(word))],
    ...(shortToo ? SHORT.map((pair) => pair.map((word) => words.indexOf(word))) : []),
  ].find((pair) => !pair.includes(-1));
  return places && [places[0], places[1]];
}

/** `node1 node2` and `start end` can be a heading or an edge: the rest of the table tells which. */
export const mayBeVertices = (cells: readonly string[]): boolean =>
  cells.length === 2 && !cells.some((cell) => /^(source|target|from|to|src|dst)$/i.test(cell));

/** A column that numbers or identifies the rows. */
export const isIndexName = (cell: string): boolean =>
  /^(|x|row|no|nr|index|idx|(edge|row)?id|edge|unnamed0)$/.test(plain(cell));

/** A column that names a vertex, in a table of vertices. */
export const isKeyName = (cell: string): boolean =>
  /^(node|vertex)?(id|name|label|key)$|^(node|vertex|date|time)$/.test(plain(cell));

/** A word that heads columns far more often than it names a vertex. */
export const isColumnName = (cell: string): boolean =>
  isKeyName(cell) ||
  /^(weight|neighbou?rs?|adjacent|column\d*|value|type|group|degree|person|friends?|user|follower|employee|manager|sender|receiver)$/.test(
    plain(cell),
  );

/** `V1 V2`, `Person A, Person B`, `gene1 gene2`: the stem of two names that differ only as first and second. */
export function twinStem(first: string, second: string): string | undefined {
  const [a, b] = [first, second].map((cell) =>
    /^(V|X|Var|\p{L}{3,}?)[\s_.]*([012AB]|[\s_.][abxy])$/u.exec(cell),
  );
  const marks = `${a?.[2]}${b?.[2]}`.replace(/[\s_.]/g, '').toLowerCase();
  return a && a[1] === b?.[1] && ['01', '12', 'ab', 'xy'].includes(marks) ? a[1] : undefined;
}
