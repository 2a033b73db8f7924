import { type Edge, range } from '../graph/graph';

/** A decomposition as a user has it: bags of names, and edges that need not form a tree. */
export interface Named {
  readonly bags: readonly (readonly string[])[];
  readonly edges: readonly Edge[];
  readonly vertexCount: number;
}

/** Gives no text if the notation cannot express these edges. */
type Writer = (named: Named) => string | undefined;
type Bag = readonly string[];

const literal = (name: string, mark: string) => (/^\d+$/.test(name) ? name : `${mark}${name}${mark}`);
const items = (bag: Bag, mark = "'") => bag.map((name) => literal(name, mark)).join(', ');
const braces = (bag: Bag) => `{${bag.join(', ')}}`;
const sage = (bag: Bag) => `{${items(bag)}}`;
const frozen = (bag: Bag) => `frozenset({${items(bag)}})`;
const tuple = (bag: Bag) => `(${items(bag)}${bag.length === 1 ? ',' : ''})`;
const vector = (bag: Bag) => `[${items(bag, '"')}]`;
const inR = (bag: Bag) => `[1] ${bag.map((name) => literal(name, '"')).join(' ')}`;
const lines = <T>(list: readonly T[], line: (item: T, i: number) => string) => list.map(line).join('\n');
const listed = <T>(list: readonly T[], item: (one: T, i: number) => string) => list.map(item).join(', ');

function neighboursOf({ bags, edges }: Named): number[][] {
  const around = bags.map((): number[] => []);
  for (const [a, b] of edges) {
    around[a].push(b);
    around[b].push(a);
  }
  return around;
}

interface ExpectedDecomposition {
  readonly id: number;
  readonly parent: number;
  readonly depth: number;
}

/** For a notation that hangs each bag under a parent. It can express a forest, but no cycle. */
const rooted =
  (
    write: (named: Named, preorder: ExpectedDecomposition[], parents: number[]) => string | undefined,
  ): Writer =>
  (named) => {
    const around = neighboursOf(named);
    const parents: number[] = [];
    const preorder: ExpectedDecomposition[] = [];
    for (const root of range(around.length)) {
      const open = [{ id: root, parent: -1, depth: 0 }];
      for (let row = open.pop(); row; row = open.pop()) {
        if (row.id in parents) continue;
        parents[row.id] = row.parent;
        preorder.push(row);
        for (const id of around[row.id]) open.push({ id, parent: row.id, depth: row.depth + 1 });
      }
    }
    const isForest = parents.filter((parent) => parent >= 0).length === named.edges.length;
    return isForest ? write(named, preorder, parents) : undefined;
  };

/** Without any indented line, the bags would be a plain list. */
const indented = (line: (bag: Bag, row: ExpectedDecomposition) => string) =>
  rooted(({ bags, edges }, preorder) =>
    edges.length > 0 ? lines(preorder, (row) => line(bags[row.id], row)) : undefined,
  );

/** A list of edges cannot show a bag that is on no edge. */
const byEdges =
  (edge: (a: Bag, b: Bag) => string, whole = (all: string[]) => all.join('\n')): Writer =>
  (named) =>
    neighboursOf(named).every(({ length }) => length > 0)
      ? whole(named.edges.map(([a, b]) => edge(named.bags[a], named.bags[b])))
      : undefined;
const inList = (all: string[]) => `[${all.join(', ')}]`;

