import { useRef } from 'react';
import { algorithmById, isFastHeuristic } from '../../algorithms/registry';
import { optionsIn } from '../../lab/options';
import { hasNoSteps } from '../../lab/player';
import { showDialog } from '../../lab/screen';
import { setHand } from '../../lab/steering';
import { SmallButton } from '../../ui/common/SmallButton';
import { useLab, useRun, useSelect } from '../../ui/context';
import { Counterexample } from './Counterexample';
import './debug.css';
import { FirstMistake } from './FirstMistake';
import { RivalFields } from './RivalFields';
import { RunUntil } from './RunUntil';

const scrollIntoView = (panel: HTMLElement | null) => panel?.scrollIntoView({ block: 'nearest' });

export default function DebugPanel() {
  const lab = useLab();
  const { algorithm } = useRun();
  const hasSteps = !useSelect(hasNoSteps);
  const isHeuristic = algorithm.bound === 'upper';
  // On a narrow screen the pictures are above the panel, so a click that changes the step scrolls up to the pictures.
  const frameBeforeClick = useRef(lab.state.run.frame);
  return (
    <section
      className="debug card"
      aria-label="Debugger"
      ref={scrollIntoView}
      onClickCapture={() => (frameBeforeClick.current = lab.state.run.frame)}
      onClick={() => frameBeforeClick.current !== lab.state.run.frame && scrollTo({ top: 0 })}
    >
      <div className="debug-tools">
        {isHeuristic && <FirstMistake />}
        {hasSteps && <RunUntil />}
        {isHeuristic && <RivalFields />}
        {isHeuristic && isFastHeuristic(algorithmById(algorithm.id)) && <Counterexample />}
      </div>
      <div className="bring-your-own">
        <h2>Bring your own</h2>
        <div className="row">
          <SmallButton
            title="Eliminate by hand"
            onClick={() => setHand(lab, optionsIn(lab.state).hand ?? [])}
          >
            By hand
          </SmallButton>
          <SmallButton title="An ordering, or a .td file" onClick={() => showDialog(lab, 'result')}>
            Result
          </SmallButton>
          <SmallButton onClick={() => showDialog(lab, 'heuristic')}>Heuristic</SmallButton>
        </div>
      </div>
    </section>
  );
}
