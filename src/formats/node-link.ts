import { GraphBuilder, type Parsed } from './builder';
import { InputError } from './error';
import { parseJson } from './json';
import type { Reader } from './reader';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The first of these fields that is there, in any letter case. */
function field(value: unknown, ...keys: string[]): unknown {
  if (!isObject(value)) return undefined;
  for (const name of keys) if (value[name] !== undefined) return value[name];
  const key = Object.keys(value).find((name) => keys.includes(name.toLowerCase()));
  return key === undefined ? undefined : value[key];
}

function nameOf(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (isObject(value)) return nameOf(field(value, 'id', 'key', 'name', 'label'));
  return Array.isArray(value) ? `(${value.map(nameOf).join(', ')})` : undefined;
}

/** Cytoscape keeps an element's fields under `data`. */
const dataOf = (element: unknown) =>
  isObject(element) && element.source === undefined && field(element, 'id', 'source') === undefined
    ? (field(element, 'data') ?? element)
    : element;

function listOf(value: unknown): unknown[] {
  if (isObject(value))
    return Object.entries(value).map(([id, rest]) => ({ id, ...(isObject(rest) ? rest : {}) }));
  return Array.isArray(value) ? value : [];
}

const endsOf = (link: unknown): unknown[] =>
  Array.isArray(link) ? link : [field(dataOf(link), 'source', 'from'), field(dataOf(link), 'target', 'to')];

function partsOf(root: unknown): { nodes: unknown[]; links: unknown[] } {
  if (Array.isArray(root)) {
    const isLink = (element: unknown) => endsOf(element).some((end) => end !== undefined);
    return { nodes: root.filter((element) => !isLink(element)), links: root.filter(isLink) };
  }
  const [nodes, links] = [field(root, 'nodes', 'vertices'), field(root, 'links', 'edges')];
  const adjacency = field(root, 'adjacency');
  if (Array.isArray(adjacency)) {
    const list = listOf(nodes);
    return {
      nodes: list,
      links: adjacency.flatMap((row, v) => listOf(row).map((other) => [list[v], other])),
    };
  }
  if (links !== undefined && !Array.isArray(links) && !isObject(links))
    throw new InputError('the edges must be a list.');
  if (nodes !== undefined || links !== undefined) return { nodes: listOf(nodes), links: listOf(links) };
  const inner = field(root, 'elements', 'graph');
  if (inner === undefined)
    throw new InputError('no graph was recognised in the JSON: it needs "nodes" and "links", or "elements".');
  return partsOf(inner);
}

function read(text: string): Parsed {
  const { nodes, links } = partsOf(parseJson(text));
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  nodes.forEach((node, index) => {
    const data = dataOf(node);
    const v = builder.declare(nameOf(data) ?? String(index));
    labels.set(v, nameOf(field(data, 'label', 'name')) ?? '');
    const place = field(node, 'position', 'attributes') ?? node;
    builder.place(v, Number(field(place, 'x') ?? NaN), Number(field(place, 'y') ?? NaN));
  });

  // D3 and old NetworkX refer to nodes by their index.
  const isIndex = (end: unknown) =>
    typeof end === 'number' && Number.isInteger(end) && end >= 0 && end < builder.names.length;
  const ends: unknown[] = [];
  for (const link of links) {
    const [from, to] = endsOf(link);
    ends.push(from, to);
  }
  const isName = builder.names.map((_, index) => builder.has(String(index)));
  const byIndex = ends.every(isIndex) && !ends.every((end) => isName[Number(end)]);
  const nameAt = (at: number) => (byIndex ? builder.names[Number(ends[at])] : nameOf(ends[at]));
  links.forEach((_, index) => {
    const [from, to] = [nameAt(2 * index), nameAt(2 * index + 1)];
    if (from === undefined || to === undefined)
      throw new InputError(
        `edge ${index + 1} of the JSON has no ${from === undefined ? 'source' : 'target'}.`,
      );
    builder.edge(from, to);
  });
  if (nodes.length > 0) builder.warnOfUndeclared();
  return builder.finish(labels);
}

export const nodeLink: Reader = {
  id: 'json',
  name: 'JSON',
  recognises: ({ text }) =>
    /^\s*(\{\s*"|\[\s*\{\s*")/m.test(text.slice(0, 2000)) &&
    /"(nodes|vertices|links|edges|elements)"\s*:\s*[[{]|"(source|from)"\s*:\s*["\d]|"data"\s*:\s*\{/i.test(
      text,
    ),
  read: ({ text }) => read(text),
};
