import { limitReachedBy } from '../../algorithms/outcome';
import { isActive } from '../../lab/jobs';
import { LONG_RUN_SECONDS, nameOfSolver, type Solver, startSolver, stopSolvers } from '../../lab/solvers';
import { useLab } from '../context';

/** Starts an open-ended solver, stops it, or lets it go on for longer than it did. */
export function SolverButton({
  solver,
  primary,
  isNamed = primary,
}: {
  solver: Solver;
  primary?: boolean;
  isNamed?: boolean;
}) {
  const lab = useLab();
  const className = primary ? 'button primary' : 'button compact';
  const name = nameOfSolver(solver);
  if (isActive(solver)) {
    return (
      <button
        type="button"
        className={className}
        aria-label={`Stop ${name}`}
        onClick={() => stopSolvers(lab, [solver])}
      >
        Stop
      </button>
    );
  }
  if (solver.result?.finished || limitReachedBy(solver.result) === 'memory') return null;
  const seconds = solver.result && !solver.isShortTry ? LONG_RUN_SECONDS : undefined;
  const label = `${seconds ? 'Go on with' : 'Run'} ${name}`;
  return (
    <button
      type="button"
      className={className}
      aria-label={label}
      title={seconds ? 'For up to ten minutes' : undefined}
      onClick={() => startSolver(lab, solver, seconds)}
    >
      {isNamed ? label : seconds ? 'Go on' : 'Run'}
    </button>
  );
}
