import { isGreedy } from '../algorithms/kinds';
import { rolesOf } from '../picture/roles';
import { landmarksOf } from '../trace/landmarks';
import type { Lab } from './lab';
import { graphIn, type State } from './state';
import { choicesBefore, choosePick, forcedBefore, steerTo } from './steering';

/** The turn at which v can be forced: the one under way, or the next one if this step ends a turn. */
export function turnToForce(
  { run: { algorithm, timeline, frame }, mode }: State,
  v: number,
): number | undefined {
  if (!timeline || !frame || mode.stopsRun || mode.pen || !isGreedy(algorithm)) return undefined;
  const { picks, eliminations } = landmarksOf(timeline);
  const turn = eliminations.filter(({ last }) => last <= frame.index).length;
  return turn < picks.length && frame.statuses[v] === 'open' && picks[turn].vertex !== v ? turn : undefined;
}

/** Makes a greedy heuristic eliminate v at this turn, whatever its score, and then go on by its own rule. */
export function force(lab: Lab, turn: number, v: number): void {
  const { timeline } = lab.state.run;
  if (!timeline) return;
  const { step } = landmarksOf(timeline).picks[turn];
  if (rolesOf(timeline.frameAt(step))[v] === 'candidate') return choosePick(lab, turn, v);
  const forced = [...(forcedBefore(lab.state, turn) ?? []), [turn, graphIn(lab.state).names[v]] as const];
  steerTo(lab, { choices: choicesBefore(lab.state, turn), forced }, step);
}
