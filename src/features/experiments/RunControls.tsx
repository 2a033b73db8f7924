import { usesSeed } from '../../algorithms/ties';
import { formatCount, pluralise } from '../../graph/words';
import { NumberField } from '../../ui/common/Field';
import { useLab } from '../../ui/context';
import { TieField } from '../../ui/explore/OptionFields';
import { changeTies, experiment, MAX_SEEDS, runExperiment } from './experiment';
import { finalResult, hasAnyResult, seedRowsFor } from './row';
import { useTable } from './useTable';

export function RunControls({ rows, chosen, ties, timeLimit, isRunning }: ReturnType<typeof useTable>) {
  const lab = useLab();
  const validRows = rows.filter(({ error }) => !error);
  const runs = validRows.flatMap((row) =>
    chosen.flatMap((id) => seedRowsFor(row, id).map((seedRow) => ({ row: seedRow, id }))),
  );
  const total = runs.length;
  const done = runs.filter(({ row, id }) => finalResult(row, id)).length;
  const failed = runs.filter(({ row, id }) => row.failures[id]).length;
  const hasBegun = validRows.some(hasAnyResult);
  const startLabel = hasBegun ? 'Resume' : 'Run';
  return (
    <div className="setup-row">
      <h3>Options</h3>
      <div className="row inline-fields">
        <TieField
          label="Ties"
          value={ties.rule}
          onChange={(rule) => changeTies(lab, { rule, seedCount: usesSeed(rule) ? ties.seedCount : 1 })}
        />
        <NumberField
          label="Seeds per graph"
          value={ties.seedCount}
          min={1}
          max={MAX_SEEDS}
          // Under a tie rule that is not random, every seed would give the same run.
          onChange={(seedCount) =>
            changeTies(lab, {
              seedCount,
              rule: seedCount > 1 && !usesSeed(ties.rule) ? 'shuffled' : ties.rule,
            })
          }
        />
        {usesSeed(ties.rule) && (
          <NumberField
            label="Seed"
            value={ties.seed}
            min={0}
            max={999_999}
            onChange={(seed) => changeTies(lab, { seed })}
          />
        )}
        <NumberField
          label="Time limit (s)"
          value={timeLimit}
          min={0.1}
          max={3600}
          step={0.1}
          onChange={(seconds) => experiment.set(lab, { timeLimit: seconds })}
        />
      </div>
      <div className="row run" hidden={total === 0}>
        {done < total && hasBegun && <progress aria-label="Progress" max={total} value={done} />}
        <span className="muted" role="status" aria-label="Runs" aria-live={isRunning ? 'off' : 'polite'}>
          {done === total
            ? `All ${pluralise(total, 'run')} done`
            : `${formatCount(done)} of ${pluralise(total, 'run')} done`}
          {failed > 0 && `, ${failed} failed`}
        </span>
        {(done < total || isRunning) && (
          <button
            type="button"
            className={isRunning ? 'button' : 'button primary'}
            onClick={() => (isRunning ? experiment.set(lab, { isRunning: false }) : runExperiment(lab))}
          >
            {isRunning ? 'Cancel' : startLabel}
          </button>
        )}
      </div>
    </div>
  );
}
