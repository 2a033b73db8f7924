import { quoted } from '../graph/words';
import { checkGraphSize, GraphBuilder, type ParsedGraph } from './builder';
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
  type NodesAndLinks,
  nodesAndLinksOf,
} from './json-shapes';
import { openingOf, skipComments } from './opening';
import type { Reader, Source } from './reader';

const isMissing = (value: unknown) => value === undefined || value === null;

/** Both ends of every link, in one flat list. */
function allEnds({ links }: NodesAndLinks): unknown[] {
  const ends: unknown[] = [];
  links.forEach((link, index) => {
    const [from, to] = endsOf(link);
    if (isMissing(from) || isMissing(to))
      throw new InputError(`edge ${index + 1} of the JSON has no ${isMissing(from) ? 'source' : 'target'}.`);
    ends.push(from, to);
  });
  // After a D3 simulation has run, each end is the node object itself, with its position in the list as `index`.
  const hasOnlyIndex = (end: unknown) =>
    isObject(end) && field(end, 'id', 'key') === undefined && 'index' in end;
  return ends.length > 0 && ends.every(hasOnlyIndex) ? ends.map((end) => field(end, 'index')) : ends;
}

/** Gives the index of the node that the end of a link refers to, or undefined if no such node is listed. */
type NodeFinder = (end: unknown) => number | undefined;

function finderBy(keys: readonly (string | undefined)[]): NodeFinder {
  const indices = new Map(keys.map((key, index) => [key, index]));
  indices.delete(undefined);
  return (end) => indices.get(nameOf(end));
}

/**
 * Works out how links refer to nodes: usually by id, by index in D3 and old NetworkX, and in some files by another
 * field of the node. `ignoresNames` is set if the links do not depend on the nodes' names.
 */
function chooseFinder(
  data: unknown[],
  ends: unknown[],
  byIndex = false,
): { find: NodeFinder; ignoresNames: boolean } {
  const byName = finderBy(data.map(nameOf));
  const findsAll = (find: NodeFinder) => ends.every((end) => find(end) !== undefined);
  const byPosition: NodeFinder = (end) =>
    typeof end === 'number' && data[end] !== undefined ? end : undefined;
  // Nodes without ids are referred to by index, even if their names are strings of digits.
  const haveNoIds = data.every(
    (node) =>
      isObject(node) &&
      field(node, 'id', 'key') === undefined &&
      typeof field(node, 'name', 'label') !== 'number',
  );
  if (findsAll(byPosition) && (byIndex || haveNoIds || !findsAll(byName)))
    return { find: byPosition, ignoresNames: byIndex || haveNoIds || ends.length > 0 };
  if (!isObject(data[0]) || findsAll(byName)) return { find: byName, ignoresNames: false };
  for (const key of Object.keys(data[0]).slice(0, 20)) {
    const values = data.map((node) => (isObject(node) ? nameOf(node[key]) : undefined));
    if (new Set(values).size === data.length && findsAll(finderBy(values)))
      return { find: finderBy(values), ignoresNames: true };
  }
  return { find: byName, ignoresNames: false };
}

/**
 * Throws if the links are hyperedges. A third entry is usually a weight or a key. It is a third end only if all extra
 * entries name vertices, and the links vary in length or a third entry is a string.
 */
function refuseHyperedges({ links }: NodesAndLinks, builder: GraphBuilder): void {
  const lists = links.filter((link): link is unknown[] => Array.isArray(link));
  const isVertex = (entry: unknown) => typeof entry !== 'object' && builder.has(nameOf(entry) ?? '');
  const varies = lists.some((list) => list.length !== lists[0].length);
  const mayHaveMoreEnds = varies || lists.some((list) => typeof list[2] === 'string');
  if (mayHaveMoreEnds && lists.every((list) => list.slice(2).every(isVertex)))
    throw new InputError(
      'the edges have more than two ends, which is unsupported. Replace each such edge by a clique.',
    );
}

