import { useMemo } from 'react';
import { describeBound, formatDuration, limitOf } from '../../algorithms/bounds';
import { inference } from '../../algorithms/network';
import { decompositionOf, fillCountOf, findingOf, type Result } from '../../algorithms/outcome';
import { dynamicProgramming } from '../../algorithms/problems';
import { problemOf } from '../../algorithms/problems/problems';
import { rowsOn } from '../../algorithms/problems/tables';
import { algorithmById } from '../../algorithms/registry';
import { type Graph, vertexCount } from '../../graph/graph';
import { formatCount, formatLarge } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import { changeSettings } from '../../lab/workspace';
import { SolverButton } from '../../ui/common/SolverButton';
import { useGraph, useLab, useWorkspace } from '../../ui/context';
import type { SolverGroup } from './BoundsChart';

function remarkOn({ algorithm, status, result, error }: Solver): string | undefined {
  if (status === 'failed') return error;
  if (status === 'stopped') return 'stopped';
  const { computes } = algorithmById(algorithm);
  return result && (limitOf(result) ?? (computes && `${computes} = ${result.value},`));
}

/** The cost is worked out on the page, which larger graphs would hold up. */
const MOST_VERTICES = 500;

/** The entries of the junction tree, or else the rows of dynamic programming with so many states. */
function costOf(graph: Graph, result: Result | undefined, states: number): string | undefined {
  if (graph.network) return findingOf(result, 'tables')?.size;
  const decomposition =
    result && vertexCount(graph) <= MOST_VERTICES && result.value < 200
      ? decompositionOf(graph, result)
      : undefined;
  return decomposition && String(rowsOn(decomposition, states));
}

function Row({ solver }: { solver: Solver }) {
  const lab = useLab();
  const { result } = solver;
  const [graph, settled] = [useGraph(), isActive(solver) ? undefined : result];
  const states = problemOf(useWorkspace().settings).states.length;
  const cost = useMemo(() => costOf(graph, settled, states), [graph, settled, states]);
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
        {cost && (
          <button
            type="button"
            className="link"
            disabled={solver.from !== undefined}
            onClick={() =>
              lab.batch(() => {
                openRun(lab, { algorithm: graph.network ? inference.id : dynamicProgramming.id });
                changeSettings(lab, { tree: solver.algorithm });
              })
            }
          >
            {formatLarge(cost, 9)}
          </button>
        )}
      </td>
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
  const { network } = useGraph();
  const { name, states } = problemOf(useWorkspace().settings);
  return (
    <section className="chart card" aria-label="Results">
      <table className="table">
        <thead>
          <tr>
            <th scope="col">Algorithm</th>
            <th scope="col">Width</th>
            <th scope="col">Fill</th>
            <th scope="col">Tables</th>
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
        A search's width and fill are from its best start vertex. Its time is for all of them.{' '}
        {network
          ? 'Tables is the total size of the junction tree.'
          : `Tables counts the rows for “${name}”. Each unit of width ${states.length === 2 ? 'doubles the largest table' : `multiplies the largest table by ${states.length}`}.`}
      </p>
    </section>
  );
}
