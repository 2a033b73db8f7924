import { range } from '../graph/graph';
import { checkGraphSize } from './builder';
import { InputError } from './error';

/** The lists of nodes and links of a graph, taken from any of the JSON layouts that libraries use. */
export interface NodesAndLinks {
  readonly nodes: readonly unknown[];
  readonly links: readonly unknown[];
  /** Set if the layout implies that links refer to nodes by their index in `nodes`, and not by id. */
  readonly byIndex?: boolean;
}

export const NODE_KEYS = ['nodes', 'vertices'];
export const LINK_KEYS = ['links', 'edges', 'arcs', 'connections', 'relationships'];
/** Keys under which some programs list the neighbours of a node. */
const NEIGHBOUR_KEYS =
  /^(neighbou?rs|adj\w*|children|parents|links|edges|connections|depend\w*|imports|targets)$/i;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isList = (value: unknown): value is unknown[] => Array.isArray(value);
const isNonEmpty = (value: unknown) =>
  typeof value === 'object' && value !== null && Object.keys(value).length > 0;

/** The value of the first of these keys that the object has. If none matches exactly, letter case is ignored. */
export function field(value: unknown, ...keys: string[]): unknown {
  if (!isObject(value)) return undefined;
  for (const name of keys) if (value[name] !== undefined) return value[name];
  const key = Object.keys(value).find((name) => keys.includes(name.toLowerCase()));
  return key === undefined ? undefined : value[key];
}

export function nameOf(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return String(value);
  if (isObject(value)) return nameOf(field(value, 'id', 'key', 'name', 'label'));
  return isList(value) ? `(${value.map(nameOf).join(', ')})` : undefined;
}

/** The object that holds the fields of a node or link. Cytoscape nests them under `data`. */
export function dataOf(element: unknown): unknown {
  if (!isObject(element)) return element;
  const hasOwnFields = element.source !== undefined || field(element, 'id', 'source', 'from') !== undefined;
  return hasOwnFields ? element : [field(element, 'data'), element].find(isObject);
}

export const endsOf = (link: unknown): unknown[] =>
  isList(link) ? link : [field(dataOf(link), 'source', 'from'), field(dataOf(link), 'target', 'to')];

/** A list as it is, or an object as a list of its values, each with its key as `id`. */
function listOf(value: unknown): unknown[] {
  if (isObject(value))
    return Object.entries(value).map(([id, rest]) => ({ id, ...(isObject(rest) ? rest : {}) }));
  return isList(value) ? value : [];
}

/** The list of nodes. NetworkX writes a node with data as a pair `[id, data]`. */
const nodesOf = (value: unknown) =>
  listOf(value).map((node) =>
    isList(node) && node.length === 2 && isObject(node[1]) ? { ...node[1], id: node[0] } : node,
  );

const noGraphError = () =>
  new InputError('no graph was recognised in the JSON: it needs "nodes" and "links", or "elements".');

/** A graph without edges. Throws if another field or a node's list of neighbours might hold the edges. */
function withoutLinks(nodes: unknown[], others: readonly unknown[] = []): NodesAndLinks {
  const hasNeighbours = (data: unknown) =>
    isObject(data) &&
    Object.entries(data).some(([key, value]) => NEIGHBOUR_KEYS.test(key) && isNonEmpty(value));
  if (others.some(isNonEmpty) || nodes.map(dataOf).some(hasNeighbours))
    throw new InputError(
      'the JSON has nodes, but no "links" or "edges" with a "source" and a "target" each.',
    );
  return { nodes, links: [] };
}

/**
 * Splits a mixed list into nodes and links. A `source` alone does not make a link, since a node may use that key for
 * the database that it came from.
 */
function splitElements(list: unknown[]): NodesAndLinks {
  const nodes: unknown[] = [];
  const links: unknown[] = [];
  for (const element of list) {
    const group = isObject(element) ? element.group : undefined;
    const isNamed = () => nameOf(dataOf(element)) !== undefined;
    const [from, to] = endsOf(element);
    const isLink = (from !== undefined && to !== undefined) || !isNamed();
    if (group === 'edges' || (group !== 'nodes' && isLink)) links.push(element);
    else nodes.push(element);
  }
  return links.length > 0 ? { nodes, links } : withoutLinks(nodes);
}

