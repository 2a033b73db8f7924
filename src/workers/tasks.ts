import type { Options, Outcome, Result } from '../algorithms/algorithm';
import { certifyChordality, type Chordality } from '../algorithms/chordality/certificate';
import { decompositionOf } from '../algorithms/evidence';
import { record, solve } from '../algorithms/run';
import type { Reading, ReadOptions } from '../formats/read';
import type { Snapshot } from '../formats/workspace/document';
import type { Recipe } from '../gallery/generators';
import { compact } from '../graph/compact';
import type { TreeDecomposition } from '../graph/decomposition';
import type { Drawing, Point } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import { type Fault, validate } from '../graph/validate';
import type { LayoutName } from '../layout/layouts';

export interface SolveProgress {
  readonly best: Result;
  readonly share?: number;
}

/**
 * All the work that happens off the page. A task takes plain data, and may report progress. Readers and
 * layouts load when first needed: the first screen can do without them.
 */
export const tasks = {
  solve: (input: { id: string; graph: Graph; options: Options }, report: (progress: SolveProgress) => void) =>
    solve(input.id, input.graph, input.options, (best, share) => report({ best, share })),

  record: (input: { id: string; graph: Graph; options: Options; basis?: Outcome }) =>
    record(input.id, input.graph, input.options, input.basis),

  evidence({ graph, result }: { graph: Graph; result: Result }): {
    decomposition: TreeDecomposition;
    faults: Fault[];
  } {
    const decomposition = compact(decompositionOf(graph, result) ?? { bags: [], edges: [] });
    return { decomposition, faults: validate(graph, decomposition) };
  },

  chordality: (graph: Graph): Chordality => certifyChordality(graph),

  async read(input: ReadOptions & { content: Blob | string }): Promise<Reading> {
    const { checkSize } = await import('../formats/decode');
    const { readGraph } = await import('../formats/read');
    const { content } = input;
    if (typeof content === 'string') return readGraph(content, input);
    checkSize(content.size);
    return readGraph(new Uint8Array(await content.arrayBuffer()), input);
  },

  async readLink({ value }: { value: string }): Promise<Snapshot> {
    const { unpackLink } = await import('../formats/workspace/link');
    const { readWorkspace } = await import('../formats/workspace/read');
    return readWorkspace(unpackLink(value));
  },

  async layout({
    graph,
    stored,
    name = 'automatic',
  }: {
    graph: Graph;
    stored?: readonly Point[];
    name?: LayoutName;
  }): Promise<Point[]> {
    const { layOut } = await import('../layout/layouts');
    const { scaledToFit } = await import('../layout/stored');
    return (stored && scaledToFit(graph, stored)) ?? layOut(graph, name);
  },

  build: async (recipe: Recipe): Promise<Graph> =>
    (await import('../gallery/generators')).generate(recipe).graph,

  async generate(recipe: Recipe): Promise<Drawing> {
    const { generate } = await import('../gallery/generators');
    const { layOut } = await import('../layout/layouts');
    const { graph, positions } = generate(recipe);
    return {
      graph,
      positions:
        positions?.().map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })) ??
        layOut(graph, 'automatic'),
    };
  },
};

export type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
export type InputOf<N extends TaskName> = Parameters<Tasks[N]>[0];
export type OutputOf<N extends TaskName> = Awaited<ReturnType<Tasks[N]>>;
export type ProgressOf<N extends TaskName> =
  Parameters<Tasks[N]> extends [unknown, (progress: infer P) => void] ? P : never;
