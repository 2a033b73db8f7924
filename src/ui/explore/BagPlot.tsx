import { useMemo } from 'react';
import { landmarksOf } from '../../debug/landmarks';
import { range } from '../../graph/graph';
import { useInsight } from '../../state/debugging';
import { Timeline } from '../../trace/timeline';

const MOST_COLUMNS = 400;

/** Along the slider: the size of the bag at each step, with the first mistake and the first difference marked. */
export function BagPlot({ timeline }: { timeline: Timeline }) {
  const { verdict, pairing } = useInsight();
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
      {flag(verdict?.kind === 'found' ? verdict.step : undefined, 'mistake', 'First mistake')}
      {flag(pairing?.parting?.step, 'parting', 'First difference')}
    </div>
  );
}
