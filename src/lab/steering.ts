import { ownOrdering } from '../algorithms/own/ordering';
import type { Settings } from '../formats/workspace/document';
import type { Drawing } from '../graph/drawing';
import { rolesOf } from '../picture/roles';
import { eventOf } from '../trace/events';
import { landmarksOf } from '../trace/landmarks';
import { hasFinalDecomposition } from '../trace/timeline';
import type { Lab } from './lab';
import { seek } from './run';
import { select } from './screen';
import { stepOf } from './snapshot';
import { graphIn, slice, type State } from './state';
import { changeSettings } from './workspace';

/** The drawing on which the last choice was made. While it is unchanged, undo takes back choices. */
const steering = slice<{ drawing?: Drawing }>('steer', {});

/** Changes the settings that hold the user's choices, and shows the given step of the changed run. */
export function steerTo(lab: Lab, change: Partial<Settings>, step: State['cursor']['step']): void {
  lab.batch(() => {
    steering.set(lab, { drawing: lab.state.workspace.drawing });
    changeSettings(lab, change);
    select(lab, null);
    seek(lab, step);
  });
}

const namesIn = (state: State, list: readonly number[]) => list.map((v) => graphIn(state).names[v]);

/** Whether the run can be made to take this vertex at the step on show. */
export function canChoose({ run: { frame } }: State, v: number): boolean {
  if (frame?.phase.isByHand) return frame.statuses[v] === 'open' && !hasFinalDecomposition(frame);
  return frame?.step.event?.kind === 'pick' && rolesOf(frame)[v] === 'candidate';
}

/** The forced vertices that stay when the run changes from this turn on. */
export function forcedBefore({ workspace }: State, turn: number): Settings['forced'] {
  const kept = workspace.settings.forced?.filter(([at]) => at < turn);
  return kept?.length ? kept : undefined;
}

/**
 * The choices that stay when the run changes from this turn on: the picks up to the last tie that the user broke
 * before it.
 */
export function choicesBefore({ workspace, run: { timeline } }: State, turn: number): Settings['choices'] {
  const picks = timeline ? landmarksOf(timeline).picks.slice(0, turn) : [];
  const kept = picks.findLastIndex(({ isUsers }) => isUsers) + 1;
  return kept > 0 ? workspace.settings.choices?.slice(0, kept) : undefined;
}

/** Makes the run take this vertex after `turn` picks, and go on from there. */
export function choosePick(lab: Lab, turn: number, v: number): void {
  const { timeline, algorithm } = lab.state.run;
  if (!timeline) return;
  const { picks } = landmarksOf(timeline);
  const choices = namesIn(lab.state, [...picks.slice(0, turn).map(({ vertex }) => vertex), v]);
  const change =
    algorithm.kind === 'search'
      ? { start: choices[0], choices: turn > 0 ? choices : undefined }
      : { choices, forced: forcedBefore(lab.state, turn) };
  steerTo(lab, change, picks[turn].step);
}

/** Breaks the tie at the step on show in favour of v, or eliminates v next by hand. */
export function chooseVertex(lab: Lab, v: number): void {
  const { timeline, frame } = lab.state.run;
  if (!timeline || !frame) return;
  const pick = eventOf(frame.step, 'pick');
  if (pick) return choosePick(lab, pick.turn, v);
  const done = landmarksOf(timeline).eliminations.filter(({ last }) => last <= frame.index);
  setHand(lab, [...done.map(({ vertex }) => vertex), v]);
}

export const setHand = (lab: Lab, ordering: readonly number[]): void =>
  steerTo(
    lab,
    {
      ...(lab.state.run.algorithm !== ownOrdering && { algorithm: ownOrdering.id }),
      hand: namesIn(lab.state, ordering),
    },
    Infinity,
  );

/** Makes the run use this separator at the step that names one. */
export function chooseSeparator(lab: Lab, separator: readonly number[], step: number): void {
  const { timeline } = lab.state.run;
  const before = timeline ? landmarksOf(timeline).separators.filter((made) => made.step < step) : [];
  steerTo(
    lab,
    { cuts: [...before.map(({ vertices }) => vertices), separator].map((set) => namesIn(lab.state, set)) },
    step,
  );
}

export const hasChoices = ({ workspace: { settings }, run }: State): boolean =>
  Boolean(
    (run.algorithm.kind === 'user-ordering'
      ? settings.hand
      : (settings.forced ?? settings.choices ?? settings.cuts)
    )?.length,
  );

/** Takes back the last vertex that the user picked, and returns to that step. */
export function undoChoice(lab: Lab): void {
  const { hand, cuts, forced, choices = [] } = lab.state.workspace.settings;
  const { timeline, algorithm } = lab.state.run;
  if (algorithm.kind === 'user-ordering') return steerTo(lab, { hand: hand?.slice(0, -1) }, Infinity);
  if (cuts) return steerTo(lab, { cuts: cuts.length > 1 ? cuts.slice(0, -1) : undefined }, stepOf(lab.state));
  const picks = timeline ? landmarksOf(timeline).picks : [];
  const last = Math.max(choices.length - 1, forced?.at(-1)?.[0] ?? -1);
  const earlier = { choices: choicesBefore(lab.state, last), forced: forcedBefore(lab.state, last) };
  steerTo(lab, earlier, picks[last]?.step ?? 0);
}

/** Whether the user's last change was a choice, and not an edit of the drawing. */
export const isChoiceLast = (state: State): boolean =>
  steering.of(state).drawing === state.workspace.drawing && hasChoices(state);
