import { algorithmById } from '../../algorithms/registry';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import RaceChart from '../../ui/charts/RaceChart';
import { SolverButton } from '../../ui/common/SolverButton';

/** The searches that work on both bounds: a live chart for each that has run, and an offer for the others. */
export function Races({ solvers }: { solvers: readonly Solver[] }) {
  const races = solvers.filter(({ algorithm }) => algorithmById(algorithm).closesGap);
  return (
    <div className="chart-grid">
      {races.map((solver) =>
        solver.result ? (
          <RaceChart key={solver.key} result={solver.result} tools={<SolverButton solver={solver} />} />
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
