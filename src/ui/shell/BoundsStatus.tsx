import { BadgeCheck, Eye, LoaderCircle } from 'lucide-react';
import { useShallow } from 'zustand/react/shallow';
import { describeInterval } from '../../algorithms/bounds';
import { vertexCount } from '../../graph/graph';
import { isActive } from '../../lab/jobs';
import { changeScreen, isWidthHidden, showDialog } from '../../lab/screen';
import { intervalIn } from '../../lab/solvers';
import { useGraph, useLab, useSelect } from '../context';

export function BoundsStatus() {
  const [lab, graph, solvers] = [useLab(), useGraph(), useSelect((state) => state.solvers)];
  const interval = useSelect(useShallow(intervalIn));
  const isProved = interval.lower === interval.upper;
  const isEmpty = vertexCount(graph) === 0;
  const isBusy = !isProved && solvers.some(isActive);
  if (useSelect((state) => isWidthHidden(lab, state)))
    return (
      <div className="bounds" role="status" aria-label="Bounds">
        <button
          type="button"
          className="blank"
          title="Reveal it"
          onClick={() => changeScreen(lab, { isRevealed: true })}
        >
          <Eye aria-hidden />
          treewidth = ?
        </button>
      </div>
    );
  return (
    <div className="bounds" role="status" aria-label="Bounds" aria-busy={isBusy}>
      <button
        type="button"
        className={isEmpty ? 'blank' : isProved ? 'proved' : undefined}
        title="Show the evidence"
        onClick={() => showDialog(lab, 'evidence')}
      >
        {isProved && !isEmpty && <BadgeCheck aria-hidden />}
        {isBusy && <LoaderCircle className="spinner" aria-hidden />}
        {isEmpty ? 'no vertices: treewidth = −1' : describeInterval(interval)}
      </button>
    </div>
  );
}
