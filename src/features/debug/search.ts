import type { Graph } from '../../graph/graph';
import type { Feature } from '../../lab/feature';
import { jobIn, type Wanted, wanted } from '../../lab/jobs';
import type { Lab } from '../../lab/lab';
import { chosenAlgorithm, stampOf } from '../../lab/options';
import { areSame, graphIn, slice, type State } from '../../lab/state';
import { loadDebugger } from './debugging';
import type { Catch } from './find-counterexample';
import type { carryOut } from './search-work';

/** A search for a counterexample. It is forgotten when anything that it was about changes. */
export interface Search {
  readonly about: readonly unknown[];
  readonly algorithm: string;
  readonly rival?: string;
  /** Set if it shrinks this graph, and does not try random ones. */
  readonly shrinks?: Graph;
  readonly isCancelled?: boolean;
  readonly outcome?: Catch;
}

export const searching = slice<{ search?: Search }>('counterexample', {});
export const searchJobIn = (state: State) => jobIn<unknown, Catch>(state, 'counterexample');

const aboutOf = (state: State) => [
  graphIn(state),
  chosenAlgorithm(state.workspace),
  ...stampOf(state, ['ties', 'seed', 'start', 'from', 'code']),
  state.heuristics,
];

/** Looks for a small graph on which the chosen heuristic does worse, and opens it at the first mistake. */
export const startSearch = (lab: Lab, rival: string | undefined, shrinks?: Graph): void =>
  searching.set(lab, {
    search: { about: aboutOf(lab.state), algorithm: lab.state.run.algorithm.id, rival, shrinks },
  });

export function cancelSearch(lab: Lab): void {
  const { search } = searching.of(lab.state);
  searching.set(lab, { search: search && { ...search, isCancelled: true } });
}

const jobOf = (state: State, search: Search): Wanted =>
  wanted<Awaited<ReturnType<typeof carryOut>>, Catch>({
    id: 'counterexample',
    needs: [search.about],
    isUrgent: true,
    isStopped: search.isCancelled,
    work: async (tools) => (await loadDebugger()).carryOut(state, search, tools),
    onDone(lab, { outcome, open }) {
      open?.(lab);
      searching.set(lab, { search: { ...search, about: aboutOf(lab.state), outcome } });
    },
  });

export const searchFeature: Feature = {
  id: 'counterexample',
  settle(state) {
    const { search } = searching.of(state);
    return search && !areSame(search.about, aboutOf(state))
      ? searching.changed(state, { search: undefined })
      : undefined;
  },
  jobs(state) {
    const { search } = searching.of(state);
    return search && !search.outcome ? [jobOf(state, search)] : [];
  },
};