function buildGraph(parts: NodesAndLinks): ParsedGraph {
  const { nodes } = parts;
  checkGraphSize(nodes.length, 0);
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  const data = nodes.map(dataOf);
  const ends = allEnds(parts);
  const { find, ignoresNames } = chooseFinder(data, ends, parts.byIndex);
  const names = data.map((node, index) => nameOf(node) ?? String(index));
  // If links do not use the names, two nodes may share a name. Then all nodes are named by index, to keep them apart.
  const keepsNames = !ignoresNames || new Set(names).size === names.length;

  const vertices = nodes.map((node, index) => {
    const v = builder.declare(keepsNames ? names[index] : String(index));
    labels.set(v, nameOf(field(data[index], 'label', 'name')) ?? '');
    const position = field(node, 'position', 'attributes') ?? node;
    builder.setPosition(v, Number(nameOf(field(position, 'x'))), Number(nameOf(field(position, 'y'))));
    const weight =
      field(data[index], 'weight') ?? field(field(node, 'attributes', 'data', 'metadata'), 'weight');
    builder.setWeight(v, nameOf(weight));
    return v;
  });

  const isUnlisted = (end: unknown) => find(end) === undefined;
  const unlisted = nodes.length > 0 ? ends.find(isUnlisted) : undefined;
  if (unlisted !== undefined && (ends.every(isUnlisted) || data.some((node) => nameOf(node) === undefined)))
    throw new InputError(
      `an edge of the JSON ends at ${quoted(nameOf(unlisted) ?? '')}, which is not in the list of nodes.`,
    );
  const vertexAt = (end: unknown) => {
    const index = nodes.length > 0 ? find(end) : undefined;
    return index === undefined ? builder.vertex(nameOf(end) ?? '') : vertices[index];
  };
  for (let at = 0; at < ends.length; at += 2) builder.join(vertexAt(ends[at]), vertexAt(ends[at + 1]));
  refuseHyperedges(parts, builder);
  if (nodes.length > 0) builder.warnOfUndeclared();
  return builder.finish(labels);
}

/** Reads a graph out of a parsed document, in any of the shapes that libraries give it. */
export function readNodeLink(document: unknown, index = 0): ParsedGraph {
  const graphs = graphsOf(document);
  if (index >= graphs.length)
    throw new InputError(`there is no graph ${index + 1}: the file holds ${graphs.length}.`);
  return {
    ...buildGraph(nodesAndLinksOf(graphs[index])),
    graphCount: graphs.length > 1 ? graphs.length : undefined,
  };
}

/** A cache: both `recognises` and `read` need the parsed JSON, and a large text should not be parsed twice. */
const documents = new WeakMap<Source, { value?: unknown; error?: InputError }>();

function documentOf(source: Source): { value?: unknown; error?: InputError } {
  let document = documents.get(source);
  if (document) return document;
  const start = skipComments(source.text);
  // Leading comments are removed but their line breaks are kept, so that errors give the right line.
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

const COLLECTION_KEY = /"(nodes|vertices|links|edges|elements|graphs|hyperedges)"\s*:\s*[[{]/;
const SOURCE_KEY = /"(source|from)"\s*:\s*["\d-]/;
const DATA_KEY = /"data"\s*:\s*\{/;
const CHILDREN_KEY = /"children"\s*:\s*\[\s*[{\]]/;
/** A key that is typical of a graph in JSON, with the start of its value. */
const GRAPH_KEYS = new RegExp(
  [COLLECTION_KEY, SOURCE_KEY, DATA_KEY, CHILDREN_KEY].map(({ source }) => source).join('|'),
  'i',
);

/** Whether the text is program code and not JSON: outside its strings it has a call, an assignment or Python syntax. */
const isCode = (text: string) =>
  /[(=']|\b(True|False|None)\b/.test(
    text
      .slice(0, 100_000)
      .replace(/\\./g, '')
      .replace(/"[^"]*("|$)/g, ''),
  );

/**
 * Whether this is an adjacency list or a table of columns, in which a vertex or a column only happens to have a name
 * such as "nodes". The guessing readers handle those.
 */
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
  if (!GRAPH_KEYS.test(text) && !/^\[\s*\{\s*"(source|from)"\s*:\s*\[/i.test(opening)) return false;
  const { value, error } = documentOf(source);
  return error ? !isCode(text.slice(skipComments(text))) : !isPlainMapping(value);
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
