import { fillCountOf, findingOf, type Result } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { algorithmById } from '../../algorithms/registry';
import { solve } from '../../algorithms/run';
import { type Example, EXAMPLES } from '../../gallery/examples';
import { type Graph, vertexCount } from '../../graph/graph';
import { LESSON_GRAPHS } from './content/graphs';
import type { LessonScene } from './lesson';

const resultCache = new WeakMap<Graph, Map<string, Result>>();

/**
 * Computes a number that a lesson quotes. The key is "vertices", or an algorithm's id followed by ".value", ".fill" or
 * ".tables". The algorithm runs on the main thread, so it must be quick. The treewidth is computed in a worker instead:
 * see `useTreewidth`.
 */
export function computeFact(key: string, graph: Graph): number {
  if (key === 'vertices') return vertexCount(graph);
  const [id, field] = key.split('.');
  if (algorithmById(id).closesGap) throw new Error(`The figure "${key}" would take too long on the page.`);
  const results = resultCache.get(graph) ?? new Map<string, Result>();
  const result = results.get(id) ?? solve(id, graph, DEFAULT_OPTIONS);
  resultCache.set(graph, results.set(id, result));
  const figure = {
    fill: fillCountOf(result),
    value: result.value,
    tables: Number(findingOf(result, 'tables')?.size),
  }[field];
  if (figure === undefined) throw new Error(`There is no figure "${key}".`);
  return figure;
}

/** Replaces each `{key}` in the text by its number. An ellipsis stands for a treewidth that is not known yet. */
export const fillInFacts = (text: string, graph: Graph, treewidth: number | undefined): string =>
  text.replace(/\{([\w.-]+)\}/g, (_, key: string) =>
    String(key === 'treewidth' ? (treewidth ?? '…') : computeFact(key, graph)),
  );

export function exampleOf({ example }: LessonScene): Pick<Example, 'title' | 'drawing'> {
  const found = [...EXAMPLES, ...LESSON_GRAPHS].find(({ id }) => id === example);
  if (!found) throw new Error(`There is no example "${example}".`);
  return found;
}
