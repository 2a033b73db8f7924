import { findingOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { retryRun } from '../../lab/run';
import { nameOfSolver, solverIn, stopSolvers } from '../../lab/solvers';
import { onDemand } from '../common/onDemand';
import { useLab, useRun, useSelect } from '../context';

const BoundsOverTimeChart = onDemand(() => import('../charts/BoundsOverTimeChart'));

/** Covers the side pane while there is no run to show. It shows the progress of the work, or the error. */
export function RunProgress() {
  const lab = useLab();
  const { waitingFor, error } = useRun();
  const solver = useSelect((state) => solverIn(state, waitingFor));
  if (error) {
    return (
      <div className="pane-cover" role="alert">
        <p>{error}</p>
        <button type="button" className="button" onClick={() => retryRun(lab)}>
          Try again
        </button>
      </div>
    );
  }
  const isSearch = solver && algorithmById(solver.algorithm).kind === 'search';
  const activity = isSearch ? 'trying every start vertex' : 'at work';
  return (
    <div className="pane-cover late">
      <p>{solver ? `${nameOfSolver(solver)} is ${activity}…` : 'Recording the steps…'}</p>
      <progress aria-label="Progress" value={solver?.share} />
      {solver?.result && findingOf(solver.result, 'gap') ? (
        <BoundsOverTimeChart result={solver.result} />
      ) : (
        solver?.result && <p className="muted">Best bound so far: {solver.result.value}</p>
      )}
      {solver && (
        <button type="button" className="button" onClick={() => stopSolvers(lab, [solver])}>
          {solver.result ? 'Stop and use the best so far' : 'Stop'}
        </button>
      )}
    </div>
  );
}
