import { EyeOff } from 'lucide-react';
import { describeInterval, formulaOf, intervalOf } from '../../algorithms/bounds';
import { fillCountOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { vertexCount } from '../../graph/graph';
import { isGuessed } from '../../lab/guess';
import { showDialog } from '../../lab/screen';
import { COMMANDS } from '../../ui/commands';
import { CommandButton } from '../../ui/common/CommandButton';
import { Dialog } from '../../ui/common/Dialog';
import { SolverButton } from '../../ui/common/SolverButton';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { paintedProofs, simplestProof } from './proofs';
import {
  ChordalitySection,
  LowerBoundSection,
  PaintedSection,
  PaintingOffer,
  UpperBoundSection,
} from './Sections';
import './evidence.css';

export default function EvidenceDialog() {
  const graph = useGraph();
  const solvers = useSelect((state) => state.solvers);
  const lab = useLab();
  const isGuess = useSelect(isGuessed);
  const interval = intervalOf(
    graph,
    solvers.flatMap(({ result }) => result ?? []),
  );
  const found = solvers.flatMap((solver) => (solver.result ? { solver, result: solver.result } : []));
  const isLower = ({ result }: (typeof found)[number]) => algorithmById(result.algorithm).bound === 'lower';
  const bestUpperBounds = found.filter((entry) => !isLower(entry) && entry.result.value === interval.upper);
  // Only a result with a count of fill edges has an ordering or a decomposition that can be drawn.
  const upperProof = bestUpperBounds.find(({ result }) => fillCountOf(result) !== undefined);
  const lowerProof = simplestProof(solvers, interval.lower);
  const painted = paintedProofs(solvers);
  const exactSolver = solvers.find(({ key }) => key === 'exact');
  if (vertexCount(graph) === 0)
    return (
      <Dialog title="Evidence">
        <p>The graph has no vertices yet, so there is nothing to prove.</p>
      </Dialog>
    );
  return (
    <Dialog
      title={`Why ${isGuess ? describeInterval(interval, true) : formulaOf(interval)}`}
      wide
      tools={
        <>
          {interval.lower < interval.upper && exactSolver && <SolverButton solver={exactSolver} primary />}
          <CommandButton command={COMMANDS.conceal} icon={EyeOff} label="Hide the treewidth" />
        </>
      }
    >
      {isGuess && (
        <div className="row">
          <p>
            The graph was read by a guess. This evidence holds for the graph shown, which may not be the one
            that you meant.
          </p>
          <button type="button" className="button compact" onClick={() => showDialog(lab, 'guess')}>
            Check the guess
          </button>
        </div>
      )}
      {upperProof ? (
        <UpperBoundSection graph={graph} {...upperProof} />
      ) : (
        <p className="muted">The upper bound is still being worked out.</p>
      )}
      {lowerProof ? (
        <LowerBoundSection proof={lowerProof} bound={interval.lower} />
      ) : (
        painted.every(({ result }) => result.value !== interval.lower) && (
          <p className="muted">The lower bound is still being worked out.</p>
        )
      )}
      {painted.map((proof) => (
        <PaintedSection key={proof.meantAs} proof={proof} />
      ))}
      {painted.length === 0 && <PaintingOffer />}
      <ChordalitySection graph={graph} />
    </Dialog>
  );
}
