import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Pause,
  Play,
  RedoDot,
} from 'lucide-react';
import { type CSSProperties, useRef } from 'react';
import { formatCount } from '../../graph/words';
import { goesByIterations, hasNoSteps, SPEEDS, STEPPING } from '../../lab/player';
import { seek } from '../../lab/run';
import { overlap } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import type { Frame, Timeline } from '../../trace/timeline';
import { CommandButton } from '../common/CommandButton';
import { Slot } from '../common/Slot';
import { useSize } from '../common/useSize';
import { useLab, useRun, useSelect } from '../context';

/** The names of the phases along the slider, with a tick where each later phase starts. */
function PhaseLabels({ timeline: { run, lastIndex }, frame }: { timeline: Timeline; frame: Frame }) {
  const box = useRef<HTMLDivElement>(null);
  const { w = 0, h = 0 } = useSize(box) ?? {};
  const starts = run.phases.map(({ firstStep }) => (w * firstStep) / Math.max(1, lastIndex));
  // A label that would pass the end of the slider is moved left. Of two labels that overlap, only one is shown: that of
  // the current phase, or else that of the longer phase.
  const labels = run.phases.map((phase, i) => {
    const width = textWidth(phase.name, Math.max(12, 0.5 * h)) + 12;
    return {
      phase,
      priority: phase === frame.phase ? Infinity : (starts[i + 1] ?? w) - starts[i],
      x: Math.min(starts[i], w - width) + width / 2,
      y: 0,
      w: width,
      h: 1,
    };
  });
  const shown: typeof labels = [];
  for (const label of labels.toSorted((a, b) => b.priority - a.priority))
    if (!shown.some((other) => overlap(label, other))) shown.push(label);
  return (
    <div ref={box} className="phases" aria-hidden>
      {starts.slice(1).map((left, i) => (
        <i key={i} style={{ left }} />
      ))}
      {shown.map(({ phase, x, w: width }) => (
        <span
          key={labels.findIndex((label) => label.phase === phase)}
          className={phase === frame.phase ? 'now' : undefined}
          style={{ left: x - width / 2 }}
        >
          {phase.name}
        </span>
      ))}
    </div>
  );
}

export function PlaybackControls() {
  const { timeline, frame } = useRun();
  const lab = useLab();
  const playing = useSelect((state) => state.playing);
  const speed = useSelect((state) => state.speed);
  const byIterations = useSelect(goesByIterations);
  if (useSelect(hasNoSteps)) return null;
  const index = frame?.index ?? 0;
  const last = timeline?.lastIndex ?? 0;
  const progress = { '--share': index / Math.max(1, last) } as CSSProperties;
  return (
    <div className="transport">
      <div className="transport-buttons">
        <CommandButton icon={ChevronFirst} command={STEPPING.first} />
        <CommandButton
          icon={byIterations ? ChevronsLeft : ChevronLeft}
          command={STEPPING.previous}
          label={byIterations ? STEPPING.previousIteration.label : undefined}
        />
        <CommandButton
          className="play"
          icon={playing ? Pause : Play}
          command={STEPPING.play}
          label={playing ? 'Pause' : 'Play'}
        />
        <CommandButton
          icon={byIterations ? ChevronsRight : ChevronRight}
          command={STEPPING.next}
          label={byIterations ? STEPPING.nextIteration.label : undefined}
        />
        <CommandButton icon={ChevronLast} command={STEPPING.last} />
      </div>
      <div className="slider" style={progress}>
        <Slot name="aboveSlider" />
        {timeline && frame && <PhaseLabels timeline={timeline} frame={frame} />}
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`Step ${index} of ${last}${frame ? `, ${frame.phase.name}` : ''}`}
          min={0}
          max={last}
          value={index}
          disabled={last === 0}
          onChange={({ target }) => seek(lab, Number(target.value))}
        />
      </div>
      <span className="step-count" style={{ minWidth: `${2 * formatCount(last).length + 2.5}ch` }}>
        {formatCount(index)} / {formatCount(last)}
      </span>
      <CommandButton
        withLabel="button quiet compact by-iterations"
        icon={RedoDot}
        command={STEPPING.byIterations}
      />
      <select
        aria-label="Speed"
        title="Speed (+ and −)"
        value={speed}
        onChange={({ target }) => lab.set({ speed: Number(target.value) })}
      >
        {SPEEDS.map((value) => (
          <option key={value} value={value}>
            {value}×
          </option>
        ))}
      </select>
    </div>
  );
}
