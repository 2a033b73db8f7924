import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { CSSProperties } from 'react';
import { formatCount } from '../../graph/words';
import { seek, SPEEDS, usePlayer } from '../../state/player';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import type { Frame, Timeline } from '../../trace/timeline';
import { buttonFor, COMMANDS } from '../commands';
import { IconButton } from '../common/IconButton';
import { BagPlot } from './BagPlot';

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
  const { playing, speed } = usePlayer();
  const debugging = useView((view) => view.debugging);
  const index = frame?.index ?? 0;
  const last = timeline?.lastIndex ?? 0;
  const progress = { '--share': index / Math.max(1, last) } as CSSProperties;
  return (
    <div className="transport">
      <div className="transport-buttons">
        <IconButton icon={ChevronFirst} {...buttonFor(COMMANDS.first)} disabled={index === 0} />
        <IconButton icon={ChevronLeft} {...buttonFor(COMMANDS.previous)} disabled={index === 0} />
        <IconButton
          className="play"
          icon={playing ? Pause : Play}
          {...buttonFor({ ...COMMANDS.play, label: playing ? 'Pause' : 'Play' })}
          disabled={last === 0}
        />
        <IconButton icon={ChevronRight} {...buttonFor(COMMANDS.next)} disabled={index === last} />
        <IconButton icon={ChevronLast} {...buttonFor(COMMANDS.last)} disabled={index === last} />
      </div>
      <div className="slider" style={progress}>
        {timeline && debugging && <BagPlot timeline={timeline} />}
        {timeline && frame && <Phases timeline={timeline} frame={frame} />}
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`Step ${index} of ${last}${frame ? `, ${frame.phase.name}` : ''}`}
          min={0}
          max={last}
          value={index}
          disabled={last === 0}
          onChange={({ target }) => seek(Number(target.value))}
        />
      </div>
      <span className="step-count" style={{ minWidth: `${2 * formatCount(last).length + 2.5}ch` }}>
        {formatCount(index)} / {formatCount(last)}
      </span>
      <select
        aria-label="Speed"
        title="Speed (+ and −)"
        value={speed}
        onChange={({ target }) => usePlayer.setState({ speed: Number(target.value) })}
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
