import { ownDecomposition } from '../algorithms/own/decomposition';
import { ownOrdering } from '../algorithms/own/ordering';
import { landmarksOf } from '../debug/landmarks';
import type { Settings } from '../formats/workspace/document';
import type { Drawing } from '../graph/drawing';
import { rolesOf } from '../picture/roles';
import { type Frame, isWhole } from '../trace/timeline';
import { urgent } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import { notify } from './notices';
import { seek } from './player';
import { cursor, useRun } from './run';
import { select, useView } from './view';
import { changeSettings, chosenAlgorithm, travel, useWorkspace } from './workspace';

/** The graph on which the last choice was made. While it is unchanged, undo takes back choices. */
let steered: Drawing | undefined;

function steer(change: Partial<Settings>, step: number): void {
  steered = useWorkspace.getState().drawing;
  changeSettings(change);
  select(null);
  seek(step);
}

/** Whether the run can be made to take this vertex at the step on show. */
export function canChoose(frame: Frame | undefined, v: number): boolean {
  if (frame?.phase.isByHand) return frame.statuses[v] === 'open' && !isWhole(frame);
  return frame?.step.choice !== undefined && rolesOf(frame)[v] === 'candidate';
}

/** Makes the run take this vertex now, and go on from there. Returns whether it could. */
export function choose(v: number): boolean {
  const { graph, timeline, frame } = useRun.getState();
  if (!graph || !timeline || !frame || !canChoose(frame, v)) return false;
  const { picks, eliminations } = landmarksOf(timeline);
  const namesOf = (before: readonly { vertex: number }[]) => [
    ...before.map(({ vertex }) => graph.names[vertex]),
    graph.names[v],
  ];
  if (!frame.step.choice) {
    steer({ hand: namesOf(eliminations.filter(({ last }) => last <= frame.index)) }, Infinity);
    return true;
  }
  const { turn } = frame.step.choice;
  const choices = namesOf(picks.slice(0, turn));
  const isSearch = chosenAlgorithm(useWorkspace.getState()).takes.includes('start');
  steer(
    isSearch ? { start: choices[0], choices: turn > 0 ? choices : undefined } : { choices },
    picks[turn].step,
  );
  return true;
}

export const hasChoices = ({ algorithm, choices, cuts, hand }: Settings): boolean =>
  Boolean((algorithm === ownOrdering.id ? hand : (choices ?? cuts))?.length);

/** Takes back the last vertex that the user picked, and returns to that step. */
export function undoChoice(): void {
  const { settings } = useWorkspace.getState();
  const { timeline } = useRun.getState();
  if (settings.algorithm === ownOrdering.id) return steer({ hand: settings.hand?.slice(0, -1) }, Infinity);
  if (settings.cuts)
    return steer({ cuts: settings.cuts.length > 1 ? settings.cuts.slice(0, -1) : undefined }, cursor());
  const picks = timeline ? landmarksOf(timeline).picks : [];
  const last = (settings.choices?.length ?? 0) - 1;
  const kept = picks.findLastIndex(({ isUsers }, turn) => isUsers && turn < last) + 1;
  steer({ choices: kept > 0 ? settings.choices?.slice(0, kept) : undefined }, picks[last]?.step ?? 0);
}

export function undo(): void {
  const { drawing, settings } = useWorkspace.getState();
  if (drawing === steered && hasChoices(settings)) undoChoice();
  else travel('undo');
}

export const eliminateByHand = (): void =>
  steer({ algorithm: ownOrdering.id, hand: useWorkspace.getState().settings.hand ?? [] }, Infinity);

/** Opens an ordering or a `.td` file as a result for the current graph. Throws if it cannot be read. */
export async function openResult(content: string | Blob): Promise<void> {
  const { graph } = useWorkspace.getState().drawing;
  const { ordering, decomposition, warnings } = await pool.run('readResult', { content, graph }, { urgent });
  const namesOf = (list: readonly number[]) => list.map((v) => graph.names[v]);
  if (ordering) changeSettings({ algorithm: ownOrdering.id, hand: namesOf(ordering) });
  if (decomposition)
    changeSettings({
      algorithm: ownDecomposition.id,
      given: { bags: decomposition.bags.map(namesOf), edges: decomposition.edges },
    });
  if (warnings.length > 0)
    notify({ topic: 'open', kind: 'warning', title: 'Opened your result', details: warnings });
  useView.setState({ dialog: undefined, tab: 'explore' });
}

/** Makes MSVS use this separator at the step that names one. */
export function chooseSeparator(separator: readonly number[], step: number): void {
  const { graph, timeline } = useRun.getState();
  const before =
    timeline?.run.steps
      .slice(0, step)
      .flatMap(({ line, focus }) => (line === 'separate' && focus?.separator ? [focus.separator] : [])) ?? [];
  steer({ cuts: [...before, separator].map((members) => members.map((v) => graph?.names[v] ?? '')) }, step);
}

export function setHand(ordering: readonly number[]): void {
  const { names } = useWorkspace.getState().drawing.graph;
  steer({ hand: ordering.map((v) => names[v]) }, Infinity);
}
