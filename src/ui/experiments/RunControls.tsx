import { finalResult } from '../../experiments/row';
import { counted, formatCount } from '../../graph/words';
import {
  cancelExperiment,
  changeExperiment,
  runExperiment,
  setTimeLimit,
  useExperiment,
} from '../../state/experiments';
import { pool } from '../../workers/shared-pool';
import { NumberField } from '../common/Field';
import { TieFields } from '../explore/OptionFields';

export function RunControls() {
  const { rows, chosen, timeLimit, workers, isRunning } = useExperiment();
  const sound = rows.filter(({ error }) => !error);
  const total = sound.length * chosen.length;
  const done = sound.reduce((sum, row) => sum + chosen.filter((id) => finalResult(row, id)).length, 0);
  const failed = sound.reduce((sum, row) => sum + chosen.filter((id) => row.failures[id]).length, 0);
  const hasBegun = sound.some(({ results }) => Object.keys(results).length > 0);
  return (
    <div className="setup-row">
      <h3>Options</h3>
      <div className="row inline-fields">
        <TieFields />
        <NumberField
          label="Time limit (s)"
          value={timeLimit}
          min={0.1}
          max={3600}
          step={0.1}
          onChange={setTimeLimit}
        />
        <NumberField
          label="Workers"
          value={workers}
          min={1}
          max={pool.size}
          onChange={(count) => changeExperiment({ workers: count })}
        />
      </div>
      <div className="row run" hidden={total === 0}>
        {done < total && hasBegun && <progress aria-label="Progress" max={total} value={done} />}
        <span className="muted" role="status" aria-label="Runs" aria-live={isRunning ? 'off' : 'polite'}>
          {done === total
            ? `All ${counted(total, 'run')} done`
            : `${formatCount(done)} of ${counted(total, 'run')} done`}
          {failed > 0 && `, ${failed} failed`}
        </span>
        {(done < total || isRunning) && (
          <button
            type="button"
            className={isRunning ? 'button' : 'button primary'}
            onClick={isRunning ? cancelExperiment : runExperiment}
          >
            {isRunning ? 'Cancel' : hasBegun ? 'Resume' : 'Run'}
          </button>
        )}
      </div>
    </div>
  );
}
