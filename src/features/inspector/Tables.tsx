import { useDeferredValue, useState } from 'react';
import { Segmented } from '../../ui/common/Segmented';
import { useRun, useSelect } from '../../ui/context';
import { BagTable } from './BagTable';
import { hasCandidates } from './candidates';
import { CandidateTable } from './CandidateTable';

const TABLES = { candidates: 'Candidates', bags: 'Bags' };

export default function Tables() {
  const { timeline, frame: latest } = useRun();
  // The pictures go first. A frame of an earlier run is never shown.
  const deferred = useDeferredValue(latest);
  const frame = deferred && timeline?.run.steps[deferred.index] === deferred.step ? deferred : latest;
  const isSecret = useSelect((state) => state.mode.hidesRanking?.(state));
  const [wanted, setWanted] = useState<keyof typeof TABLES>('candidates');
  if (!frame || !timeline) return null;
  const [hasLine, hasBags] = [hasCandidates(frame), frame.bags.size > 0];
  let body = <p className="muted">This step has no candidates and no bags.</p>;
  if (hasBags) body = <BagTable frame={frame} timeline={timeline} />;
  if (hasLine && (wanted === 'candidates' || !hasBags))
    body = isSecret ? (
      <p className="muted">The candidates would give the answer away.</p>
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
