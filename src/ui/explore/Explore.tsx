import { lazy, Suspense } from 'react';
import { useInsight } from '../../state/debugging';
import { isPicking, useLearning } from '../../state/learning';
import { useView } from '../../state/view';
import { Explanation } from './Explanation';
import { GraphPane } from './GraphPane';
import { PseudoCode } from './PseudoCode';
import { RunOptions } from './RunOptions';
import { Strip } from './Strip';
import { Transport } from './Transport';
import { TreePane } from './TreePane';

const DebugPanel = lazy(() => import('../debug/DebugPanel'));
const LessonPanel = lazy(() => import('../lessons/LessonPanel'));
const RivalPane = lazy(() => import('../debug/RivalPane'));

export function Explore() {
  const debugging = useView((view) => view.debugging);
  const isLearning = useView((view) => view.tab === 'lessons');
  const picks = useLearning(isPicking);
  const pairing = useInsight((insight) => insight.pairing);
  return (
    <div className={`explore ${isLearning ? 'learning' : ''} ${picks ? 'picking' : ''}`}>
      <div className="side">
        {!isLearning && <RunOptions />}
        <Suspense>{isLearning ? <LessonPanel /> : debugging ? <DebugPanel /> : <PseudoCode />}</Suspense>
      </div>
      <div className="panes">
        <GraphPane />
        <Suspense>{pairing ? <RivalPane pairing={pairing} /> : <TreePane />}</Suspense>
      </div>
      <section className="console card" aria-label="Stepper">
        <Explanation />
        <Strip />
        <Transport />
      </section>
    </div>
  );
}
