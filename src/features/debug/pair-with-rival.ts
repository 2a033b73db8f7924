import { resolveParams } from '../../algorithms/params';
import { findAlgorithm } from '../../algorithms/registry';
import type { JobContext } from '../../lab/jobs';
import { optionsIn, withoutUserChoices } from '../../lab/options';
import { timelineOf } from '../../lab/run';
import { solverIn } from '../../lab/solvers';
import { graphIn, type State } from '../../lab/state';
import type { Timeline } from '../../trace/timeline';
import type { Rival } from './debugging';
import { Pairing } from './side-by-side';

/** Records the second run, and pairs its steps with those of the first. */
export async function pairWithRival(
  state: State,
  first: Timeline,
  rival: Rival,
  { run, signal }: JobContext,
): Promise<Pairing> {
  const graph = graphIn(state);
  const id = rival.algorithm;
  const { ties, start } = resolveParams({ ...rival, seed: 0 }, graph);
  const options = { ...withoutUserChoices(optionsIn(state)), ties, start };
  // The second run shows its solver's result if that was adopted from elsewhere, or comes from a search for both
  // bounds. The result of a short try is not used: it depends on the clock, and a link must always show the same run.
  const solver = solverIn(state, id);
  const isAdopted = state.solverRequests.get(id)?.action === 'keep';
  const usesResult = isAdopted || (findAlgorithm(id)?.closesGap && !solver?.isShortTry);
  const basis = usesResult ? solver?.result : undefined;
  const second = await timelineOf(await run('recordWithBasis', { id, graph, options, basis }), signal);
  return new Pairing(graph, first, second);
}
