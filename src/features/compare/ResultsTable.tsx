import { describeBound, describeLimit, formatDuration } from '../../algorithms/bounds';
import { inference } from '../../algorithms/network';
import { fillCountOf, findingOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { formatCount, formatLargeCount } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import { changeSettings } from '../../lab/workspace';
import { SolverButton } from '../../ui/common/SolverButton';
import { useGraph, useLab } from '../../ui/context';
import type { SolverGroup } from './BoundsChart';
import './results-table.css';

/** The note before the time: why the solver ended early, or the value that it has computed. */
function remarkOn({ algorithm, status, result, error }: Solver): string | undefined {
  if (status === 'failed') return error;
  if (status === 'stopped') return 'stopped';
  const { computes } = algorithmById(algorithm);
  return result && (describeLimit(result) ?? (computes && `${computes} = ${result.value},`));
}

function TimeOrStatus({ solver }: { solver: Solver }) {
  if (solver.status === 'idle') return <SolverButton solver={solver} />;
  if (isActive(solver))
    return (
      <progress
        aria-label={`${nameOfSolver(solver)} progress`}
        value={solver.status === 'waiting' ? 0 : solver.share}
      />
    );
  return (
    <>
      <span className="muted">{remarkOn(solver)}</span> {solver.result && formatDuration(solver.result.ms)}
    </>
  );
}

function SolverRow({ solver }: { solver: Solver }) {
  const lab = useLab();
  const { result } = solver;
  const { network } = useGraph();
  const tableSize = isActive(solver) ? undefined : findingOf(result, 'tables')?.size;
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
      {network && (
        <td>
          {tableSize && (
            <button
              type="button"
              className="link"
              disabled={solver.from !== undefined}
              onClick={() =>
                lab.batch(() => {
                  openRun(lab, { algorithm: inference.id });
                  changeSettings(lab, { tree: solver.algorithm });
                })
              }
            >
              {formatLargeCount(tableSize, 9)}
            </button>
          )}
        </td>
      )}
      <td>
        <TimeOrStatus solver={solver} />
      </td>
    </tr>
  );
}

export function ResultsTable({ groups }: { groups: readonly SolverGroup[] }) {
  const { network } = useGraph();
  return (
    <section className="chart card" aria-label="Results">
      <table className="table">
        <thead>
          <tr>
            <th scope="col">Algorithm</th>
            <th scope="col">Width</th>
            <th scope="col">Fill</th>
            {network && <th scope="col">Tables</th>}
            <th scope="col">Time</th>
          </tr>
        </thead>
        {groups.map(({ title, solvers }) => (
          <tbody key={title}>
            {solvers.map((solver) => (
              <SolverRow key={solver.key} solver={solver} />
            ))}
          </tbody>
        ))}
      </table>
      <p className="muted small">
        For LEX_P, LEX_M and MCS, the width and the fill are those of the best start vertex, and the time is
        the total for all start vertices.{' '}
        {network && 'The column Tables gives the total size of the tables in the junction tree.'}
      </p>
    </section>
  );
}
