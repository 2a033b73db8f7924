import { findingOf, type Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import type { Lab } from '../../lab/lab';
import { openingMessages, runOperation } from '../../lab/operations';
import { showExploreTab } from '../../lab/screen';
import { adoptResult } from '../../lab/solvers';
import { openWorkspace } from '../../lab/workspace';
import { planIn } from './experiment';
import type { ExperimentRow } from './row';

/** The stepper treats any step past the end of a run as its last step. */
const LAST_STEP = 2 ** 31;

interface RunToOpen {
  readonly seed: number;
  readonly result: Result;
  /** The start vertex of a search. By default it is the best start vertex. */
  readonly start?: number;
  /** A second result under the same seed, to show side by side with the first. */
  readonly beside?: Result;
  readonly isAtEnd?: boolean;
}

const bestStartOf = (result: Result) => findingOf(result, 'starts')?.start;

/**
 * Opens a row's graph in the stepper, with exactly the run that gave a result: the same ties, seed and start vertex.
 */
export function openRun(
  lab: Lab,
  { name, graph, recipe, isGuessed }: ExperimentRow,
  { seed, result, start = bestStartOf(result), beside, isAtEnd }: RunToOpen,
): Promise<void> {
  const ties = planIn(lab.state).ties.rule;
  const { heuristics } = lab.state.workspace.settings;
  return runOperation(lab, openingMessages(name), async ({ run }) => {
    if (!graph) return;
    const positions = recipe ? (await run('generate', recipe)).positions : await run('layout', { graph });
    const sideBySide = beside && {
      debug: { marksNeedless: false },
      'settings.rival': { algorithm: beside.algorithm, ties, start: graph.names[bestStartOf(beside) ?? -1] },
    };
    lab.batch(() => {
      openWorkspace(lab, {
        title: name,
        origin: 'file',
        drawing: { graph, positions },
        step: isAtEnd ? LAST_STEP : 0,
        fields: { isGuessed, ...sideBySide },
        settings: {
          algorithm: result.algorithm,
          ties,
          seed,
          start: graph.names[start ?? -1],
          from: undefined,
          heuristics,
        },
      });
      // A search with a time limit could end with another result if it ran again, so the stepper adopts this result.
      for (const found of [result, beside])
        if (found && algorithmById(found.algorithm).openEnded) adoptResult(lab, found);
      showExploreTab(lab);
    });
  });
}
