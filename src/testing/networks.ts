import { range } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { escapeXml } from '../graph/words';
import { mixedRadixDigits } from '../trace/table';

export interface TestNode {
  name: string;
  states: string[];
  parents: number[];
  /** The last parent changes fastest. */
  rows: (number | string)[][];
  x: number;
  y: number;
}

const NAMES = [
  'soil',
  'soil type',
  'type',
  'yield(t)',
  'x[1]',
  'f(a, b)',
  'R&D',
  'failure probability',
  'Köln',
];
const STATES = ['low', 'very low', '(0, 10]', '[10,20)', '<5', 'n (%)', '1', '0', 'table', 'a b c'];

/** A network of two to six variables, with awkward names and states unless `isPlain`. */
export function randomNetwork(seed: number, isPlain = false): TestNode[] {
  const random = seededRandom(seed);
  const below = (n: number) => Math.floor(n * random());
  const some = <T>([...pool]: T[], count: number) =>
    range(count).flatMap(() => pool.splice(below(pool.length), 1));
  const nodes: TestNode[] = [];
  for (const [v, name] of some(NAMES, 2 + below(5)).entries()) {
    const states = some(STATES, 2 + below(3)).map((state, i) => (isPlain ? `s${i}` : state));
    const parents = some(range(v), below(Math.min(v, 3) + 1));
    const rows = range(parents.reduce((product, w) => product * nodes[w].states.length, 1)).map(() => {
      const weights = states.map(() => random());
      return weights.map((weight) => weight / weights.reduce((a, b) => a + b));
    });
    nodes.push({ name: isPlain ? `v${v}` : name, states, parents, rows, x: below(500), y: below(500) });
  }
  return nodes;
}

type Writer = (nodes: TestNode[]) => string;

const each = (nodes: TestNode[], write: (node: TestNode, v: number) => string) => nodes.map(write).join('\n');
const inQuotes = (states: string[]) => states.map((state) => `"${state}"`);
const flat = ({ rows }: TestNode) => rows.flat().join(' ');
const head = (nodes: TestNode[], { name, parents }: TestNode, between: string) =>
  `( ${name}${parents.length > 0 ? ' | ' : ''}${parents.map((w) => nodes[w].name).join(between)} )`;
const tags = (tag: string, texts: string[]) =>
  texts.map((text) => `<${tag}>${escapeXml(text)}</${tag}>`).join('');

/** The rows from the last to the first, each after the states that `label` gives it. */
function labelledRows(
  nodes: TestNode[],
  { parents, rows }: TestNode,
  label: (w: number, state: number) => string,
) {
  const counts = parents.map((w) => nodes[w].states.length);
  const given = (i: number) => mixedRadixDigits(i, counts).map((state, k) => label(parents[k], state));
  return rows
    .map((row, i) => `${parents.length > 0 ? `(${given(i).join(', ')})` : ''} ${row.join(', ')};`)
    .reverse()
    .join('\n');
}

const bif = (nodes: TestNode[], body: (node: TestNode) => string) =>
  `network n {\n}\n${each(nodes, ({ name, states, x, y }) => `variable ${name} {\n type discrete [ ${states.length} ] { ${states.join(', ')} };\n property "position = (${x}, ${y})" ;\n}`)}\n${each(nodes, (node) => `probability ${head(nodes, node, ', ')} {\n${body(node)}\n}`)}`;

export const NETWORK_WRITERS: Record<string, Writer> = {
  'BIF by rows': (nodes) =>
    bif(nodes, (node) => labelledRows(nodes, node, (w, state) => nodes[w].states[state])),
  'BIF by tables': (nodes) =>
    bif(
      nodes,
      ({ states, rows }) => `table ${states.flatMap((_, i) => rows.map((row) => row[i])).join(' ')};`,
    ),
  Hugin: (nodes) =>
    `net\n{\n}\n${each(nodes, ({ name, states, x, y }) => `node ${name}\n{\n position = (${x} ${y});\n states = (${inQuotes(states).join(' ')});\n}`)}\n${each(nodes, (node) => `potential ${head(nodes, node, ', ')}\n{\n data = (${flat(node)});\n}`)}`,
  DSC: (nodes) =>
    `belief network "n"\n${each(nodes, ({ name, states, x, y }) => `node ${name} {\n type : discrete [ ${states.length} ] = { ${inQuotes(states).join(', ')} };\n position = (${x}, ${y});\n}`)}\n${each(nodes, (node) => `probability ${head(nodes, node, ', ')} {\n${labelledRows(nodes, node, (_, state) => String(state)).replaceAll(')', ') :')}\n}`)}`,
  UAI: (nodes) =>
    `BAYES\n${nodes.length}\n${nodes.map(({ states }) => states.length).join(' ')}\n${nodes.length}\n${each(nodes, ({ parents }, v) => [parents.length + 1, ...parents, v].join(' '))}\n${each(nodes, (node) => `${node.rows.flat().length}\n${flat(node)}`)}`,
  XMLBIF: (nodes) =>
    `<BIF VERSION="0.3">\n<NETWORK>\n${each(nodes, ({ name, states, x, y }) => `<VARIABLE TYPE="nature">${tags('NAME', [name])}${tags('OUTCOME', states)}<PROPERTY>position = (${x}, ${y})</PROPERTY></VARIABLE>`)}\n${each(
      nodes,
      (node) =>
        `<DEFINITION>${tags('FOR', [node.name])}${tags(
          'GIVEN',
          node.parents.map((w) => nodes[w].name),
        )}<TABLE>${flat(node)}</TABLE></DEFINITION>`,
    )}\n</NETWORK>\n</BIF>`,
  GeNIe: (nodes) =>
    `<smile version="1.0">\n<nodes>\n${each(nodes, (node) => `<cpt id="${node.name}">${node.states.map((state) => `<state id="${state}"/>`).join('')}<parents>${node.parents.map((w) => nodes[w].name).join(' ')}</parents><probabilities>${flat(node)}</probabilities></cpt>`)}\n</nodes>\n<extensions><genie>${each(nodes, ({ name, x, y }) => `<node id="${name}"><position>${x - 30} ${y - 15} ${x + 30} ${y + 15}</position></node>`)}</genie></extensions>\n</smile>`,
};
