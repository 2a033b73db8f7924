import { useMemo } from 'react';
import { range } from '../../graph/graph';
import { landmarksOf } from '../../trace/landmarks';
import { Timeline } from '../../trace/timeline';
import { useRun, useSelect } from '../../ui/context';
import { mistakeJobIn, pairingJobIn } from './debugging';
import './bag-plot.css';

/** A longer run shares each column between several steps, which keeps the SVG path short. */
const MAX_COLUMNS = 400;

/** An SVG path in the shape of a staircase. Each column is as high as the largest bag among its steps. */
function staircaseOf(sizes: readonly number[], lastIndex: number): { path: string; largest: number } {
  const stepsPerColumn = Math.ceil(sizes.length / MAX_COLUMNS) || 1;
  const columns = range(Math.ceil(sizes.length / stepsPerColumn)).map((i) =>
    Math.max(...sizes.slice(i * stepsPerColumn, (i + 1) * stepsPerColumn)),
  );
  return {
    path: columns
      .map((size, i) => `V${-size}H${Math.min(lastIndex, (i + 1) * stepsPerColumn - 0.5)}`)
      .join(''),
    largest: Math.max(0, ...columns),
  };
}

/** The caption usually fits into this percentage of the plot's width. */
const CAPTION_WIDTH = 42;

/**
 * The stretch without flags in which the caption stands: the first if that is wide enough, and otherwise the widest.
 * The places of the flags are percentages of the plot's width, in ascending order.
 */
function stretchForCaption(flags: readonly number[]): { from: number; to: number } {
  const stretches = [0, ...flags].map((from, i) => ({ from, to: flags.at(i) ?? 100 }));
  if (stretches[0].to >= CAPTION_WIDTH) return stretches[0];
  return stretches.toSorted((a, b) => b.to - b.from - (a.to - a.from))[0];
}

/**
 * A plot of the bag size at each step, above the slider. Flags mark the first mistake, and the step at which one run
 * exceeds the final width of the other run.
 */
export default function BagPlot() {
  const { timeline } = useRun();
  return timeline && <Plot timeline={timeline} />;
}

function Plot({ timeline }: { timeline: Timeline }) {
  const mistake = useSelect(mistakeJobIn)?.output;
  const pairing = useSelect(pairingJobIn)?.output;
  const [thisRun, otherRun] = useMemo(
    () =>
      [landmarksOf(timeline).bagSizes, pairing?.secondBagSizes ?? []].map((sizes) =>
        staircaseOf(sizes, timeline.lastIndex),
      ),
    [timeline, pairing],
  );
  const largest = Math.max(thisRun.largest, otherRun.largest);
  const flags = [
    {
      step: pairing?.widthExceeded?.step,
      kind: 'parting',
      label: 'Here one run exceeds the final width of the other run',
    },
    { step: mistake?.step, kind: 'mistake', label: 'First mistake' },
  ]
    .flatMap(({ step, ...flag }) =>
      step === undefined ? [] : { ...flag, at: (100 * step) / Math.max(1, timeline.lastIndex) },
    )
    .sort((a, b) => a.at - b.at);
  const { from, to } = stretchForCaption(flags.map(({ at }) => at));
  if (largest === 0) return null;
  return (
    <div className="bag-plot" role="img" aria-label={`Bag size at each step, up to ${largest}`}>
      <svg viewBox={`0 ${-largest} ${timeline.lastIndex} ${largest}`} preserveAspectRatio="none" aria-hidden>
        <path d={`M0 0${thisRun.path}V0Z`} />
        {pairing && <path className="other" d={`M0 0${otherRun.path}`} />}
      </svg>
      <small
        data-after-flag={from > 0 || undefined}
        data-at-end={(from > 0 && to === 100) || undefined}
        style={{ left: `${from}%`, right: `${100 - to}%` }}
      >
        <span>bag size, up to {largest}</span>
        {pairing && <span className="other"> ― other run</span>}
      </small>
      {flags.map(({ kind, label, at }, i) => (
        // Two flags point away from each other, so that neither covers the other.
        <span
          key={kind}
          className={`flag ${kind}${i < flags.length - 1 ? ' points-left' : ''}`}
          title={label}
          style={{ left: `${at}%` }}
        />
      ))}
    </div>
  );
}
