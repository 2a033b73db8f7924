import { quoted } from '../graph/words';
import { checkDeclared, GraphBuilder, type Parsed } from './builder';
import { InputError } from './error';
import { parseJson } from './json';
import {
  dataOf,
  endsOf,
  field,
  graphsOf,
  isObject,
  LINK_KEYS,
  nameOf,
  NODE_KEYS,
  type Parts,
  partsOf,
} from './json-shapes';
import { openingOf, pastComments } from './opening';
import type { Reader, Source } from './reader';

/** Both ends of every link, in one list. */
function allEnds({ links }: Parts): unknown[] {
  const ends: unknown[] = [];
  links.forEach((link, index) => {
    const [from, to] = endsOf(link);
    if ((from ?? null) === null || (to ?? null) === null)
      throw new InputError(
        `edge ${index + 1} of the JSON has no ${(from ?? null) === null ? 'source' : 'target'}.`,
      );
    ends.push(from, to);
  });
  // Once D3 has run, an end is the node itself, with its place in the list.
  const hasPlace = (end: unknown) => isObject(end) && field(end, 'id', 'key') === undefined && 'index' in end;
  return ends.length > 0 && ends.every(hasPlace) ? ends.map((end) => field(end, 'index')) : ends;
}

/** Which of the nodes an end means, or undefined for one that they do not list. */
type Finder = (end: unknown) => number | undefined;

function finderBy(keys: readonly (string | undefined)[]): Finder {
  const places = new Map(keys.map((key, index) => [key, index]));
  places.delete(undefined);
  return (end) => places.get(nameOf(end));
}

/** Links refer to nodes by id. D3 and old NetworkX use their places, and some files another of their fields. */
function chooseFinder(data: unknown[], ends: unknown[], byIndex = false): { find: Finder; byPlace: boolean } {
  const byName = finderBy(data.map(nameOf));
  const findsAll = (find: Finder) => ends.every((end) => find(end) !== undefined);
  const byPlace: Finder = (end) => (typeof end === 'number' && data[end] !== undefined ? end : undefined);
  // A name that is a string of digits is still no id.
  const onlyNamed = data.every(
    (node) =>
      isObject(node) &&
      field(node, 'id', 'key') === undefined &&
      typeof field(node, 'name', 'label') !== 'number',
  );
  if (findsAll(byPlace) && (byIndex || onlyNamed || !findsAll(byName)))
    return { find: byPlace, byPlace: byIndex || onlyNamed || ends.length > 0 };
  if (!isObject(data[0]) || findsAll(byName)) return { find: byName, byPlace: false };
  for (const key of Object.keys(data[0]).slice(0, 20)) {
    const values = data.map((node) => (isObject(node) ? nameOf(node[key]) : undefined));
    if (new Set(values).size === data.length && findsAll(finderBy(values)))
      return { find: finderBy(values), byPlace: true };
  }
  return { find: byName, byPlace: false };
}

/** A third entry is a weight or a key, unless the entries vary in number and all name vertices. */
function refuseHyperedges({ links }: Parts, builder: GraphBuilder): void {
  const lists = links.filter((link): link is unknown[] => Array.isArray(link));
  const isVertex = (entry: unknown) => typeof entry !== 'object' && builder.has(nameOf(entry) ?? '');
  const varies = lists.some((list) => list.length !== lists[0].length);
  if (
    lists.some((list) => varies || typeof list[2] === 'string') &&
    lists.every((list) => list.slice(2).every(isVertex))
  )
    throw new InputError(
      'the edges have more than two ends, which is unsupported. Replace each such edge by a clique.',
    );
}

