import { memo } from 'react';
import { decompositionOf, type Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { compact } from '../../graph/compact';
import { parentsOf } from '../../graph/decomposition';
import { type Graph, vertexCount } from '../../graph/graph';
import { pluralise } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import { boundsOf } from '../../layout/geometry';
import { rerootAtCentre, tidyTree } from '../../layout/tidy-tree';
import { useGraph, useLab } from '../../ui/context';
import { clickOrTap } from '../../ui/touch';

/** The trees are built and laid out on the page's own thread, so a larger graph would make the page freeze. */
const MAX_VERTICES = 300;

/** A small picture of a decomposition, with a disc for each bag. `maxWidth` gives all thumbnails one scale of discs. */
const TreeThumbnail = memo(function TreeThumbnail({
  graph,
  result,
  maxWidth,
}: {
  graph: Graph;
  result: Result;
  maxWidth: number;
}) {
  const tree = compact(decompositionOf(graph, result) ?? { bags: [], edges: [] });
  const bags = new Map(parentsOf(tree).map((parent, id) => [id, { vertices: tree.bags[id], parent }]));
  const diameterOf = (length: number) => 4 + (30 * length) / (maxWidth + 1);
  const places = tidyTree(
    rerootAtCentre(bags),
    (_, { vertices }) => ({ w: diameterOf(vertices.length), h: diameterOf(vertices.length) }),
    'down',
  );
  const { x, y, w, h } = boundsOf(places.values(), 6);
  // The view has a minimum size, so that a small tree is not enlarged to fill its card.
  const width = Math.max(w, 260);
  const height = Math.max(h, 150);
  const lines = tree.edges.map(
    ([a, b]) => `M${[a, b].map((id) => `${places.get(id)?.x} ${places.get(id)?.y}`).join('L')}`,
  );
  return (
    <>
      <svg viewBox={`${x - width / 2} ${y - height / 2} ${width} ${height}`} aria-hidden>
        <path d={lines.join('')} stroke="var(--edge)" vectorEffect="non-scaling-stroke" />
        {Array.from(places, ([id, place]) => (
          <circle
            key={id}
            cx={place.x}
            cy={place.y}
            r={place.w / 2}
            fill={tree.bags[id].length > result.value ? 'var(--touched)' : 'var(--edge)'}
          />
        ))}
      </svg>
      <span className="muted">
        width {result.value}, {pluralise(tree.bags.length, 'bag')}
      </span>
    </>
  );
});

/** A thumbnail of each heuristic's decomposition, the smallest width first. */
export function Trees({ solvers }: { solvers: readonly Solver[] }) {
  const lab = useLab();
  const graph = useGraph();
  const found = solvers
    .flatMap((solver) =>
      solver.result && !isActive(solver) && algorithmById(solver.algorithm).bound === 'upper'
        ? { solver, result: solver.result }
        : [],
    )
    .sort((a, b) => a.result.value - b.result.value);
  if (found.length === 0 || vertexCount(graph) > MAX_VERTICES) return null;
  return (
    <section className="chart card" aria-label="The decompositions">
      <h3>The decompositions</h3>
      <p className="muted small">
        Each tree is shown in its compact form. A larger disc is a larger bag, and the largest bags are blue.{' '}
        {clickOrTap()} a tree to step through its run.
      </p>
      <div className="silhouettes">
        {found.map(({ solver, result }) => (
          <button key={solver.key} type="button" onClick={() => openRun(lab, solver)}>
            <strong>{nameOfSolver(solver)}</strong>
            <TreeThumbnail graph={graph} result={result} maxWidth={found[found.length - 1].result.value} />
          </button>
        ))}
      </div>
    </section>
  );
}
