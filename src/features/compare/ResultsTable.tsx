import { describeBound, formatDuration, limitOf } from '../../algorithms/bounds';
import { fillCountOf } from '../../algorithms/outcome';
import { formatCount } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import { SolverButton } from '../../ui/common/SolverButton';
import { useLab } from '../../ui/context';
import type { SolverGroup } from './BoundsChart';

function remarkOn({ status, result, error }: Solver): string | undefined {
  if (status === 'failed') return error;
  if (status === 'stopped') return 'stopped';
  return result && limitOf(result);
}

function Row({ solver }: { solver: Solver }) {
  const lab = useLab();
  const { result } = solver;
  const fill = fillCountOf(result);
  return (
    <tr>
      <th scope="row">
        <button type="button" className="link" onClick={() => openRun(lab, solver)}>
          {nameOfSolver(solver)}
        </button>
      </th>
      <td>{result && describeBound(result)}</td>
      <td>{fill === undefined ? '' : formatCount(fill)}</td>
      <td>
        {solver.status === 'idle' ? (
          <SolverButton solver={solver} />
        ) : isActive(solver) ? (
          <progress
            aria-label={`${nameOfSolver(solver)} progress`}
            value={solver.status === 'waiting' ? 0 : solver.share}
          />
        ) : (
          <>
            <span className="muted">{remarkOn(solver)}</span> {result && formatDuration(result.ms)}
          </>
        )}
      </td>
    </tr>
  );
}

export function ResultsTable({ groups }: { groups: readonly SolverGroup[] }) {
  return (
    <section className="chart card" aria-label="Results">
      <table className="table">
        <thead>
          <tr>
            <th scope="col">Algorithm</th>
            <th scope="col">Width</th>
            <th scope="col">Fill</th>
            <th scope="col">Time</th>
          </tr>
        </thead>
        {groups.map(({ title, solvers }) => (
          <tbody key={title}>
            {solvers.map((solver) => (
              <Row key={solver.key} solver={solver} />
            ))}
          </tbody>
        ))}
      </table>
      <p className="muted small">
        A search's width and fill are from its best start vertex. Its time is for all of them.
      </p>
    </section>
  );
}