function build(parts: Parts): Parsed {
  const { nodes } = parts;
  checkDeclared(nodes.length, 0);
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  const data = nodes.map(dataOf);
  const ends = allEnds(parts);
  const { find, byPlace } = chooseFinder(data, ends, parts.byIndex);
  const names = data.map((node, index) => nameOf(node) ?? String(index));
  // Nodes that links tell apart stay apart, even if they share a name.
  const keepsNames = !byPlace || new Set(names).size === names.length;

  const vertices = nodes.map((node, index) => {
    const v = builder.declare(keepsNames ? names[index] : String(index));
    labels.set(v, nameOf(field(data[index], 'label', 'name')) ?? '');
    const place = field(node, 'position', 'attributes') ?? node;
    builder.place(v, Number(nameOf(field(place, 'x'))), Number(nameOf(field(place, 'y'))));
    builder.weigh(
      v,
      nameOf(field(data[index], 'weight') ?? field(field(node, 'attributes', 'data', 'metadata'), 'weight')),
    );
    return v;
  });

  const isStray = (end: unknown) => find(end) === undefined;
  const stray = nodes.length > 0 ? ends.find(isStray) : undefined;
  if (stray !== undefined && (ends.every(isStray) || data.some((node) => nameOf(node) === undefined)))
    throw new InputError(
      `an edge of the JSON ends at ${quoted(nameOf(stray) ?? '')}, which is not in the list of nodes.`,
    );
  const vertexAt = (end: unknown) => {
    const place = nodes.length > 0 ? find(end) : undefined;
    return place === undefined ? builder.vertex(nameOf(end) ?? '') : vertices[place];
  };
  for (let at = 0; at < ends.length; at += 2) builder.join(vertexAt(ends[at]), vertexAt(ends[at + 1]));
  refuseHyperedges(parts, builder);
  if (nodes.length > 0) builder.warnOfUndeclared();
  return builder.finish(labels);
}

/** Reads a graph out of a parsed document, in any of the shapes that libraries give it. */
export function readNodeLink(document: unknown, index = 0): Parsed {
  const graphs = graphsOf(document);
  if (index >= graphs.length)
    throw new InputError(`there is no graph ${index + 1}: the file holds ${graphs.length}.`);
  return { ...build(partsOf(graphs[index])), graphCount: graphs.length > 1 ? graphs.length : undefined };
}

/** Telling the format takes parsing, and a large text should not be parsed twice. */
const documents = new WeakMap<Source, { value?: unknown; error?: InputError }>();

function documentOf(source: Source): { value?: unknown; error?: InputError } {
  let document = documents.get(source);
  if (document) return document;
  const start = pastComments(source.text);
  // The line breaks of leading comments stay, so that line numbers hold.
  const text =
    start === 0
      ? source.text
      : source.text.slice(0, start).replace(/[^\r\n]+/g, '') + source.text.slice(start);
  try {
    document = { value: parseJson(text) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    document = { error };
  }
  documents.set(source, document);
  return document;
}

const KEYS =
  /"(nodes|vertices|links|edges|elements|graphs|hyperedges)"\s*:\s*[[{]|"(source|from)"\s*:\s*["\d-]|"data"\s*:\s*\{|"children"\s*:\s*\[\s*[{\]]/i;

/** Whether, outside its strings, the text has what only a programming language has. */
const isCode = (text: string) =>
  /[(=']|\b(True|False|None)\b/.test(
    text
      .slice(0, 100_000)
      .replace(/\\./g, '')
      .replace(/"[^"]*("|$)/g, ''),
  );

/** An adjacency list or a table of columns, in which a vertex or column happens to have one of our keys. */
function isPlainMapping(root: unknown): boolean {
  if (!isObject(root)) return false;
  const keys = Object.keys(root);
  if (keys.every((key) => ['elements', ...NODE_KEYS, ...LINK_KEYS].includes(key.toLowerCase()))) return false;
  const values = Object.values(root);
  const isKey = (name: string) => Object.hasOwn(root, name);
  const isFlat = (value: unknown) =>
    Array.isArray(value) && value.every((entry) => typeof entry !== 'object');
  const links = field(root, ...LINK_KEYS);
  const isEdgeless = field(root, ...NODE_KEYS) !== undefined && Array.isArray(links) && links.length === 0;
  return (
    (values.every(isFlat) && !isEdgeless) ||
    values.every((value) => isObject(value) && Object.keys(value).every(isKey))
  );
}

function recognises(source: Source): boolean {
  const { text } = source;
  const opening = openingOf(source);
  if (!/^(\{\s*"|\[\s*\{\s*")/m.test(opening)) return false;
  if (!KEYS.test(text) && !/^\[\s*\{\s*"(source|from)"\s*:\s*\[/i.test(opening)) return false;
  const { value, error } = documentOf(source);
  return error ? !isCode(text.slice(pastComments(text))) : !isPlainMapping(value);
}

export const nodeLink: Reader = {
  id: 'json',
  name: 'JSON',
  recognises,
  read(source) {
    const { value, error } = documentOf(source);
    if (error) throw error;
    return readNodeLink(value, source.index);
  },
};
