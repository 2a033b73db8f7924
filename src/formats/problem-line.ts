import { isCount } from './lines';
import { recordsFrom } from './opening';
import type { Source } from './reader';

/** PACE lists bare pairs under its `p` line, and DIMACS starts each edge with `e` or `a`. */
type Dialect = 'pace' | 'dimacs';

/** A well-formed header: `p`, the name of any problem, and two to four numbers. */
const WHOLE = /^[ \t]*p[ \t]+([a-z][\w-]*)[ \t]+\d+[ \t]+\d+(?:[ \t]+\d+){0,2}[ \t]*$/im;
/**
 * A line with a common problem name counts as a header even if its numbers are wrong, so that the reader can say so.
 */
const USUAL = /^[ \t]*p[ \t]+(tw|edges?|col|clq)(?!\S)(.*)/im;
const KNOWN = /^(tw|edges?|col|clq|ds|tww|td|cep|ocr|sp|max|min|asn)$/i;

const isNumbers = (record: string) => /^\d+\s[\d\s.,e+-]+$/i.test(record);
const isNumberedEdge = (record: string) => /^[ea]\s+\d+\s+\d+(\s|$)/i.test(record);
const isEdge = (record: string) => isNumberedEdge(record) || /^[ea]\s+\S+\s+\S+$/i.test(record);

function findDialect(text: string): Dialect | undefined {
  const header = WHOLE.exec(text) ?? USUAL.exec(text);
  if (!header) return undefined;
  const [line, problem] = header;
  const records = recordsFrom(text, header.index + line.length);
  const fields = (record: string) => record.trim().split(/\s+/, 10).length;
  const first = records.find((record) => isNumbers(record) || isEdge(record));
  // A line with a single number belongs to the ordering that `p ocr` may give before its edges.
  const isPace = first ? isNumbers(first) : /^tw$/i.test(problem) || isCount(records[0]);
  const dialect = isPace ? 'pace' : 'dimacs';
  if (KNOWN.test(problem) && fields(line) >= 4) return dialect;

  // Otherwise this may be an edge from a vertex called p, and the lines below it decide.
  const declaresNoEdges = /\s0\s*$/.test(line);
  if (records.length === 0) return KNOWN.test(problem) || declaresNoEdges ? dialect : undefined;
  if (records.every((record) => fields(record) === fields(line)) && !records.every(isNumberedEdge))
    return undefined;
  const fits = isPace ? isNumbers : (record: string) => isEdge(record) || /^[nxdv]\s/i.test(record);
  return (first || declaresNoEdges) && records.every(fits) ? dialect : undefined;
}

const dialects = new WeakMap<Source, Dialect | undefined>();

/** How the edges are written, if the text has a header `p PROBLEM VERTICES EDGES`. */
export function dialectOf(source: Source): Dialect | undefined {
  if (!dialects.has(source)) dialects.set(source, findDialect(source.text));
  return dialects.get(source);
}

/**
 * The sizes in the words after `p`. The header of `ocr` (one-sided crossing minimisation) has a count for each side.
 */
export function sizesOf([problem, ...words]: readonly string[]): { vertices: number; edges: number } {
  const [first, second, third] = words.map(Number);
  return problem.toLowerCase() === 'ocr' && isCount(words[2])
    ? { vertices: first + second, edges: third }
    : { vertices: first, edges: second };
}
