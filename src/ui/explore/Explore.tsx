import { Explanation } from './Explanation';
import { GraphPane } from './GraphPane';
import { PseudoCode } from './PseudoCode';
import { RunOptions } from './RunOptions';
import { Strip } from './Strip';
import { Transport } from './Transport';
import { TreePane } from './TreePane';

export function Explore() {
  return (
    <div className="explore">
      <div className="side">
        <RunOptions />
        <PseudoCode />
      </div>
      <div className="panes">
        <GraphPane />
        <TreePane />
      </div>
      <section className="console card" aria-label="Stepper">
        <Explanation />
        <Strip />
        <Transport />
      </section>
    </div>
  );
}
