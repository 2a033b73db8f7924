import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { algorithmById, isTiedToGraph } from '../../algorithms/registry';
import type { Drawing } from '../../graph/drawing';
import type { Feature } from '../../lab/feature';
import { jobIn, type Wanted, wanted } from '../../lab/jobs';
import type { Lab } from '../../lab/lab';
import { chosenAlgorithm, optionsIn, stampOf } from '../../lab/options';
import { areSame, graphIn, slice, type State } from '../../lab/state';
import { openWorkspace } from '../../lab/workspace';
import { debugging } from './debugging';
import type { Catch } from './find-counterexample';

/** A search for a counterexample. It is forgotten when anything that it was about changes. */
interface Search {
  readonly about: readonly unknown[];
  readonly algorithm: string;
  readonly rival?: string;
  readonly isCancelled?: boolean;
  readonly outcome?: Catch;
}

export const searching = slice<{ search?: Search }>('counterexample', {});
export const searchJobIn = (state: State) => jobIn<unknown, Catch>(state, 'counterexample');

const aboutOf = (state: State) => [
  graphIn(state),
  chosenAlgorithm(state.workspace),
  ...stampOf(state, ['ties', 'seed', 'from', 'code']),
  state.heuristics,
];

/** Looks for a small graph on which the chosen heuristic does worse, and opens it at the first mistake. */
export const startSearch = (lab: Lab, rival: string | undefined): void =>
  searching.set(lab, { search: { about: aboutOf(lab.state), algorithm: lab.state.run.algorithm.id, rival } });

export function cancelSearch(lab: Lab): void {
  const { search } = searching.of(lab.state);
  searching.set(lab, { search: search && { ...search, isCancelled: true } });
}

function jobOf(state: State, search: Search): Wanted {
  const { algorithm, rival } = search;
  const { ties, seed, from: basis, code, heuristics } = optionsIn(state);
  const from = basis && !isTiedToGraph(algorithmById(basis)) ? basis : undefined;
  return wanted<{ outcome: Catch; drawing?: Drawing }, Catch>({
    id: 'counterexample',
    needs: [search.about],
    isUrgent: true,
    isStopped: search.isCancelled,
    async work({ run, report }) {
      const outcome = await run(
        'counterexample',
        { algorithm, rival, options: { ...DEFAULT_OPTIONS, ties, seed, code, heuristics, from } },
        report,
      );
      const graph = (outcome.found ?? outcome.crash)?.graph;
      return { outcome, drawing: graph && { graph, positions: await run('layout', { graph }) } };
    },
    onDone(lab, { outcome, drawing }) {
      if (drawing) {
        openWorkspace(lab, {
          title: `${algorithmById(algorithm).name} fails here`,
          origin: 'own',
          drawing,
          settings: { algorithm, from, heuristics: lab.state.workspace.settings.heuristics },
        });
        debugging.set(lab, {
          goesToMistake: true,
          rival: rival === undefined ? undefined : { algorithm: rival, ties },
        });
      }
      searching.set(lab, { search: { ...search, about: aboutOf(lab.state), outcome } });
    },
  });
}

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
