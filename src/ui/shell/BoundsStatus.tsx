import { BadgeCheck, Eye, LoaderCircle } from 'lucide-react';
import { useShallow } from 'zustand/react/shallow';
import { describeInterval, formulaOf, IF_GUESS } from '../../algorithms/bounds';
import { vertexCount } from '../../graph/graph';
import { isGuessed } from '../../lab/guess';
import { isActive } from '../../lab/jobs';
import type { Lab } from '../../lab/lab';
import { notify } from '../../lab/notices';
import { changeScreen, isWidthHidden, whyWithheld } from '../../lab/screen';
import { intervalIn } from '../../lab/solvers';
import { describeWidthChange } from '../../lab/width-change';
import { useApp, useGraph, useLab, useSelect } from '../context';

function revealTreewidth(lab: Lab): void {
  const why = whyWithheld(lab, lab.state);
  if (why)
    notify(lab, { topic: 'withheld', kind: 'info', title: 'The treewidth is withheld', details: [why] });
  else changeScreen(lab, { isRevealed: true });
}

/** Shows the treewidth or its bounds and, below that, how the last edit changed the treewidth. */
export function BoundsStatus() {
  const lab = useLab();
  const change = useSelect((state) => (isWidthHidden(lab, state) ? undefined : describeWidthChange(state)));
  return (
    <div className="bounds">
      <BoundsBadge />
      <p className="width-change" role="status" aria-label="Change of treewidth">
        {change && <span key={change}>{change}</span>}
      </p>
    </div>
  );
}

function BoundsBadge() {
  const { lab, plugins } = useApp();
  const graph = useGraph();
  const solvers = useSelect((state) => state.solvers);
  const interval = useSelect(useShallow(intervalIn));
  const isGuess = useSelect(isGuessed);
  const boundsMeet = interval.lower === interval.upper;
  const isProved = boundsMeet && !isGuess;
  const isBusy = !boundsMeet && solvers.some(isActive);
  const isHidden = useSelect((state) => isWidthHidden(lab, state));
  // By convention the empty graph has treewidth −1, which would only puzzle someone who is about to draw.
  if (vertexCount(graph) === 0) return <div role="status" aria-label="Bounds" />;
  if (isHidden)
    return (
      <div role="status" aria-label="Bounds">
        <button type="button" className="blank" title="Reveal it" onClick={() => revealTreewidth(lab)}>
          <Eye aria-hidden />
          treewidth = ?
        </button>
      </div>
    );
  return (
    <div role="status" aria-label="Bounds" aria-busy={isBusy}>
      <button
        type="button"
        className={isProved ? 'proved' : undefined}
        title="Show the evidence"
        onClick={() => plugins.find((plugin) => plugin.explainBounds)?.explainBounds?.(lab)}
      >
        {isProved && <BadgeCheck aria-hidden />}
        {isBusy && <LoaderCircle className="spinner" aria-hidden />}
        {isGuess ? (
          <span className="guessed">
            {formulaOf(interval)} <small>{IF_GUESS}</small>
          </span>
        ) : (
          describeInterval(interval, false)
        )}
      </button>
    </div>
  );
}
