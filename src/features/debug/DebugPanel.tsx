import { algorithmById, isHuntable } from '../../algorithms/registry';
import { optionsIn } from '../../lab/options';
import { showDialog } from '../../lab/screen';
import { SmallButton } from '../../ui/common/SmallButton';
import { useLab, useRun } from '../../ui/context';
import { setHand } from '../steer/steering';
import { Counterexample } from './Counterexample';
import './debug.css';
import { FirstMistake } from './FirstMistake';
import { RivalFields } from './RivalFields';
import { RunUntil } from './RunUntil';

export default function DebugPanel() {
  const [lab, { algorithm }] = [useLab(), useRun()];
  const isHeuristic = algorithm.bound === 'upper';
  return (
    <section className="debug card" aria-label="Debugger">
      {isHeuristic && <FirstMistake />}
      <RunUntil />
      {isHeuristic && <RivalFields />}
      {isHeuristic && isHuntable(algorithmById(algorithm.id)) && <Counterexample />}
      <div>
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
