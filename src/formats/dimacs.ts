import { edgeCount, edges, type Graph, vertexCount } from '../graph/graph';
import { formatVertexCount, quoted } from '../graph/words';
import { checkGraphSize, GraphBuilder, type ParsedGraph } from './builder';
import { InputError } from './error';
import { isCount, isNumber, linesOf, wordsOf } from './lines';
import { openingOf } from './opening';
import { edgeSyntaxOf, sizesOf } from './problem-line';
import type { Reader, Source } from './reader';

const withoutLeadingZeros = (id: string) =>
  id.startsWith('0') && isCount(id) ? id.replace(/^0+(?=\d)/, '') : id;

function read(source: Source): ParsedGraph {
  const { text } = source;
  const builder = new GraphBuilder();
  const hasHeader = edgeSyntaxOf(source) !== undefined;
  let header: { vertices: number; edges: number } | undefined;
  let entries = 0;
  /** In a flow problem, an `n` line gives a source, a sink or a supply, and not a weight. */
  let isFlow = false;

  for (const line of linesOf(text)) {
    if (/^\s*(c\b|[#%])/i.test(line.text)) continue;
    const [keyword, ...words] = wordsOf(line);
    switch (keyword.toLowerCase()) {
      case 'p':
        if (header) throw new InputError('there is a second "p" header.', line.number);
        if (!isCount(words[1]) || !isCount(words[2])) {
          throw new InputError(
            'the header must read "p edge VERTICES EDGES", with whole numbers.',
            line.number,
          );
        }
        header = sizesOf(words);
        isFlow = /^(max|min|asn)$/i.test(words[0]);
        checkGraphSize(header.vertices, header.edges, line.number);
        break;
      case 'e':
      case 'a':
        if (words.length < 2 || !words.slice(2).every(isNumber)) {
          throw new InputError(
            `an edge must be "e" followed by two vertices, but this is ${quoted(line.text)}.`,
            line.number,
          );
        }
        builder.edge(withoutLeadingZeros(words[0]), withoutLeadingZeros(words[1]), line.number);
        entries++;
        break;
      case 'n': {
        if (words.length === 0) throw new InputError('the "n" line names no vertex.', line.number);
        const v = builder.vertex(withoutLeadingZeros(words[0]), line.number);
        const marksSourceOrSink = ['s', 't'].includes(words[1]);
        if (!isFlow && !marksSourceOrSink) builder.setWeight(v, words.at(1));
        if (words.length > 2 && isNumber(words[2]))
          builder.warn('Some "n" lines have several numbers. Only the first was read as the weight.');
        break;
      }
      case 'x':
      case 'd':
      case 'v':
        break;
      default:
        // An unknown line is skipped as a heading only above the header, or in the first three lines if there is none.
        if (header || entries > 0 || (!hasHeader && line.number > 3)) {
          throw new InputError(
            `a DIMACS line starts with c, p, e, n or x, but this is ${quoted(line.text)}.`,
            line.number,
          );
        }
        builder.skip(line.number, line.text);
    }
  }

  if (!header) {
    builder.warn('There is no "p" header, so the vertices are those that the file names.');
    return builder.finish();
  }
  const n = header.vertices;
  const fitsFrom = (first: number) =>
    builder.names.every((id) => isCount(id) && Number(id) >= first && Number(id) < first + n);
  const firstVertex = [1, 0].find(fitsFrom);
  if (firstVertex !== undefined) builder.numberedVertices(n, firstVertex);
  else if (builder.names.length !== n) {
    builder.warn(`The header announces ${formatVertexCount(n)}, but the file names ${builder.names.length}.`);
  }
  builder.checkEdgeCount(header.edges, entries);
  return builder.finish();
}

/** Recognises DIMACS without a header. A line `e x 3` could also be a weighted edge from a vertex named "e". */
function hasEdgeLines(source: Source): boolean {
  const records = openingOf(source).split('\n');
  const edgeLines = records.filter((line) => /^e\s+\S+\s+\S/i.test(line));
  if (source.extension === 'sif' || !records.slice(1).every((line) => /^[enx]\s/i.test(line))) return false;
  if (['col', 'clq', 'dgf'].includes(source.extension)) return edgeLines.length > 0;
  const isWeighted = (line: string) => /^\S+\s+[^\s\d]\S*\s+-?[\d.]+$/.test(line);
  return edgeLines.length >= 2 && !edgeLines.every(isWeighted);
}

export const dimacs: Reader = {
  id: 'dimacs',
  name: 'DIMACS',
  recognises: (source) => edgeSyntaxOf(source) === 'dimacs' || hasEdgeLines(source),
  read,
};

export const writeCol = (graph: Graph): string =>
  [
    `p edge ${vertexCount(graph)} ${edgeCount(graph)}`,
    ...(graph.weights ?? []).map((weight, v) => `n ${v + 1} ${weight}`),
    ...edges(graph).map(([v, w]) => `e ${v + 1} ${w + 1}`),
    '',
  ].join('\n');