/** Reads nested `children`, as in NetworkX's `tree_data` and D3's hierarchies. */
function readHierarchy(root: unknown): NodesAndLinks {
  const nodes: unknown[] = [root];
  const links: unknown[] = [];
  for (let parent = 0; parent < nodes.length; parent++) {
    const children = field(nodes[parent], 'children') ?? [];
    if (!isList(children)) throw new InputError('"children" must be a list.');
    checkGraphSize(nodes.length + children.length, 0);
    for (const child of children) links.push([parent, nodes.push(child) - 1]);
  }
  return { nodes, links, byIndex: true };
}

/** Reads one row for each node: a list of neighbours, as in NetworkX's `adjacency_data`, or a row of a matrix. */
function readAdjacency(nodes: unknown[], rows: unknown[]): NodesAndLinks {
  if (rows.length !== nodes.length)
    throw new InputError('"adjacency" must have a row for each of the "nodes".');
  const isMatrix = rows.every(
    (row) => isList(row) && row.length === rows.length && row.every((entry) => typeof entry === 'number'),
  );
  const indices = new Map(nodes.map((node, index) => [nameOf(node), index]));
  const links: unknown[] = [];
  rows.forEach((row, v) =>
    listOf(row).forEach((entry, w) => {
      const other = isMatrix ? w : indices.get(nameOf(entry) ?? '');
      if (other === undefined)
        throw new InputError(`row ${v + 1} of "adjacency" names a node that is not listed.`);
      if (isMatrix && entry === 0) return;
      links.push([v, other]);
      // Each edge is in two rows.
      checkGraphSize(0, Math.ceil(links.length / 2));
    }),
  );
  return { nodes, links, byIndex: true };
}

/** The nodes for a count such as `"vertices": 5`. They are numbered from 1 if there are links and none uses 0. */
function numberedNodes(count: number, links: readonly unknown[]): number[] {
  if (!Number.isInteger(count) || count < 0) throw noGraphError();
  checkGraphSize(count, 0);
  const uses = (end: number) => links.some((link) => endsOf(link).slice(0, 2).includes(end));
  const first = uses(0) || links.length === 0 ? 0 : 1;
  return range(count).map((v) => first + v);
}

/** Finds the nodes and links of one graph, by trying each known layout in turn. */
export function nodesAndLinksOf(root: unknown): NodesAndLinks {
  if (isList(root)) return splitElements(root);
  if (!isObject(root)) throw noGraphError();
  if (isNonEmpty(field(root, 'hyperedges')))
    throw new InputError('hyperedges are unsupported. Replace each hyperedge by a clique.');
  const nodes = field(root, ...NODE_KEYS);
  const rows = field(root, 'adjacency');
  if (isList(rows)) return readAdjacency(nodesOf(nodes), rows);

  const found = LINK_KEYS.map((key) => field(root, key)).filter((value) => value !== undefined);
  if (found.length > 0) {
    const lists = found.some(isList) ? found.filter(isList) : found.filter(isObject);
    if (lists.length === 0) throw new InputError('the edges must be a list.');
    const links = lists.length === 1 ? listOf(lists[0]) : lists.flatMap(listOf);
    if (typeof nodes === 'number') {
      const areNumbers = links.every((link) => typeof endsOf(link)[0] === 'number');
      return { nodes: areNumbers ? numberedNodes(nodes, links) : [], links };
    }
    // NetworkX 1 wrote `graph` as a list. Its links hold indices of nodes, even when the ids are numbers too.
    const byIndex = isList(root.graph) && 'directed' in root ? true : undefined;
    return { nodes: nodesOf(nodes), links, byIndex };
  }
  if (nodes !== undefined) {
    const others = Object.keys(root).filter((key) => !/^(graph|meta\w*|options|attributes)$/i.test(key));
    return withoutLinks(
      nodesOf(nodes),
      others.map((key) => root[key]).filter((value) => value !== nodes),
    );
  }
  if (isList(field(root, 'children'))) return readHierarchy(root);
  const inner = field(root, 'elements', 'graph', 'network', 'data');
  if (inner === undefined) throw noGraphError();
  return nodesAndLinksOf(inner);
}

/** The graphs of a document. The JSON Graph Format can hold several, and so can a plain list. */
export function graphsOf(root: unknown): readonly unknown[] {
  const isGraph = (value: unknown) => isNonEmpty(field(value, ...NODE_KEYS, 'elements', 'graph'));
  if (isList(root)) return root.length > 0 && root.every(isGraph) ? root : [root];
  if (field(root, ...NODE_KEYS, ...LINK_KEYS)) return [root];
  const graphs = field(root, 'graphs');
  return isList(graphs) && graphs.length > 0 ? graphs : [root];
}
