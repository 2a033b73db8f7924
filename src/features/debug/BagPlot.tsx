import { useMemo } from 'react';
import { range } from '../../graph/graph';
import { landmarksOf } from '../../trace/landmarks';
import { Timeline } from '../../trace/timeline';
import { useRun, useSelect } from '../../ui/context';
import { judgementIn, pairingIn } from './debugging';

const MOST_COLUMNS = 400;

/** Along the slider: the size of the bag at each step, with the first mistake and the first difference marked. */
export default function BagPlot() {
  const { timeline } = useRun();
  return timeline && <Plot timeline={timeline} />;
}

function Plot({ timeline }: { timeline: Timeline }) {
  const [verdict, pairing] = [useSelect(judgementIn)?.output, useSelect(pairingIn)?.output];
  const { outline, largest } = useMemo(() => {
    const { bagSizes } = landmarksOf(timeline);
    const stride = Math.ceil(bagSizes.length / MOST_COLUMNS);
    const columns = range(Math.ceil(bagSizes.length / stride)).map((i) =>
      Math.max(...bagSizes.slice(i * stride, (i + 1) * stride)),
    );
    return {
      outline: columns
        .map((size, i) => `V${-size}H${Math.min(timeline.lastIndex, (i + 1) * stride - 0.5)}`)
        .join(''),
      largest: Math.max(...columns),
    };
  }, [timeline]);
  const flag = (step: number | undefined, kind: string, label: string) =>
    step !== undefined && (
      <span
        className={`flag ${kind}`}
        title={label}
        style={{ left: `${(100 * step) / Math.max(1, timeline.lastIndex)}%` }}
      />
    );
  if (largest === 0) return null;
  return (
    <div className="bag-plot" role="img" aria-label={`Bag size at each step, up to ${largest}`}>
      <svg viewBox={`0 ${-largest} ${timeline.lastIndex} ${largest}`} preserveAspectRatio="none" aria-hidden>
        <path d={`M0 0${outline}V0Z`} />
      </svg>
      <small>bag size, up to {largest}</small>
      {flag(verdict?.step, 'mistake', 'First mistake')}
      {flag(pairing?.parting?.step, 'parting', 'First difference')}
    </div>
  );
}
