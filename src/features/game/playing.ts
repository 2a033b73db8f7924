import { copsAndRobber } from '../../algorithms/game';
import { marksOfTurn } from '../../algorithms/game/marks';
import { type Game, mapGameVertices, regionOf, type Round } from '../../algorithms/game/rules';
import type { Feature } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { seek } from '../../lab/run';
import { graphIn, slice, type State } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { eventOf, type GamePosition } from '../../trace/events';
import { mark, marksOf } from '../../trace/marks';
import { CLICK, name, say, type Sentence } from '../../trace/sentence';
import { withMarks } from '../../trace/timeline';

/** The user's input that is not a move yet. The moves themselves are stored in the settings. */
interface GameInput {
  /** The vertex of the cop that the user has picked up. */
  readonly liftedCop?: number;
  /** Why the last click was not a legal move. */
  readonly remark?: Sentence;
  readonly showsHint?: boolean;
}

export const gameInput = slice<GameInput>('game', {});
const NO_INPUT: GameInput = { liftedCop: undefined, remark: undefined, showsHint: undefined };

export const turnIn = ({ run }: State): GamePosition | undefined => eventOf(run.frame?.step, 'turn');
export const isPlaying = ({ run }: State): boolean => run.algorithm === copsAndRobber;

export function setGame(lab: Lab, game: Game): void {
  const { names } = graphIn(lab.state);
  lab.batch(() => {
    changeSettings(lab, { game: mapGameVertices(game, (v) => names[v] ?? '') });
    seek(lab, Infinity);
  });
}

/**
 * The number of moves that the user has made. If the user plays the cops, the first round is not counted, because in it
 * the app places the robber.
 */
export function countUserMoves(state: State): number {
  const turn = turnIn(state);
  if (!turn) return 0;
  return turn.side === 'robber' ? turn.rounds.length : Math.max(0, turn.rounds.length - 1);
}

export function undoMove(lab: Lab): void {
  const turn = turnIn(lab.state);
  if (turn) setGame(lab, { side: turn.side, rounds: turn.rounds.slice(0, -1) });
}

/**
 * Handles a click on the vertex `v`. A move that is made at an earlier step replaces all the moves after that step. In
 * a `Round`, −1 stands for no vertex.
 */
function handleVertexClick(lab: Lab, { side, rounds, cops, robber, flight }: GamePosition, v: number): void {
  const play = (round: Round) => setGame(lab, { side, rounds: [...rounds, round] });
  const refuse = (sentence: Sentence) => gameInput.set(lab, { remark: sentence });
  if (side === 'robber') {
    if (!flight) return play([-1, -1, v]);
    const landed = cops.filter((cop) => cop !== flight.from);
    if (regionOf(graphIn(lab.state), robber, landed).includes(v)) return play([flight.from, flight.to, v]);
    return refuse(
      say`${landed.includes(v) ? say`A cop stands on ${name(v)}` : say`Every path to ${name(v)} has a cop on it`}. Stay in the shaded region.`,
    );
  }
  const { liftedCop } = gameInput.of(lab.state);
  // A cop that is not on the graph yet is at −1. Such a cop flies if the user has picked up no other cop.
  const from = liftedCop ?? -1;
  if (cops.includes(v)) gameInput.set(lab, { ...NO_INPUT, liftedCop: v === liftedCop ? undefined : v });
  else if (cops.includes(from)) play([from, v, -1]);
  else
    refuse(
      say`All your cops are on the graph. ${CLICK} the cop that should fly, and then the vertex where it should land.`,
    );
}

export const gameFeature: Feature = {
  id: 'game',
  hidesTreewidth: isPlaying,
  settle: (state, before) =>
    state.run.frame === before.run.frame ? undefined : gameInput.changed(state, NO_INPUT),
  commands: [
    { label: 'Undo move', keys: ['Ctrl+Z'], enabled: (state) => countUserMoves(state) > 0, run: undoMove },
  ],
  clicks: {
    accepts: (state, { kind }) => kind === 'vertex' && isPlaying(state),
    click(lab, subject) {
      const turn = turnIn(lab.state);
      if (turn && !turn.isOver && subject.kind === 'vertex') handleVertexClick(lab, turn, subject.vertex);
    },
  },
  overlay: {
    needs: (state) => [gameInput.of(state)],
    draw(state, frame) {
      const turn = turnIn(state);
      const { liftedCop, remark, showsHint } = gameInput.of(state);
      if (!turn) return undefined;
      const marks = frame.step.marks ?? [];
      if (remark) return withMarks(frame, marks, remark);
      if (showsHint && turn.hint) {
        const { from, to, bag } = turn.hint;
        return withMarks(
          frame,
          [...marks.filter(({ kind }) => kind !== 'bag'), mark('safe', [to]), { kind: 'bag', id: bag }],
          say`A winning move: ${from < 0 ? 'send a new cop' : say`fly the cop from ${name(from)}`} to ${name(to)}. Put a cop on every vertex of the highlighted bag. Then do the same with the neighbouring bag on the robber’s side.`,
        );
      }
      if (liftedCop === undefined) return undefined;
      return withMarks(
        frame,
        [...marksOfTurn(graphIn(state), turn, liftedCop), ...marksOf(frame, 'bramble')],
        say`The cop from ${name(liftedCop)} is in the air, so the robber can now run through ${name(liftedCop)}. ${CLICK} the vertex where the cop should land.`,
      );
    },
  },
};
