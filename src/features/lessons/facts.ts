import { fillCountOf, findingOf, type Result } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { solve } from '../../algorithms/run';
import { type Example, EXAMPLES } from '../../gallery/examples';
import { type Graph, vertexCount } from '../../graph/graph';
import { LESSON_GRAPHS } from './content/graphs';
import type { Scene } from './lesson';

const known = new WeakMap<Graph, Map<string, Result>>();

/** "treewidth", "vertices", or an algorithm's id with ".value", ".fill" or ".tables". */
export function factOf(key: string, graph: Graph): number {
  if (key === 'vertices') return vertexCount(graph);
  const [id, field] = key === 'treewidth' ? ['exact', 'value'] : key.split('.');
  const results = known.get(graph) ?? new Map<string, Result>();
  const result = results.get(id) ?? solve(id, graph, { ...DEFAULT_OPTIONS, timeLimit: Infinity });
  known.set(graph, results.set(id, result));
  const figure = {
    fill: fillCountOf(result),
    value: result.value,
    tables: Number(findingOf(result, 'tables')?.size),
  }[field];
  if (figure === undefined) throw new Error(`There is no figure "${key}".`);
  return figure;
}

export const withFacts = (text: string, graph: Graph): string =>
  text.replace(/\{([\w.-]+)\}/g, (_, key: string) => String(factOf(key, graph)));

export function exampleOf({ example }: Scene): Pick<Example, 'title' | 'drawing'> {
  const found = [...EXAMPLES, ...LESSON_GRAPHS].find(({ id }) => id === example);
  if (!found) throw new Error(`There is no example "${example}".`);
  return found;
}
