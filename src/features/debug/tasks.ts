import { prepareOptions } from '../../algorithms/prepare';
import { algorithmById } from '../../algorithms/registry';
import { record, solve } from '../../algorithms/run';
import type { Edge, Graph } from '../../graph/graph';
import type { Run } from '../../trace/step';
import type { RunInput } from '../../workers/tasks';
import type { CounterexampleInput, CounterexampleOutcome } from './find-counterexample';
import type { ShrinkInput } from './shrink-counterexample';

export const debugTasks = {
  /**
   * Records a run. If the run builds on the result of another algorithm and `basis` is absent, that is computed first.
   */
  async recordWithBasis({ id, graph, options: givenOptions, basis }: RunInput): Promise<Run> {
    const options = await prepareOptions(givenOptions, id);
    const basisId = basis ? undefined : algorithmById(id).basis?.(options);
    return record(id, graph, options, basisId ? solve(basisId, graph, options) : basis);
  },

  mistake: async (input: {
    graph: Graph;
    treewidth: number;
    commitments: (readonly number[])[];
    ordering?: Int32Array;
  }) =>
    (await import('./mistake')).firstMistake(input.graph, input.treewidth, input.commitments, input.ordering),

  needless: async ({ graph, ordering, fill }: { graph: Graph; ordering: Int32Array; fill: Edge[] }) =>
    (await import('./mistake')).needlessFill(graph, ordering, fill),

  async counterexample(
    input: CounterexampleInput,
    report: (progress: CounterexampleOutcome) => void,
  ): Promise<CounterexampleOutcome> {
    const { findCounterexample } = await import('./find-counterexample');
    return findCounterexample(
      { ...input, options: await prepareOptions(input.options, input.algorithm, input.rival) },
      report,
    );
  },

  async shrinkCounterexample(
    input: ShrinkInput,
    report: (progress: CounterexampleOutcome) => void,
  ): Promise<CounterexampleOutcome> {
    const { shrinkCounterexample } = await import('./shrink-counterexample');
    const options = await prepareOptions(
      input.options,
      input.heuristic.algorithm,
      input.rival?.algorithm,
      'exact',
    );
    return shrinkCounterexample({ ...input, options }, report);
  },
};

type DebugTasks = typeof debugTasks;

declare module '../../workers/tasks' {
  interface Tasks extends DebugTasks {}
}
