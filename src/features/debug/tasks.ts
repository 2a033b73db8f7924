import { prepared } from '../../algorithms/prepare';
import { algorithmById } from '../../algorithms/registry';
import { record, solve } from '../../algorithms/run';
import type { Edge, Graph } from '../../graph/graph';
import type { Run } from '../../trace/step';
import type { RunInput } from '../../workers/tasks';
import type { Catch, Hunt } from './find-counterexample';
import type { Loss } from './shrink-loser';

export const debugTasks = {
  /** Also works out the result that the run builds on, unless it is given. */
  async recordAlone({ id, graph, options: plain, basis }: RunInput): Promise<Run> {
    const options = await prepared(plain, id);
    const needed = basis ? undefined : algorithmById(id).basis?.(options);
    return record(id, graph, options, needed ? solve(needed, graph, options) : basis);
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

  async counterexample(hunt: Hunt, report: (progress: Catch) => void): Promise<Catch> {
    const { findCounterexample } = await import('./find-counterexample');
    return findCounterexample(
      { ...hunt, options: await prepared(hunt.options, hunt.algorithm, hunt.rival) },
      report,
    );
  },

  async shrinkLoser(loss: Loss, report: (progress: Catch) => void): Promise<Catch> {
    const { shrinkLoser } = await import('./shrink-loser');
    const options = await prepared(loss.options, loss.loser.algorithm, loss.winner?.algorithm, 'exact');
    return shrinkLoser({ ...loss, options }, report);
  },
};

type DebugTasks = typeof debugTasks;

declare module '../../workers/tasks' {
  interface Tasks extends DebugTasks {}
}
