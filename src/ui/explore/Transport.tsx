import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { CSSProperties } from 'react';
import { formatCount } from '../../graph/words';
import { SPEEDS, STEPPING } from '../../lab/player';
import { seek } from '../../lab/run';
import type { Frame, Timeline } from '../../trace/timeline';
import { CommandButton } from '../common/CommandButton';
import { Slot } from '../common/Slot';
import { useLab, useRun, useSelect } from '../context';

/** A phase that is a smaller share of the run than this has no room for its name. */
const LEAST_NAMED_SHARE = 0.12;

function Phases({ timeline: { run, lastIndex }, frame }: { timeline: Timeline; frame: Frame }) {
  return (
    <div className="phases" aria-hidden>
      {run.phases.map((phase, i) => {
        const from = phase.firstStep / Math.max(1, lastIndex);
        const share = (run.phases[i + 1]?.firstStep ?? lastIndex) / Math.max(1, lastIndex) - from;
        const isClosing = i > 0 && i === run.phases.length - 1 && share < LEAST_NAMED_SHARE;
        const classes = [phase === frame.phase ? 'now' : '', isClosing ? 'closing' : ''];
        return (
          <span key={i} className={classes.join(' ')} style={{ left: `${100 * from}%` }}>
            <span>{(isClosing || share >= LEAST_NAMED_SHARE) && phase.name}</span>
          </span>
        );
      })}
    </div>
  );
}

export function Transport() {
  const { timeline, frame } = useRun();
  const lab = useLab();
  const playing = useSelect((state) => state.playing);
  const speed = useSelect((state) => state.speed);
  const index = frame?.index ?? 0;
  const last = timeline?.lastIndex ?? 0;
  const progress = { '--share': index / Math.max(1, last) } as CSSProperties;
  return (
    <div className="transport">
      <div className="transport-buttons">
        <CommandButton icon={ChevronFirst} command={STEPPING.first} />
        <CommandButton icon={ChevronLeft} command={STEPPING.previous} />
        <CommandButton
          className="play"
          icon={playing ? Pause : Play}
          command={STEPPING.play}
          label={playing ? 'Pause' : 'Play'}
        />
        <CommandButton icon={ChevronRight} command={STEPPING.next} />
        <CommandButton icon={ChevronLast} command={STEPPING.last} />
      </div>
      <div className="slider" style={progress}>
        <Slot name="aboveSlider" />
        {timeline && frame && <Phases timeline={timeline} frame={frame} />}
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
