import { useMemo } from 'react';
import { range } from '../../graph/graph';
import { landmarksOf } from '../../trace/landmarks';
import { Timeline } from '../../trace/timeline';
import { useRun, useSelect } from '../../ui/context';
import { judgementIn, pairingIn } from './debugging';

const MOST_COLUMNS = 400;

function outlineOf(sizes: readonly number[], lastIndex: number): { path: string; largest: number } {
  const stride = Math.ceil(sizes.length / MOST_COLUMNS) || 1;
  const columns = range(Math.ceil(sizes.length / stride)).map((i) =>
    Math.max(...sizes.slice(i * stride, (i + 1) * stride)),
  );
  return {
    path: columns.map((size, i) => `V${-size}H${Math.min(lastIndex, (i + 1) * stride - 0.5)}`).join(''),
    largest: Math.max(0, ...columns),
  };
}

/** Along the slider: the size of the bag at each step, with the first mistake and the step at which one run falls behind another. */
export default function BagPlot() {
  const { timeline } = useRun();
  return timeline && <Plot timeline={timeline} />;
}

function Plot({ timeline }: { timeline: Timeline }) {
  const verdict = useSelect(judgementIn)?.output;
  const pairing = useSelect(pairingIn)?.output;
  const [own, other] = useMemo(
    () =>
      [landmarksOf(timeline).bagSizes, pairing?.otherSizes ?? []].map((sizes) =>
        outlineOf(sizes, timeline.lastIndex),
      ),
    [timeline, pairing],
  );
  const largest = Math.max(own.largest, other.largest);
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
        <path d={`M0 0${own.path}V0Z`} />
        {pairing && <path className="other" d={`M0 0${other.path}`} />}
      </svg>
      <small>
        bag size, up to {largest}
        {pairing && <span className="other"> ― other run</span>}
      </small>
      {flag(verdict?.step, 'mistake', 'First mistake')}
      {flag(pairing?.passing?.step, 'parting', 'Here one run exceeds the final width of the other run')}
    </div>
  );
}
