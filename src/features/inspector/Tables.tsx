import { useEffect, useState } from 'react';
import type { RunState } from '../../lab/run';
import { Segmented } from '../../ui/common/Segmented';
import { useLab, useSelect } from '../../ui/context';
import { BagTable } from './BagTable';
import { hasCandidates } from './candidates';
import { CandidateTable } from './CandidateTable';

const TABLES = { candidates: 'Candidates', bags: 'Bags' };

const LAG_MS = 40;

/** The run, a moment after the pictures have it. A frame of an earlier run is never given. */
function useLagging(): RunState {
  const lab = useLab();
  const timeline = useSelect(({ run }) => run.timeline);
  const [run, setRun] = useState(lab.state.run);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const catchUp = () => (timer = setTimeout(() => setRun(lab.state.run), LAG_MS));
    catchUp();
    const stop = lab.store.subscribe((state, before) => state.run === before.run || catchUp());
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [lab]);
  return run.timeline === timeline ? run : lab.state.run;
}

export default function Tables() {
  const { timeline, frame } = useLagging();
  const isSecret = useSelect((state) => state.mode.hidesRanking?.(state));
  const [wanted, setWanted] = useState<keyof typeof TABLES>('candidates');
  if (!frame || !timeline) return null;
  const hasLine = hasCandidates(frame);
  const hasBags = frame.bags.size > 0;
  let body = <p className="muted">No vertex is left, and this run makes no bags.</p>;
  if (hasBags) body = <BagTable frame={frame} timeline={timeline} />;
  else if (frame.statuses.includes('open')) body = <CandidateTable frame={frame} />;
  if (hasLine && (wanted === 'candidates' || !hasBags))
    body = isSecret ? (
      <p className="muted">The candidates are hidden, because they show the answer.</p>
    ) : (
      <CandidateTable frame={frame} />
    );
  return (
    <>
      {hasLine && hasBags && <Segmented label="Table" options={TABLES} value={wanted} onChange={setWanted} />}
      {body}
    </>
  );
}
