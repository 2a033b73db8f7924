import { range } from '../graph/graph';
import { checkDeclared } from './builder';
import { InputError } from './error';

/** A graph's nodes and links, wherever a library's JSON keeps them. */
export interface Parts {
  readonly nodes: readonly unknown[];
  readonly links: readonly unknown[];
  /** Whether the shape itself says that links give places in `nodes`, not ids. */
  readonly byIndex?: boolean;
}

export const NODE_KEYS = ['nodes', 'vertices'];
export const LINK_KEYS = ['links', 'edges', 'arcs', 'connections', 'relationships'];
/** Where some programs list the neighbours of a node. */
const NEIGHBOURS =
  /^(neighbou?rs|adj\w*|children|parents|links|edges|connections|depend\w*|imports|targets)$/i;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isList = (value: unknown): value is unknown[] => Array.isArray(value);
const isFilled = (value: unknown) =>
  typeof value === 'object' && value !== null && Object.keys(value).length > 0;

/** The first of these fields that is there, in any letter case. */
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

/** Cytoscape keeps an element's fields under `data`. */
export const dataOf = (element: unknown): unknown =>
  isObject(element) && element.source === undefined && field(element, 'id', 'source', 'from') === undefined
    ? [field(element, 'data'), element].find(isObject)
    : element;

export const endsOf = (link: unknown): unknown[] =>
  isList(link) ? link : [field(dataOf(link), 'source', 'from'), field(dataOf(link), 'target', 'to')];

function listOf(value: unknown): unknown[] {
  if (isObject(value))
    return Object.entries(value).map(([id, rest]) => ({ id, ...(isObject(rest) ? rest : {}) }));
  return isList(value) ? value : [];
}

/** NetworkX lists nodes with their data as pairs. */
const nodesOf = (value: unknown) =>
  listOf(value).map((node) =>
    isList(node) && node.length === 2 && isObject(node[1]) ? { ...node[1], id: node[0] } : node,
  );

const unrecognised = () =>
  new InputError('no graph was recognised in the JSON: it needs "nodes" and "links", or "elements".');

/** Nodes alone are a graph without edges only if nothing else could be the edges. */
function withoutLinks(nodes: unknown[], others: readonly unknown[] = []): Parts {
  const hasNeighbours = (data: unknown) =>
    isObject(data) && Object.entries(data).some(([key, value]) => NEIGHBOURS.test(key) && isFilled(value));
  if (others.some(isFilled) || nodes.map(dataOf).some(hasNeighbours))
    throw new InputError(
      'the JSON has nodes, but no "links" or "edges" with a "source" and a "target" each.',
    );
  return { nodes, links: [] };
}

/** One list of nodes and edges together. A node may have a `source` too: the database that it came from. */
function elements(list: unknown[]): Parts {
  const [nodes, links]: unknown[][] = [[], []];
  for (const element of list) {
    const group = isObject(element) ? element.group : undefined;
    const isNamed = () => nameOf(dataOf(element)) !== undefined;
    const [from, to] = endsOf(element);
    const isLink = (from !== undefined && to !== undefined) || !isNamed();
    (group === 'edges' || (group !== 'nodes' && isLink) ? links : nodes).push(element);
  }
  return links.length > 0 ? { nodes, links } : withoutLinks(nodes);
}

/** NetworkX's `tree_data` and D3's hierarchies. */
function tree(root: unknown): Parts {
  const [nodes, links]: unknown[][] = [[root], []];
  for (let parent = 0; parent < nodes.length; parent++) {
    const children = field(nodes[parent], 'children') ?? [];
    if (!isList(children)) throw new InputError('"children" must be a list.');
    checkDeclared(nodes.length + children.length, 0);
    for (const child of children) links.push([parent, nodes.push(child) - 1]);
  }
  return { nodes, links, byIndex: true };
}

/** A row for each node: its neighbours, as NetworkX's `adjacency_data` has them, or a row of the matrix. */
function adjacency(nodes: unknown[], rows: unknown[]): Parts {
  if (rows.length !== nodes.length)
    throw new InputError('"adjacency" must have a row for each of the "nodes".');
  const isMatrix = rows.every(
    (row) => isList(row) && row.length === rows.length && row.every((entry) => typeof entry === 'number'),
  );
  const places = new Map(nodes.map((node, index) => [nameOf(node), index]));
  const links: unknown[] = [];
  rows.forEach((row, v) =>
    listOf(row).forEach((entry, w) => {
      const other = isMatrix ? w : places.get(nameOf(entry) ?? '');
      if (other === undefined)
        throw new InputError(`row ${v + 1} of "adjacency" names a node that is not listed.`);
      // Each edge is in two rows.
      if (!isMatrix || entry !== 0) checkDeclared(0, Math.ceil(links.push([v, other]) / 2));
    }),
  );
  return { nodes, links, byIndex: true };
}

/** `"vertices": 5` numbers them from 0, or from 1 if the links do. */
function numbered(count: number, links: readonly unknown[]): number[] {
  if (!Number.isInteger(count) || count < 0) throw unrecognised();
  checkDeclared(count, 0);
  const uses = (end: number) => links.some((link) => endsOf(link).slice(0, 2).includes(end));
  const first = uses(0) || links.length === 0 ? 0 : 1;
  return range(count).map((v) => first + v);
}

export function partsOf(root: unknown): Parts {
  if (isList(root)) return elements(root);
  if (!isObject(root)) throw unrecognised();
  if (isFilled(field(root, 'hyperedges')))
    throw new InputError('hyperedges are unsupported. Replace each hyperedge by a clique.');
  const nodes = field(root, ...NODE_KEYS);
  const rows = field(root, 'adjacency');
  if (isList(rows)) return adjacency(nodesOf(nodes), rows);

  const found = LINK_KEYS.map((key) => field(root, key)).filter((value) => value !== undefined);
  if (found.length > 0) {
    const lists = found.some(isList) ? found.filter(isList) : found.filter(isObject);
    if (lists.length === 0) throw new InputError('the edges must be a list.');
    const links = lists.length === 1 ? listOf(lists[0]) : lists.flatMap(listOf);
    if (typeof nodes === 'number') {
      const areNumbers = links.every((link) => typeof endsOf(link)[0] === 'number');
      return { nodes: areNumbers ? numbered(nodes, links) : [], links };
    }
    // NetworkX 1 wrote its graph's data as a list, and gave places in its links even when the ids were numbers.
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
  if (isList(field(root, 'children'))) return tree(root);
  const inner = field(root, 'elements', 'graph', 'network', 'data');
  if (inner === undefined) throw unrecognised();
  return partsOf(inner);
}

/** The graphs of a document. The JSON Graph Format can hold several, and so can a plain list. */
export function graphsOf(root: unknown): readonly unknown[] {
  const list = isList(root)
    ? root
    : field(root, ...NODE_KEYS, ...LINK_KEYS)
      ? undefined
      : field(root, 'graphs');
  const isGraph = (value: unknown) => isFilled(field(value, ...NODE_KEYS, 'elements', 'graph'));
  return isList(list) && list.length > 0 && (list !== root || list.every(isGraph)) ? list : [root];
}
