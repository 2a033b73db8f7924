import { type Graph, isSameGraph } from '../../graph/graph';
import { type Exercise, EXERCISES, type GradingTarget } from './exercises';
import { exampleOf, fillInFacts } from './facts';
import type { Page } from './lesson';

/** Whether the text quotes a computed number. Any number except the count of vertices could reveal the target. */
const quotesFact = (words: string) => /\{(?!vertices\})/.test(words);

/** A page's task and paragraphs, with the numbers for this graph filled in. */
export function wordingOf(
  page: Page,
  graph: Graph,
  { treewidth, hidesTarget }: Partial<GradingTarget>,
): { task: string; text: string[] } {
  const exercise: Exercise | undefined = page.exercise && EXERCISES[page.exercise];
  const task = (hidesTarget ? exercise?.taskWithoutTarget : undefined) ?? page.task;
  const isOwnGraph = isSameGraph(graph, exampleOf(page.scene).drawing.graph);
  const paragraphs = isOwnGraph ? page.text.concat(page.textForOwnGraph ?? []) : page.text;
  const text = paragraphs.filter((words) => !(hidesTarget && quotesFact(words)));
  return {
    task: fillInFacts(task, graph, treewidth),
    text: text.map((words) => fillInFacts(words, graph, treewidth)),
  };
}
