import { lazyModule, solveAtOnce, type Walkthrough } from '../algorithm';
import { bramble } from '../bramble';
import { exact } from '../exact';
import type { Game } from './rules';

const narration = lazyModule(() => import('./narrate'));

export const NEW_GAME: Game<never> = { side: 'robber', rounds: [] };

/** The algorithm whose result the game needs: a bramble for the robber against too few cops, else a decomposition. */
const basisOf = ({ side }: Game = NEW_GAME) => (side === 'few-cops' ? bramble : exact);

export const copsAndRobber: Walkthrough<'game' | 'seed'> = {
  id: 'game',
  name: 'Cops and robber',
  title: 'A game in which treewidth + 1 cops can catch a robber, and fewer cannot',
  kind: 'game',
  purpose: 'by-hand',
  takes: ['game', 'seed'],
  code: [
    {
      title: 'The rules',
      lines: [
        { key: 'start', depth: 0, text: 'the robber picks a vertex' },
        { depth: 0, text: 'repeat:' },
        { key: 'announce', depth: 1, text: 'a cop takes off, and says where it will land' },
        { key: 'run', depth: 1, text: 'the robber runs along any path on which no cop stands' },
        { key: 'caught', depth: 0, text: 'until a cop lands on the robber' },
      ],
    },
  ],
  prepare: narration.prepare,
  basis: ({ game }) => basisOf(game).id,
  narrate: (graph, options, recorder, basis = solveAtOnce(basisOf(options.game), graph, options)) =>
    narration.get().narrateGame(graph, options.game ?? NEW_GAME, recorder, basis),
};
