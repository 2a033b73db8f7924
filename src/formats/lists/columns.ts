const FROM =
  /^(source|src|from|start|tail|origin|parent|von|quelle)(node|vertex)?(id|name|label)?$|^(node|vertex|id|end)[1a]$/;
const TO =
  /^(target|tgt|dst|dest|destination|to|end|head|child|sink|nach|ziel)(node|vertex)?(id|name|label)?$|^(node|vertex|id|end)[2b]$/;

/** If these cells are the header of an edge table: the columns that hold the two ends. */
export function endColumns(cells: readonly string[]): [number, number] | undefined {
  const words = cells.slice(0, 100).map((cell) => cell.toLowerCase().replace(/[\s_.:#-]/g, ''));
  const exact = [words.indexOf('source'), words.indexOf('target')];
  const [from, to] = exact.includes(-1)
    ? [words.findIndex((word) => FROM.test(word)), words.findIndex((word) => TO.test(word))]
    : exact;
  return from >= 0 && to >= 0 ? [from, to] : undefined;
}

/** `node1 node2` and `start end` can be a header or an edge: the rest of the table tells which. */
export const mayBeVertices = (cells: readonly string[]): boolean =>
  cells.length === 2 && !cells.some((cell) => /^(source|target|from|to|src|dst)$/i.test(cell));
