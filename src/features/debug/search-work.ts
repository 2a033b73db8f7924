import { isTiedToGraph } from '../../algorithms/kinds';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { algorithmById } from '../../algorithms/registry';
import { shorten } from '../../graph/words';
import type { Tools } from '../../lab/jobs';
import type { Lab } from '../../lab/lab';
import { optionsIn } from '../../lab/options';
import { graphIn, type State } from '../../lab/state';
import { openWorkspace } from '../../lab/workspace';
import { debugging, type Rival } from './debugging';
import type { Catch } from './find-counterexample';
import type { Search } from './search';

const SHRUNK = ', shrunk';

/** The narrowest elimination ordering that any solver has found. */
const bestOrderingIn = ({ solvers }: State) =>
  solvers
    .flatMap(({ result }) => result ?? [])
    .sort((a, b) => a.value - b.value)
    .map((result) => findingOf(result, 'ordering')?.ordering)
    .find(Boolean);

/** Carries out a search. `open` shows the graph that it found, if any, at the first mistake. */
export async function carryOut(
  state: State,
  { algorithm, rival, shrinks }: Search,
  { run, report }: Tools<Catch>,
): Promise<{ outcome: Catch; open?: (lab: Lab) => void }> {
  const { ties, seed, from: basis, code, heuristics } = optionsIn(state);
  const from = basis && !isTiedToGraph(algorithmById(basis)) ? basis : undefined;
  const options = { ...DEFAULT_OPTIONS, ties, seed, code, heuristics, from };
  const { title, settings } = state.workspace;
  const { name, kind } = algorithmById(algorithm);

  // Shrinking keeps the two runs as they are set up on screen. Random graphs do not have their start vertices.
  const beside = debugging.of(state).rival;
  const start = shrinks && kind === 'search' ? settings.start : undefined;
  let winner: Rival | undefined = rival === undefined ? undefined : { algorithm: rival, ties };
  if (shrinks && beside && beside.algorithm === rival)
    winner = { ...beside, start: algorithmById(rival).kind === 'search' ? beside.start : undefined };

  const loser = { algorithm, ties, start };
  const outcome = await (shrinks
    ? run(
        'shrinkLoser',
        { graph: graphIn(state), loser, winner, options, ordering: bestOrderingIn(state) },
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
        title: shrinks ? shorten(title.replace(SHRUNK, ''), 60) + SHRUNK : `${name} fails here`,
        origin: 'own',
        drawing,
        settings: { algorithm, from, start, heuristics: settings.heuristics },
      });
      debugging.set(lab, { goesToMistake: true, rival: winner });
    },
  };
}