export const WITH_TREE: Record<string, Writer> = {
  PACE: ({ bags, edges, vertexCount }) =>
    `s td ${bags.length} ${bags.reduce((most, bag) => Math.max(most, bag.length), 0)} ${vertexCount}\n${lines(bags, (bag, i) => `b ${i + 1} ${bag.join(' ')}`)}\n${lines(edges, ([a, b]) => `${a + 1} ${b + 1}`)}`,
  'JSON with pairs': ({ bags, edges }) => JSON.stringify({ bags, tree: edges }, null, 1),
  'JSON with parents': rooted(({ bags }, _, parent) => JSON.stringify({ bags, parent })),
  'JSON with neighbours': (named) => JSON.stringify({ adjacency: neighboursOf(named), bags: named.bags }),
  'JSON records': rooted(({ bags }, _, parents) =>
    JSON.stringify(bags.map((bag, id) => ({ id, bag, parent: parents[id] < 0 ? null : parents[id] }))),
  ),
  'node-link JSON': ({ bags, edges }) =>
    JSON.stringify({
      nodes: bags.map((bag, id) => ({ id, bag })),
      links: edges.map(([source, target]) => ({ source, target })),
    }),
  'Python bags and edges': ({ bags, edges }) =>
    `[${listed(bags, vector)}]\n[${listed(edges, ([a, b]) => `(${a}, ${b})`)}]`,
  'Python dicts': (named) =>
    `bags = {${listed(named.bags, (bag, i) => `${i}: ${sage(bag)}`)}}\nadj = {${listed(neighboursOf(named), (around, i) => `${i}: [${around.join(', ')}]`)}}`,
  'NetworkX edges': byEdges((a, b) => `(${frozen(a)}, ${frozen(b)})`, inList),
  'NetworkX edge list': byEdges((a, b) => `${frozen(a)} ${frozen(b)} {}`),
  'NetworkX junction tree': byEdges((a, b) => `(${tuple(a)}, ${tuple(b)})`, inList),
  'NetworkX adjacency': (named) =>
    `{${listed(neighboursOf(named), (around, i) => `${frozen(named.bags[i])}: {${listed(around, (id) => `${frozen(named.bags[id])}: {}`)}}`)}}`,
  'NetworkX lists': (named) =>
    `{${listed(neighboursOf(named), (around, i) => `${frozen(named.bags[i])}: [${listed(around, (id) => frozen(named.bags[id]))}]`)}}`,
  'Sage edges': byEdges(
    (a, b) => `(${sage(a)}, ${sage(b)}, None)`,
    (all) => `sage: T.edges()\n[${all.join(',\n ')}]`,
  ),
  'Julia bags and parents': rooted(
    ({ bags }, _, parents) =>
      `(bags = [${listed(bags, vector)}], parent = [${listed(parents, (parent) => (parent < 0 ? 'nothing' : String(parent + 1)))}])`,
  ),
  'R bags and parents': rooted(
    ({ bags }, _, parents) =>
      `$bags\n${lines(bags, (bag, i) => `$bags[[${i + 1}]]\n${inR(bag)}\n`)}\n\n$parent\n[1] ${parents.map((parent) => (parent < 0 ? 'NA' : parent + 1)).join(' ')}\n`,
  ),
  htd: indented((bag, { id, depth }) => `${'  '.repeat(depth)}NODE ${id + 1}: [ ${bag.join(', ')} ]`),
  'indented by tabs': indented((bag, { depth }) => `${'\t'.repeat(depth)}${bag.join(' ')}`),
  'indented with branches': indented(
    (bag, { depth }) => `${depth > 0 ? `${'│  '.repeat(depth - 1)}├─ ` : ''}${vector(bag)}`,
  ),
  'on paper': byEdges((a, b) => `${braces(a)} - ${braces(b)}`),
  'named on paper': ({ bags, edges }) =>
    `${lines(bags, (bag, i) => `X${i + 1} = ${braces(bag)}`)}\nEdges:\n${lines(edges, ([a, b]) => `X${a + 1} – X${b + 1}`)}`,
};

export const WITHOUT_TREE: Record<string, Writer> = {
  'JSON bags': ({ bags }) => JSON.stringify({ bags }),
  'NetworkX nodes': ({ bags }) => `NodeView((${listed(bags, frozen)},))`,
  'Sage vertices': ({ bags }) => `[${listed(bags, sage)}]`,
  'Python dict': ({ bags }) => `{${listed(bags, (bag, i) => `${i}: ${sage(bag)}`)}}`,
  'Julia vectors': ({ bags }) =>
    `${bags.length}-element Vector{Vector{Any}}:\n${lines(bags, (bag) => ` ${vector(bag)}`)}`,
  'R list': ({ bags }) => lines(bags, (bag, i) => `[[${i + 1}]]\n${inR(bag)}\n`),
  'bags on paper': ({ bags }) => listed(bags, braces),
  'numbered lines': ({ bags }) => lines(bags, (bag, i) => `Bag ${i + 1}: ${bag.join(' ')}`),
};
