import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { EXAMPLES } from '../../gallery/examples';
import { type TreeDecomposition, widthOf } from '../../graph/decomposition';
import type { Feature } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { slice, type State } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { say } from '../../trace/sentence';
import { Timeline } from '../../trace/timeline';

/** The graph that the app opens on. */
const { graph } = EXAMPLES[0].drawing;

/**
 * A decomposition of minimum width, chosen so that the regions of its bags are easy to tell apart on the drawing. The
 * bags that the algorithms find overlap more.
 */
const DECOMPOSITION: TreeDecomposition = {
  bags: ['abcd', 'dghi', 'fij', 'cdei', 'cefi'].map((bag) =>
    bag.split('').map((v) => graph.names.indexOf(v)),
  ),
  edges: [
    [0, 3],
    [1, 3],
    [3, 4],
    [2, 4],
  ],
};

function createIllustration(): Timeline {
  const run = record('own-decomposition', graph, { ...DEFAULT_OPTIONS, given: DECOMPOSITION });
  const width = widthOf(DECOMPOSITION);
  const sentence = say`Each coloured region of the graph is one bag of the tree. The largest bags contain ${width + 1} vertices, so this decomposition has width ${width + 1} − 1 = ${width}.`;
  return new Timeline({ ...run, steps: run.steps.map((step) => ({ ...step, sentence })) });
}

interface WelcomeState {
  /** The picture of the first visit, for as long as it is shown. */
  readonly illustration?: Timeline;
  /** The workspace whose run begins to play as soon as it is recorded. */
  readonly toPlay?: State['workspace'];
}

const welcome = slice<WelcomeState>('welcome', { illustration: createIllustration() });

/** Plays min-degree, because it makes a bag in its first steps. The paper's searches first number all vertices. */
export function watchAlgorithm(lab: Lab): void {
  lab.batch(() => {
    changeSettings(lab, { algorithm: 'min-degree' });
    welcome.set(lab, { toPlay: lab.state.workspace });
  });
}

export const illustrationIn = (state: State): Timeline | undefined => welcome.of(state).illustration;

export const welcomeFeature: Feature = {
  id: 'welcome',
  // A link and a returning visitor's work both replace the workspace, so both end the welcome at once.
  settle(state, before) {
    const hasBegun =
      state.workspace !== before.workspace ||
      state.cursor !== before.cursor ||
      state.mode !== before.mode ||
      state.screen.tab !== before.screen.tab ||
      state.screen.layout !== 'full';
    // The illustration must not hide that the run has failed.
    const isOver = hasBegun || state.run.error !== undefined;
    return isOver ? welcome.changed(state, { illustration: undefined }) : undefined;
  },
  derive(state) {
    const { toPlay } = welcome.of(state);
    if (!toPlay || !state.run.frame) return undefined;
    return { playing: toPlay === state.workspace, ...welcome.changed(state, { toPlay: undefined }) };
  },
  overlay: {
    needs: (state) => [illustrationIn(state)],
    draw: (state) => illustrationIn(state)?.result,
  },
};
