import { algorithmById, isHuntable } from '../../algorithms/registry';
import { eliminateByHand } from '../../state/steering';
import { showDialog } from '../../state/view';
import { useChosenAlgorithm } from '../../state/workspace';
import { Counterexample } from './Counterexample';
import './debug.css';
import { FirstMistake } from './FirstMistake';
import { RivalFields } from './RivalFields';
import { RunUntil } from './RunUntil';

export default function DebugPanel() {
  const algorithm = useChosenAlgorithm();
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
          <button
            type="button"
            className="button compact"
            onClick={eliminateByHand}
            title="Eliminate by hand"
          >
            By hand
          </button>
          <button
            type="button"
            className="button compact"
            onClick={() => showDialog('result')}
            title="An ordering, or a .td file"
          >
            Result
          </button>
          <button type="button" className="button compact" onClick={() => showDialog('heuristic')}>
            Heuristic
          </button>
        </div>
      </div>
    </section>
  );
}
