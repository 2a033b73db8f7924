import { shrinking } from '../../algorithms/critical';
import { changeSettings } from '../../lab/workspace';
import { useLab, useSelect } from '../../ui/context';
import './critical.css';
import { frameOfMinor, openMinor } from './open-minor';

/** One button. After "What matters?" it starts Shrink, and after Shrink it opens the minor as a new graph. */
export default function Actions() {
  const lab = useLab();
  const isShrinking = useSelect(({ run }) => run.algorithm === shrinking);
  const hasMinor = useSelect((state) => frameOfMinor(state) !== undefined);
  const canOpenGraphs = useSelect(({ screen, mode }) => screen.layout !== 'embedded' && !mode.pen);
  if (!canOpenGraphs) return null;
  return (
    <div className="critical-actions">
      <button
        type="button"
        className="button"
        disabled={isShrinking && !hasMinor}
        onClick={() => (isShrinking ? void openMinor(lab) : changeSettings(lab, { algorithm: shrinking.id }))}
      >
        {isShrinking ? 'Open the minor' : 'Shrink'}
      </button>
    </div>
  );
}
