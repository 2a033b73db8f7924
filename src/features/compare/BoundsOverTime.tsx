import { algorithmById } from '../../algorithms/registry';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import BoundsOverTimeChart from '../../ui/charts/BoundsOverTimeChart';
import { SolverButton } from '../../ui/common/SolverButton';

/** For each search that works on both bounds: a live chart of its bounds over time, or a button to start the search. */
export function BoundsOverTime({ solvers }: { solvers: readonly Solver[] }) {
  const searches = solvers.filter(({ algorithm }) => algorithmById(algorithm).closesGap);
  return (
    <div className="chart-grid">
      {searches.map((solver) =>
        solver.result ? (
          <BoundsOverTimeChart
            key={solver.key}
            result={solver.result}
            tools={<SolverButton solver={solver} />}
          />
        ) : (
          <section key={solver.key} className="chart card offer" aria-label={nameOfSolver(solver)}>
            <h3>{nameOfSolver(solver)}</h3>
            <p className="muted">
              {algorithmById(solver.algorithm).title}. You can stop it at any moment, and keep the best bounds
              found so far.
            </p>
            <SolverButton solver={solver} primary />
          </section>
        ),
      )}
    </div>
  );
}
