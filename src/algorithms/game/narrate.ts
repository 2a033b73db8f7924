import { compact } from '../../graph/compact';
import { type Graph, vertices } from '../../graph/graph';
import { pluralise } from '../../graph/words';
import type { CopMove, GamePosition } from '../../trace/events';
import { Recorder } from '../../trace/recorder';
import { CLICK, name, say, type Sentence } from '../../trace/sentence';
import { decompositionOf, findingOf, type Outcome } from '../outcome';
import { showBags, STILL_TREE } from '../reshape';
import { marksOfTurn } from './marks';
import { type Game, regionOf, type Round } from './rules';
import { chooseRobberMove, CopStrategy } from './strategies';

/** The cops and the robber carry their own labels, so their colours get no entry in the legend. */
const TERMS = {
  touched: '',
  current: '',
  candidate: '',
  safe: 'a winning move',
  bag: 'the cops’ bag',
  picked: 'cop',
};

/**
 * Replays the rounds up to the first illegal one, with a step for each. The last step asks for the next move.
 *
 * If `basis` has an ordering, there are enough cops and they have a winning strategy. Otherwise it has a bramble, in
 * which the robber can always hide.
 */
export function narrateGame(graph: Graph, { side, rounds }: Game, recorder: Recorder, basis: Outcome): void {
  const ordering = findingOf(basis, 'ordering')?.ordering;
  const strategy = ordering && new CopStrategy(graph, ordering);
  const { sets = [], isTight = basis.finished } = findingOf(basis, 'bramble') ?? {};
  const tree = compact(decompositionOf(graph, basis) ?? { bags: [], edges: [] });
  const isRobber = side === 'robber';
  // The vertex of each cop, or −1 for a cop who is not on the graph yet.
  let cops = Array<number>(strategy ? strategy.width + 1 : basis.value).fill(-1);
  const copCountText = pluralise(cops.length, 'cop');
  const played: Round[] = [];
  let robber = -1;

  const bagWith = (required: readonly number[] = []) =>
    required.length > 0 ? tree.bags.findIndex((members) => required.every((v) => members.includes(v))) : -1;

  const codeLineOf = (isOver: boolean) => {
    if (isOver) return 'caught';
    if (robber < 0 || played.length === 1) return 'start';
    return isRobber ? 'run' : 'announce';
  };

  /** Records the step that shows the current position. `sentence` is given the cops' winning move, if there is one. */
  const recordPosition = (sentence: (best?: CopMove) => Sentence, isOver = false) => {
    const landed = cops.filter((v) => v >= 0);
    const best =
      robber < 0 || isOver ? undefined : strategy?.winningFlight(cops, regionOf(graph, robber, landed));
    const turn: GamePosition = {
      kind: 'turn',
      side,
      rounds: [...played],
      cops,
      robber,
      isOver,
      ...(isRobber
        ? { flight: best }
        : { hint: best && { ...best, bag: bagWith(strategy?.bagOf(best.to)) } }),
    };
    const bag = bagWith(isRobber && best ? strategy?.bagOf(best.to) : landed);
    // The set of the bramble in which the robber hides.
    const shown = sets.findIndex(
      (members) => members.includes(robber) && !members.some((v) => cops.includes(v)),
    );
    const marks = marksOfTurn(graph, turn);
    if (bag >= 0) marks.push({ kind: 'bag', id: bag });
    if (!strategy) marks.push({ kind: 'bramble', sets, order: cops.length + 1, shown, markers: landed });
    recorder.iteration();
    recorder.step({
      line: codeLineOf(isOver),
      sentence: sentence(best),
      changes: recorder.state.bags.size === 0 ? showBags(tree) : [],
      marks,
      event: turn,
    });
    return turn;
  };
  const promptFor = (best?: CopMove): Sentence => {
    if (best && isRobber)
      return say`${best.from < 0 ? 'A new cop' : say`The cop from ${name(best.from)}`} is flying to ${name(best.to)}. ${CLICK} the vertex that you want to run to, in the shaded region.`;
    if (cops.includes(-1))
      return say`${CLICK} a vertex to send a cop there. You have ${cops.filter((v) => v < 0).length} more to send.`;
    return cops.length > 0
      ? say`${CLICK} a cop, and then the vertex that the cop should fly to.`
      : say`Without a cop, you cannot make a move.`;
  };
  const caveat = isTight
    ? ''
    : ` The search did not prove that ${strategy ? 'fewer cops would lose' : 'one more cop would win'}.`;

  recorder.phase({
    ...(strategy ? STILL_TREE : { shows: 'sets', title: "The robber's bramble", stripTitle: '' }),
    name: 'Chase',
    isLive: true,
    strip: 'none',
    terms: TERMS,
  });
  if (isRobber)
    recordPosition(
      () =>
        say`You are the robber, against ${copCountText}. Cops fly to any vertex, and you escape along the edges. ${CLICK} a vertex to start on.${caveat}`,
    );
  robber = rounds[0]?.[2] ?? -1;
  if (robber < 0 && isRobber) return;
  if (robber < 0) robber = chooseRobberMove(graph, -1, vertices(graph), [], sets);
  played.push([-1, -1, robber]);
  let turn = recordPosition((best) =>
    isRobber
      ? say`You start on ${name(robber)}. ${promptFor(best)}`
      : say`You have ${copCountText}, and the robber starts on ${name(robber)}. To win, land a cop on the robber. ${promptFor()}${caveat}`,
  );

  for (const [from, to, answer] of rounds.slice(1)) {
    const flyingCop = cops.indexOf(from);
    if (turn.isOver || flyingCop < 0 || to < 0 || cops.includes(to)) break;
    const region = regionOf(graph, robber, cops.with(flyingCop, -1));
    cops = cops.with(flyingCop, to);
    const before = robber;
    // If the round has no legal answer, the computer moves the robber. A robber with no way out is caught on `to`.
    robber = region.includes(answer) ? answer : chooseRobberMove(graph, robber, region, cops, sets);
    if (robber < 0) robber = to;
    played.push([from, to, robber]);
    if (robber === to) {
      const who = isRobber ? 'you are' : 'the robber is';
      const moves = pluralise(played.length - 1, 'move');
      const escape = region.length > 1 ? 'There was a way out this time.' : 'There was nowhere to run.';
      const sentence = say`A cop lands on ${name(to)}, and ${who} caught, after ${moves}. ${escape} ${copCountText} can always win, by occupying one bag of the tree after another.`;
      turn = recordPosition(() => sentence, true);
    } else {
      const who = isRobber ? 'You' : 'The robber';
      const moved = robber === before ? 'stayed on' : 'ran to';
      const reason = strategy ? '' : ', which lies in a set of the bramble that has no cop';
      turn = recordPosition(
        (best) =>
          say`A cop lands on ${name(to)}. ${who} ${moved} ${name(robber)}${reason}. ${promptFor(best)}`,
      );
    }
  }
}
