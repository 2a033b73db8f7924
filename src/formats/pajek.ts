import { formatVertexCount, quoted } from '../graph/words';
import { checkGraphSize, GraphBuilder, type ParsedGraph } from './builder';
import { InputError } from './error';
import { isCount, isNumber, type Line, linesOf, wordsOf } from './lines';
import { openingOf } from './opening';
import type { Reader, Source } from './reader';

/** A Pajek project file holds these objects beside its networks. Each has its own `*Vertices` line. */
const OTHER_OBJECTS = new Set(['partition', 'vector', 'permutation', 'cluster', 'hierarchy']);
/** A quoted label ends at the first quote before a space or the line's end, since NetworkX does not escape quotes. */
const FIELD = /"(.*?)"(?!\S)|".*|\S+/g;

function quotedFieldsOf(line: Line, maxFields: number): string[] {
  const fields: string[] = [];
  for (const [whole, inner] of line.text.matchAll(FIELD))
    if (fields.push(inner ?? whole) === maxFields) break;
  return fields;
}

const withoutLeadingZeros = (id: string) => (id.startsWith('0') ? id.replace(/^0+(?=\d+$)/, '') : id);

/** Reads the lines under one keyword, such as `*Edges`. `end` is called after the last line. */
interface SectionReader {
  add(line: Line): void;
  end?(): void;
}

/** Reads one network of a Pajek file, section by section. */
class NetworkReader {
  private readonly builder = new GraphBuilder();
  private readonly labels = new Map<number, string>();
  /** The vertex with each label, or undefined if several vertices share the label. */
  private readonly byLabel = new Map<string, number | undefined>();
  private vertexCount?: number;
  /** In a two-mode network, the number of vertices in the first mode. */
  private firstMode = 0;
  private hasEdgeSection = false;
  /** Set while every line under `*Vertices` is a single value, as in a partition or a vector. */
  private hasOnlyValues = false;
  private section: SectionReader = { add: ({ number, text }) => this.builder.skip(number, text) };

  add(line: Line): void {
    this.section.add(line);
  }

  start(keyword: string, line: Line): void {
    this.section.end?.();
    if (keyword === 'vertices') this.section = this.vertexSection(line);
    else if (keyword === 'description') this.section = { add: () => undefined };
    else {
      this.hasEdgeSection = true;
      this.section = this.edgeSection(keyword, line);
    }
  }

  finish(): ParsedGraph {
    this.section.end?.();
    if (this.vertexCount === undefined && !this.hasEdgeSection)
      throw new InputError('the line "*Vertices" is missing.');
    if (this.hasOnlyValues && !this.hasEdgeSection) throw notNetworkError();
    return this.builder.finish(this.labels);
  }

  private vertexSection(header: Line): SectionReader {
    const { builder } = this;
    const [, count, firstMode] = wordsOf(header);
    if (!isCount(count) || this.hasEdgeSection)
      throw new InputError('"*Vertices" needs their number, and must come before the edges.', header.number);
    const n = (this.vertexCount = Number(count));
    checkGraphSize(n, 0, header.number);
    this.firstMode = isCount(firstMode) ? Number(firstMode) : 0;
    if (this.firstMode > n)
      throw new InputError('the first mode has more vertices than the network.', header.number);
    return {
      add: (line) => {
        const [id, label, x, y] = quotedFieldsOf(line, 4);
        this.hasOnlyValues = label === undefined && (this.hasOnlyValues || builder.names.length === 0);
        if (builder.has(withoutLeadingZeros(id)))
          throw this.hasOnlyValues
            ? notNetworkError()
            : new InputError(`vertex ${quoted(id)} is listed twice.`, line.number);
        const v = builder.vertex(withoutLeadingZeros(id), line.number);
        builder.setPosition(v, Number(x), Number(y));
        if (label === undefined) return;
        this.labels.set(v, label);
        this.byLabel.set(label, this.byLabel.has(label) ? undefined : v);
      },
      // Pajek numbers from 1 and need not list every vertex. Other programs list all, under ids of their own.
      end: () => {
        const outOfRange = builder.names.find((id) => !isCount(id) || Number(id) < 1 || Number(id) > n);
        if (outOfRange === undefined) builder.numberedVertices(n, 1);
        else if (builder.names.length !== n)
          throw new InputError(
            `${quoted(outOfRange)} is not the number of one of ${formatVertexCount(n)}.`,
            header.number,
          );
      },
    };
  }

  private vertex(word: string, line: number): number {
    const id = withoutLeadingZeros(word);
    if (this.builder.has(id) || this.vertexCount === undefined) return this.builder.vertex(id, line);
    const labelled = isCount(id) ? undefined : this.byLabel.get(id);
    if (labelled === undefined)
      throw new InputError(`${quoted(word)} is not one of the ${formatVertexCount(this.vertexCount)}.`, line);
    return labelled;
  }

