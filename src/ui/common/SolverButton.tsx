import { limitReachedBy } from '../../algorithms/outcome';
import { isActive } from '../../lab/jobs';
import { LONG_RUN_SECONDS, nameOfSolver, type Solver, startSolver, stopSolvers } from '../../lab/solvers';
import { useLab } from '../context';

/** Starts an open-ended solver, stops it, or continues it with a longer time limit. */
export function SolverButton({
  solver,
  primary,
  isNamed = primary,
}: {
  solver: Solver;
  primary?: boolean;
  /** Whether the button that starts or continues the solver shows the solver's name. */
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
  const shortLabel = seconds ? 'Go on' : 'Run';
  const label = `${seconds ? 'Go on with' : 'Run'} ${name}`;
  return (
    <button
      type="button"
      className={className}
      aria-label={label}
      title={seconds ? 'For up to ten minutes' : undefined}
      onClick={() => startSolver(lab, solver, seconds)}
    >
      {isNamed ? label : shortLabel}
    </button>
  );
}
