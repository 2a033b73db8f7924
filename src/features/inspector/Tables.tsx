import { useEffect, useState } from 'react';
import type { RunState } from '../../lab/run';
import { Segmented } from '../../ui/common/Segmented';
import { useLab, useQuestionFrame, useSelect } from '../../ui/context';
import { BagTable } from './BagTable';
import { hasCandidates } from './candidates';
import { CandidateTable } from './CandidateTable';

const TABLES = { candidates: 'Candidates', bags: 'Bags' };

const DELAY_MS = 40;

/**
 * The state of the run, delayed by `DELAY_MS`, so that the pictures are drawn before the tables. When another run
 * begins, there is no delay: a frame of an earlier run is never returned.
 */
function useDelayedRun(): RunState {
  const lab = useLab();
  const timeline = useSelect(({ run }) => run.timeline);
  const [run, setRun] = useState(lab.state.run);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const catchUp = () => (timer = setTimeout(() => setRun(lab.state.run), DELAY_MS));
    catchUp();
    const unsubscribe = lab.store.subscribe((state, before) => state.run === before.run || catchUp());
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [lab]);
  return run.timeline === timeline ? run : lab.state.run;
}

export default function Tables() {
  const { timeline, frame: runFrame } = useDelayedRun();
  const frame = useQuestionFrame() ?? runFrame;
  const areCandidatesHidden = useSelect((state) => state.mode.hidesRanking?.(state));
  const [wanted, setWanted] = useState<keyof typeof TABLES>('candidates');
  if (!frame || !timeline) return null;
  const canShowCandidates = hasCandidates(frame);
  const hasBags = frame.bags.size > 0;
  let body = <p className="muted">No vertex is left, and this run makes no bags.</p>;
  if (hasBags) body = <BagTable frame={frame} timeline={timeline} />;
  else if (frame.statuses.includes('open')) body = <CandidateTable frame={frame} />;
  if (canShowCandidates && (wanted === 'candidates' || !hasBags))
    body = areCandidatesHidden ? (
      <p className="muted">The candidates are hidden, because they show the answer.</p>
    ) : (
      <CandidateTable frame={frame} />
    );
  return (
    <>
      {canShowCandidates && hasBags && (
        <Segmented label="Table" options={TABLES} value={wanted} onChange={setWanted} />
      )}
      {body}
    </>
  );
}
