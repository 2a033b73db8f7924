import { counted, formatCount } from '../../graph/words';
import { NumberField } from '../../ui/common/Field';
import { useLab } from '../../ui/context';
import { TieFields } from '../../ui/explore/OptionFields';
import { finalResult } from './row';
import { experiment, runExperiment } from './table';
import { useTable } from './useTable';

export function RunControls({ rows, chosen, timeLimit, workers, isRunning }: ReturnType<typeof useTable>) {
  const lab = useLab();
  const { poolSize } = lab.state;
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
          onChange={(seconds) => experiment.set(lab, { timeLimit: seconds })}
        />
        <NumberField
          label="Workers"
          value={Math.min(workers, poolSize)}
          min={1}
          max={poolSize}
          onChange={(count) => experiment.set(lab, { workers: count })}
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
            onClick={() => (isRunning ? experiment.set(lab, { isRunning: false }) : runExperiment(lab))}
          >
            {isRunning ? 'Cancel' : hasBegun ? 'Resume' : 'Run'}
          </button>
        )}
      </div>
    </div>
  );
}
