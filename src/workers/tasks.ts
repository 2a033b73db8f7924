import { certifyChordality, type Chordality } from '../algorithms/chordality/certificate';
import { decompositionOf, type Outcome, type Result } from '../algorithms/outcome';
import type { Options } from '../algorithms/params';
import { prepareOptions } from '../algorithms/prepare';
import { record, solve } from '../algorithms/run';
import type { Reading, ReadOptions } from '../formats/read';
import type { ReadResult } from '../formats/results/result';
import type { SnippetKind } from '../formats/snippets';
import type { Snapshot } from '../formats/workspace/document';
import type { Recipe } from '../gallery/generators';
import { compact } from '../graph/compact';
import type { TreeDecomposition } from '../graph/decomposition';
import type { Drawing, Point } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import { type DecompositionFault, validate } from '../graph/validate';
import type { ShownTree } from '../layout/along-tree';
import type { LayoutName } from '../layout/layouts';
import type { Run } from '../trace/step';

export interface SolveProgress {
  readonly best: Result;
  readonly share?: number;
}

export interface RunInput {
  readonly id: string;
  readonly graph: Graph;
  readonly options: Options;
  readonly basis?: Outcome;
}

async function decodeContent({ content }: { content: Blob | string }): Promise<string> {
  const { checkSize, decode } = await import('../formats/decode');
  if (typeof content === 'string') return decode(content);
  checkSize(content.size);
  return decode(new Uint8Array(await content.arrayBuffer()));
}

/**
 * The tasks that run in workers. A task takes plain data, and may report progress. Readers and layouts are loaded when
 * they are first needed, because the first screen does not use them.
 */
export const tasks = {
  async solve({ id, graph, options }: RunInput, report: (progress: SolveProgress) => void): Promise<Result> {
    return solve(id, graph, await prepareOptions(options, id), (best, share) => report({ best, share }));
  },

  record: async ({ id, graph, options, basis }: RunInput, report: (draft: Run) => void) =>
    record(id, graph, await prepareOptions(options, id), basis, report),

  readResult: async ({ content, graph }: { content: Blob | string; graph: Graph }): Promise<ReadResult> =>
    (await import('../formats/results/result')).readResult(await decodeContent({ content }), graph),

  evidence({ graph, result }: { graph: Graph; result: Result }): {
    decomposition: TreeDecomposition;
    faults: DecompositionFault[];
  } {
    const decomposition = compact(decompositionOf(graph, result) ?? { bags: [], edges: [] });
    return { decomposition, faults: validate(graph, decomposition) };
  },

  chordality: (graph: Graph): Chordality => certifyChordality(graph),

  async read(input: ReadOptions & { content: Blob | string }): Promise<Reading> {
    return (await import('../formats/read')).readGraph(await decodeContent(input), input);
  },

  decode: decodeContent,

  snippet: async ({ graph, kind }: { graph: Graph; kind: SnippetKind }): Promise<string> =>
    (await import('../formats/snippets')).writeSnippet(graph, kind),

  async readLink({ value }: { value: string }): Promise<Snapshot> {
    const { unpackLink } = await import('../formats/workspace/link');
    const { readWorkspace } = await import('../formats/workspace/read');
    return readWorkspace(unpackLink(value));
  },

  async layout({
    graph,
    stored,
    before,
    name = 'automatic',
    aspect,
  }: {
    graph: Graph;
    /** The positions that came with the input. */
    stored?: readonly Point[];
    /** An earlier drawing. Unless `stored` gives positions, its vertices stay where they were. */
    before?: Drawing;
    name?: LayoutName;
    /** The pane's width divided by its height. */
    aspect?: number;
  }): Promise<Point[]> {
    const { layOut } = await import('../layout/layouts');
    const { scaleStoredPositions } = await import('../layout/stored');
    const kept = before && (await import('../layout/keep-places')).keepPlaces(graph, before);
    return (stored && scaleStoredPositions(graph, stored)) ?? kept ?? layOut(graph, name, aspect);
  },

  alongTree: async ({ graph, shown }: { graph: Graph; shown: ShownTree }): Promise<Point[]> =>
    (await import('../layout/along-tree')).layOutAlongTree(graph, shown),

  /** Generates a graph without laying it out. */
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
        (await layOut(graph, 'automatic')),
    };
  },
};

type CoreTasks = typeof tasks;
/** A feature with tasks of its own adds them to this type, and to the list in `worker.ts`. */
export interface Tasks extends CoreTasks {}
export type TaskName = keyof Tasks;
export type InputOf<N extends TaskName> = Parameters<Tasks[N]>[0];
export type OutputOf<N extends TaskName> = Awaited<ReturnType<Tasks[N]>>;
export type ProgressOf<N extends TaskName> =
  Parameters<Tasks[N]> extends [unknown, (progress: infer P) => void] ? P : never;
