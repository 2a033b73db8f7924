import { Slot } from '../common/Slot';
import { useSelect } from '../context';
import { Explanation } from './Explanation';
import { GraphPane } from './GraphPane';
import { PseudoCode } from './PseudoCode';
import { RunOptions } from './RunOptions';
import { SidePane } from './SidePane';
import { Strip } from './Strip';
import { Transport } from './Transport';

export function Explore() {
  const isLearning = useSelect(({ screen }) => screen.tab === 'lessons');
  const isStill = useSelect(({ mode }) => mode.stopsRun);
  return (
    <div className={`explore ${isLearning ? 'learning' : ''} ${isStill ? 'picking' : ''}`}>
      <div className="side">
        <Slot name="sideColumn">
          <RunOptions />
          <Slot name="belowOptions">
            <PseudoCode />
          </Slot>
        </Slot>
      </div>
      <div className="panes">
        <GraphPane />
        <Slot name="secondPane">
          <SidePane />
        </Slot>
      </div>
      <section className="console card" aria-label="Stepper">
        <Explanation />
        <Strip />
        <Transport />
      </section>
    </div>
  );
}
