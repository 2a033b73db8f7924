import { TUNING_PARAMS } from '../../algorithms/params';
import type { Graph } from '../../graph/graph';
import type { Feature } from '../../lab/feature';
import { jobIn, type JobSpec, defineJob } from '../../lab/jobs';
import type { Lab } from '../../lab/lab';
import { chosenAlgorithm, stableParamValues } from '../../lab/options';
import { areSame, graphIn, slice, type State } from '../../lab/state';
import { loadDebugger } from './debugging';
import type { CounterexampleOutcome } from './find-counterexample';
import type { runCounterexampleSearch } from './run-search';

/** A search for a counterexample. It is removed from the state when one of its inputs changes. */
export interface CounterexampleSearch {
  /** The graph, the algorithm and the options that the search depends on. */
  readonly inputs: readonly unknown[];
  readonly algorithm: string;
  readonly rival?: string;
  /** If this is set, the search shrinks this graph and tries no random graphs. */
  readonly graphToShrink?: Graph;
  readonly isCancelled?: boolean;
  readonly outcome?: CounterexampleOutcome;
}

export const counterexampleSearch = slice<{ search?: CounterexampleSearch }>('counterexample', {});
export const searchJobIn = (state: State) => jobIn<unknown, CounterexampleOutcome>(state, 'counterexample');

const searchInputsIn = (state: State) => [
  graphIn(state),
  chosenAlgorithm(state.workspace),
  ...stableParamValues(state, [...TUNING_PARAMS, 'start', 'code']),
  state.heuristics,
];

/** Looks for a small graph on which the chosen heuristic does worse, and opens it at the first mistake. */
export const startCounterexampleSearch = (lab: Lab, rival: string | undefined, graphToShrink?: Graph): void =>
  counterexampleSearch.set(lab, {
    search: {
      inputs: searchInputsIn(lab.state),
      algorithm: lab.state.run.algorithm.id,
      rival,
      graphToShrink,
    },
  });

export function cancelCounterexampleSearch(lab: Lab): void {
  const { search } = counterexampleSearch.of(lab.state);
  counterexampleSearch.set(lab, { search: search && { ...search, isCancelled: true } });
}

const searchJob = (state: State, search: CounterexampleSearch): JobSpec =>
  defineJob<Awaited<ReturnType<typeof runCounterexampleSearch>>, CounterexampleOutcome>({
    id: 'counterexample',
    needs: [search.inputs],
    isUrgent: true,
    isStopped: search.isCancelled,
    work: async (tools) => (await loadDebugger()).runCounterexampleSearch(state, search, tools),
    onDone(lab, { outcome, open }) {
      open?.(lab);
      // Opening the graph has changed the inputs. They are read again, so that `settle` does not remove the outcome.
      counterexampleSearch.set(lab, { search: { ...search, inputs: searchInputsIn(lab.state), outcome } });
    },
  });

export const counterexampleFeature: Feature = {
  id: 'counterexample',
  settle(state) {
    const { search } = counterexampleSearch.of(state);
    return search && !areSame(search.inputs, searchInputsIn(state))
      ? counterexampleSearch.changed(state, { search: undefined })
      : undefined;
  },
  jobs(state) {
    const { search } = counterexampleSearch.of(state);
    return search && !search.outcome ? [searchJob(state, search)] : [];
  },
};
