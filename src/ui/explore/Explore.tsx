import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { CSSProperties } from 'react';
import { isGuided } from '../../lab/screen';
import { graphIn } from '../../lab/state';
import { eventOf } from '../../trace/events';
import { COMMANDS } from '../commands';
import { CommandButton } from '../common/CommandButton';
import { Slot } from '../common/Slot';
import { useSelect } from '../context';
import { Explanation } from './Explanation';
import { GraphPane } from './GraphPane';
import { PlaybackControls } from './PlaybackControls';
import { PseudoCode } from './PseudoCode';
import { RunOptions } from './RunOptions';
import { RunStatusBar } from './RunStatusBar';
import { SidePane } from './SidePane';
import { Splitter } from './Splitter';

/** Up to this many vertices, a graph's names can be read in a pane that shares a phone's window with the tree. */
const SMALL_GRAPH_VERTICES = 16;

/** The stepper: the side column, the two panes with their pictures, and below them the controls of the run. */
export function Explore() {
  const hasGuide = useSelect(isGuided);
  const isRunStopped = useSelect(({ mode }) => mode.stopsRun);
  const isGraphAlone = useSelect(({ mode }) => mode.stopsRun && !mode.keepsSidePane);
  const hasNothingToPlay = useSelect(
    ({ run, shown }) => run.timeline?.lastIndex === 0 || eventOf(shown.frame?.step, 'turn') !== undefined,
  );
  const isGraphSmall = useSelect((state) => graphIn(state).names.length <= SMALL_GRAPH_VERTICES);
  const split = useSelect(({ screen }) => screen.split);
  const maximised = useSelect(({ screen }) => screen.maximised);
  const isFolded = useSelect(({ screen }) => screen.isFolded);
  const classes = [
    'explore',
    hasGuide ? 'learning' : isFolded && 'folded',
    isGraphSmall && 'small-graph',
    isRunStopped && 'picking',
    (hasNothingToPlay || (isRunStopped && !isGraphAlone)) && 'idle',
  ];
  return (
    <div className={classes.filter(Boolean).join(' ')}>
      <div className="side">
        <Slot name="sideColumn">
          <RunOptions />
          <Slot name="belowOptions">
            <PseudoCode />
          </Slot>
          <Slot name="sideFoot" />
        </Slot>
      </div>
      {!hasGuide && (
        <CommandButton
          className="fold"
          icon={isFolded ? ChevronRight : ChevronLeft}
          command={COMMANDS.fold}
        />
      )}
      <div
        className="panes"
        data-maximised={isGraphAlone ? 'graph' : maximised}
        style={{ '--graph': `${2 * split}fr`, '--side': `${2 - 2 * split}fr` } as CSSProperties}
      >
        <GraphPane />
        <Splitter />
        <Slot name="secondPane">
          <SidePane />
        </Slot>
        <Slot name="besideTree" />
      </div>
      <section className="console card" aria-label="Stepper">
        <Explanation />
        <RunStatusBar />
        <PlaybackControls />
      </section>
    </div>
  );
}