  /** Whether the minus that starts this word is a sign, and not a part of a vertex's id or label. */
  private isSigned = (word: string) =>
    this.vertexCount !== undefined && !this.builder.has(word) && !this.byLabel.has(word);

  private edgeSection(keyword: string, header: Line): SectionReader {
    if (keyword === 'matrix') return this.matrixSection(header);
    if (!/^((edges|arcs)(list)?|links)$/.test(keyword))
      throw new InputError(`the Pajek section ${quoted(header.text)} is unsupported.`, header.number);
    const isList = keyword.endsWith('list');
    return {
      add: (line) => {
        const words = line.text.includes('"') && !isList ? quotedFieldsOf(line, 3) : wordsOf(line);
        // A line may start with the number of its relation.
        if (/^\d+:$/.test(words[0])) words.shift();
        if (words.length < (isList ? 1 : 2))
          throw new InputError(`an edge is two vertices, but this is ${quoted(line.text)}.`, line.number);
        // A minus before a vertex means that the edge has a negative value. The edge is read all the same.
        const endOf = (word: string) =>
          this.vertex(
            word.startsWith('-') && (isList || this.isSigned(word)) ? word.slice(1) : word,
            line.number,
          );
        const from = endOf(words[0]);
        for (const word of isList ? words.slice(1) : [words[1]])
          this.builder.join(from, endOf(word), line.number);
      },
    };
  }

  /** A row may span several lines. In a two-mode network, the rows are the first mode and the columns the second. */
  private matrixSection(header: Line): SectionReader {
    const { builder, vertexCount, firstMode } = this;
    if (vertexCount === undefined)
      throw new InputError('"*Vertices" must come before "*Matrix".', header.number);
    const rows = firstMode || vertexCount;
    const columns = vertexCount - firstMode;
    const first = builder.has('0') ? 0 : 1;
    const vertexAt = (index: number, line: number) => this.vertex(String(first + index), line);
    const wrongSizeError = (line: number) =>
      new InputError(`the matrix must have ${rows} rows of ${columns} numbers.`, line);
    let at = 0;
    return {
      add: ({ text, number }) => {
        for (const [word] of text.matchAll(/\S+/g)) {
          if (!isNumber(word) || at === rows * columns) throw wrongSizeError(number);
          if (Number(word.replace(',', '.')) !== 0)
            builder.join(
              vertexAt(Math.floor(at / columns), number),
              vertexAt(firstMode + (at % columns), number),
              number,
            );
          at++;
        }
      },
      end: () => {
        if (at < rows * columns) throw wrongSizeError(header.number);
      },
    };
  }
}

const notNetworkError = () =>
  new InputError(
    'this is a Pajek partition or vector, not a network. Open the .net file that it belongs to.',
  );

function read({ text, index = 0 }: Source): ParsedGraph {
  const network = new NetworkReader();
  let networkCount = 0;
  let inNetwork = false;
  let hasVertices = false;
  let isPreamble = true;
  for (const line of linesOf(text)) {
    const start = line.text.trimStart();
    if (start.startsWith('%') || start.startsWith('#')) continue;
    const keyword = start.startsWith('*')
      ? (/^\*\s*([a-z]*)/i.exec(start)?.[1].toLowerCase() ?? '')
      : undefined;
    if (keyword === undefined) {
      if (isPreamble || (inNetwork && networkCount === index + 1)) network.add(line);
      continue;
    }
    // The first network needs no `*Network` line, and a second `*Vertices` starts another as well.
    const repeatsVertices = hasVertices && keyword === 'vertices';
    if (OTHER_OBJECTS.has(keyword)) inNetwork = false;
    else if (keyword === 'network' || isPreamble || (inNetwork && repeatsVertices)) {
      networkCount++;
      inNetwork = true;
      hasVertices = false;
    }
    isPreamble = false;
    hasVertices ||= keyword === 'vertices';
    if (inNetwork && networkCount === index + 1 && keyword !== 'network') network.start(keyword, line);
  }
  if (networkCount === 0)
    throw isPreamble ? new InputError('the line "*Vertices" is missing.') : notNetworkError();
  if (index >= networkCount)
    throw new InputError(`there is no graph ${index + 1}: the file holds ${networkCount}.`);
  return { ...network.finish(), graphCount: networkCount > 1 ? networkCount : undefined };
}

export const pajek: Reader = {
  id: 'pajek',
  name: 'Pajek',
  recognises: (source) =>
    /^\*(vertices([ \t]+\d|$)|network\b.*\n\*|(edges|arcs)(list)?([ \t]+:.*)?$)/im.test(openingOf(source)),
  read,
};
