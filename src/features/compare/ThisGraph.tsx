import { intervalOf } from '../../algorithms/bounds';
import { algorithmById, groupByOriginAndBound } from '../../algorithms/registry';
import { vertexCount } from '../../graph/graph';
import { describeGraphSize } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { type Solver, startSolver, stopSolvers } from '../../lab/solvers';
import { useGraph, useLab, useSelect, useWorkspace } from '../../ui/context';
import { TieFields } from '../../ui/explore/OptionFields';
import { BoundsChart } from './BoundsChart';
import { BoundsOverTime } from './BoundsOverTime';
import { ResultsTable } from './ResultsTable';
import { StartHistogram, startsByWidth } from './StartHistogram';
import { Trees } from './Trees';

function SolverProgress({ solvers }: { solvers: readonly Solver[] }) {
  const lab = useLab();
  const unfinished = solvers.filter(({ status }) => status !== 'done');
  const done = solvers.filter((solver) => !isActive(solver)).length;
  if (done < solvers.length) {
    return (
      <div className="row late">
        <progress
          aria-label="Progress"
          max={solvers.length}
          value={solvers.reduce((sum, solver) => sum + (isActive(solver) ? (solver.share ?? 0) : 1), 0)}
        />
        <span className="muted">
          {done} of {solvers.length} done
        </span>
        <button type="button" className="button" onClick={() => stopSolvers(lab, solvers)}>
          Cancel
        </button>
      </div>
    );
  }
  return (
    unfinished.length > 0 && (
      <button
        type="button"
        className="button"
        onClick={() => lab.batch(() => unfinished.forEach((solver) => startSolver(lab, solver)))}
      >
        Run the unfinished again
      </button>
    )
  );
}

export function GraphHeading() {
  const { title } = useWorkspace();
  const graph = useGraph();
  const solvers = useSelect((state) => state.solvers);
  return (
    <>
      <div className="pane-title">
        <h2>{title}</h2>
        <span>{describeGraphSize(graph)}</span>
      </div>
      <SolverProgress solvers={solvers.filter(({ status }) => status !== 'idle')} />
      <div className="row inline-fields">
        <TieFields />
      </div>
    </>
  );
}

export function ThisGraph() {
  const graph = useGraph();
  const solvers = useSelect((state) => state.solvers);
  const groups = groupByOriginAndBound(
    solvers.flatMap(({ algorithm, from }) => (from ? [] : algorithmById(algorithm))),
  ).map(({ title, members }) => ({
    title,
    solvers: solvers.filter((solver) => members.some(({ id }) => id === solver.algorithm)),
  }));
  const interval = intervalOf(
    graph,
    solvers.flatMap(({ result }) => result ?? []),
  );
  const searches = solvers.filter((solver) => algorithmById(solver.algorithm).kind === 'search');
  const bars = searches.flatMap((solver) => [...startsByWidth(solver)]);
  const widths = bars.length > 0 ? bars.map(([width]) => width) : [0];
  if (vertexCount(graph) === 0)
    return (
      <p className="muted">
        The graph has no vertices yet. Draw a graph or open an example to compare the algorithms on it.
      </p>
    );

  return (
    <>
      <div className="compare-top">
        <BoundsChart groups={groups} interval={interval} />
        <ResultsTable groups={groups} />
      </div>
      <Trees solvers={solvers} />
      {interval.lower < interval.upper && <BoundsOverTime solvers={solvers} />}
      <div className="chart-grid">
        {searches.map((solver) => (
          <StartHistogram
            key={solver.key}
            solver={solver}
            names={graph.names}
            widthRange={[Math.min(...widths), Math.max(...widths)]}
            maxCount={Math.max(1, ...bars.map(([, starts]) => starts.length))}
          />
        ))}
      </div>
    </>
  );
}
