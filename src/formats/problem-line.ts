import { isCount } from './lines';
import { recordsFrom } from './opening';
import type { Source } from './reader';

/** PACE lists bare pairs under its `p` line, and DIMACS starts each edge with `e` or `a`. */
type EdgeSyntax = 'pace' | 'dimacs';

/** A well-formed header: `p`, the name of any problem, and two to four numbers. */
const FULL_HEADER = /^[ \t]*p[ \t]+([a-z][\w-]*)[ \t]+\d+[ \t]+\d+(?:[ \t]+\d+){0,2}[ \t]*$/im;
/**
 * A line with a common problem name counts as a header even if its numbers are wrong, so that the reader can say so.
 */
const LOOSE_HEADER = /^[ \t]*p[ \t]+(tw|edges?|col|clq)(?!\S)(.*)/im;
const KNOWN_PROBLEM = /^(tw|edges?|col|clq|ds|tww|td|cep|ocr|sp|max|min|asn)$/i;

const isNumbers = (record: string) => /^\d+\s[\d\s.,e+-]+$/i.test(record);
const isNumberedEdge = (record: string) => /^[ea]\s+\d+\s+\d+(\s|$)/i.test(record);
const isEdge = (record: string) => isNumberedEdge(record) || /^[ea]\s+\S+\s+\S+$/i.test(record);

function detectEdgeSyntax(text: string): EdgeSyntax | undefined {
  const header = FULL_HEADER.exec(text) ?? LOOSE_HEADER.exec(text);
  if (!header) return undefined;
  const [line, problem] = header;
  const records = recordsFrom(text, header.index + line.length);
  const countFields = (record: string) => record.trim().split(/\s+/, 10).length;
  const firstEdge = records.find((record) => isNumbers(record) || isEdge(record));
  // A line with a single number belongs to the ordering that `p ocr` may give before its edges.
  const isPace = firstEdge ? isNumbers(firstEdge) : /^tw$/i.test(problem) || isCount(records[0]);
  const syntax = isPace ? 'pace' : 'dimacs';
  if (KNOWN_PROBLEM.test(problem) && countFields(line) >= 4) return syntax;

  // Otherwise this may be an edge from a vertex called p, and the lines below it decide.
  const declaresNoEdges = /\s0\s*$/.test(line);
  if (records.length === 0) return KNOWN_PROBLEM.test(problem) || declaresNoEdges ? syntax : undefined;
  if (records.every((record) => countFields(record) === countFields(line)) && !records.every(isNumberedEdge))
    return undefined;
  const fits = isPace ? isNumbers : (record: string) => isEdge(record) || /^[nxdv]\s/i.test(record);
  return (firstEdge || declaresNoEdges) && records.every(fits) ? syntax : undefined;
}

const edgeSyntaxes = new WeakMap<Source, EdgeSyntax | undefined>();

/** How the edges are written, if the text has a header `p PROBLEM VERTICES EDGES`. */
export function edgeSyntaxOf(source: Source): EdgeSyntax | undefined {
  if (!edgeSyntaxes.has(source)) edgeSyntaxes.set(source, detectEdgeSyntax(source.text));
  return edgeSyntaxes.get(source);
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
