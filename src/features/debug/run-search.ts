import { isTiedToGraph } from '../../algorithms/kinds';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS, TUNING_PARAMS } from '../../algorithms/params';
import { algorithmById } from '../../algorithms/registry';
import { shorten } from '../../graph/words';
import type { JobContext } from '../../lab/jobs';
import type { Lab } from '../../lab/lab';
import { optionsIn } from '../../lab/options';
import { graphIn, type State } from '../../lab/state';
import { openWorkspace } from '../../lab/workspace';
import type { CounterexampleSearch } from './counterexample-search';
import { debugging, type Rival } from './debugging';
import type { CounterexampleOutcome } from './find-counterexample';

const SHRUNK_SUFFIX = ', shrunk';

/** The elimination ordering of smallest width that any solver has found. */
const bestOrderingIn = ({ solvers }: State) =>
  solvers
    .flatMap(({ result }) => result ?? [])
    .sort((a, b) => a.value - b.value)
    .map((result) => findingOf(result, 'ordering')?.ordering)
    .find(Boolean);

/**
 * Runs a search for a counterexample in a worker. If it yields a graph, the returned `open` opens that graph as a new
 * workspace, at the first mistake.
 */
export async function runCounterexampleSearch(
  state: State,
  { algorithm, rival, graphToShrink }: CounterexampleSearch,
  { run, report }: JobContext<CounterexampleOutcome>,
): Promise<{ outcome: CounterexampleOutcome; open?: (lab: Lab) => void }> {
  const current = optionsIn(state);
  const { ties, from: basis, code, heuristics } = current;
  const tuning = Object.fromEntries(TUNING_PARAMS.map((param) => [param, current[param]]));
  const from = basis && !isTiedToGraph(algorithmById(basis)) ? basis : undefined;
  const options = { ...DEFAULT_OPTIONS, ...tuning, code, heuristics, from };
  const { title, settings } = state.workspace;
  const { name, kind } = algorithmById(algorithm);

  // Shrinking uses the ties and start vertices of the two runs on screen. A random search cannot use the start
  // vertices, because they belong to the open graph.
  const secondRun = debugging.of(state).rival;
  const start = graphToShrink && kind === 'search' ? settings.start : undefined;
  let rivalSetup: Rival | undefined = rival === undefined ? undefined : { algorithm: rival, ties };
  if (graphToShrink && secondRun && secondRun.algorithm === rival)
    rivalSetup = {
      ...secondRun,
      start: algorithmById(rival).kind === 'search' ? secondRun.start : undefined,
    };

  const heuristic = { algorithm, ties, start };
  const outcome = await (graphToShrink
    ? run(
        'shrinkCounterexample',
        { graph: graphIn(state), heuristic, rival: rivalSetup, options, ordering: bestOrderingIn(state) },
        report,
      )
    : run('counterexample', { algorithm, rival, options }, report));
  const graph = (outcome.found ?? outcome.crash)?.graph;
  if (!graph) return { outcome };
  const drawing = { graph, positions: await run('layout', { graph }) };
  return {
    outcome,
    open(lab) {
      openWorkspace(lab, {
        title: graphToShrink
          ? shorten(title.replace(SHRUNK_SUFFIX, ''), 60) + SHRUNK_SUFFIX
          : `${name} fails here`,
        origin: 'own',
        drawing,
        settings: { algorithm, from, start, heuristics: settings.heuristics },
      });
      debugging.set(lab, { goesToMistake: true, rival: rivalSetup });
    },
  };
}
