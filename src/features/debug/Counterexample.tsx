import { useEffect, useRef, useState } from 'react';
import { algorithmById, isFastHeuristic } from '../../algorithms/registry';
import type { Graph } from '../../graph/graph';
import { describeGraphSize, pluralise } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { readyAlgorithms } from '../../lab/options';
import { undoOrRedo } from '../../lab/workspace';
import { SelectField } from '../../ui/common/Field';
import { SmallButton } from '../../ui/common/SmallButton';
import { useGraph, useLab, useRun, useSelect } from '../../ui/context';
import { algorithmMenuItems } from '../../ui/explore/OptionFields';
import {
  cancelCounterexampleSearch,
  type CounterexampleSearch,
  counterexampleSearch,
  searchJobIn,
  startCounterexampleSearch,
} from './counterexample-search';
import { debugging } from './debugging';
import { MAX_TRIES, type WidthComparison } from './find-counterexample';

function describeWidths({ algorithm, rival }: CounterexampleSearch, widths: WidthComparison): string {
  const { width, referenceWidth, isBound } = widths;
  const treewidthIs = isBound ? 'the treewidth is at most' : 'the treewidth is';
  const reference = rival ? `${algorithmById(rival).name} gives` : treewidthIs;
  return `${algorithmById(algorithm).name} gives ${width}, ${referenceWidth < width ? 'but' : 'and'} ${reference} ${referenceWidth}.`;
}

/** A button that undoes the shrinking. It is shown only while the shrinking is the last step to undo. */
function BackToOriginal({ original }: { original: Graph }) {
  const lab = useLab();
  const isLastUndoStep = useSelect(({ past }) => past.at(-1)?.workspace.drawing.graph === original);
  return (
    isLastUndoStep && (
      <button type="button" className="link" onClick={() => undoOrRedo(lab, 'undo')}>
        Back to the original
      </button>
    )
  );
}

function SearchStatus() {
  const { search } = useSelect(counterexampleSearch.of);
  const job = useSelect(searchJobIn);
  if (!search) return null;
  const {
    tried = 0,
    found,
    crash,
    unchanged,
    smallest,
    isUnfinished,
  } = search.outcome ?? job?.progress ?? {};
  const graphs = pluralise(tried, 'graph');
  if (job?.error) return <span className="bad">{job.error}</span>;
  if (search.isCancelled) return `Cancelled after ${graphs}.`;
  if (!search.outcome && search.graphToShrink)
    return smallest ? `Down to ${describeGraphSize(smallest)}…` : 'Shrinking…';
  if (!search.outcome) return found ? 'Found one. Looking for a smaller one…' : `Tried ${graphs}…`;
  if (crash) return <span className="bad">{crash.error} This happened on the graph that is now open.</span>;
  if (unchanged && unchanged.referenceWidth >= unchanged.width)
    return `There is no ${unchanged.isBound ? 'known ' : ''}loss to shrink. ${describeWidths(search, unchanged)}`;
  if (unchanged)
    return `${describeWidths(search, unchanged)} No smaller graph that loses was found${isUnfinished ? ' in time' : ''}.`;
  if (!found) return `None found among ${graphs}. A counterexample may still exist.`;
  return (
    <>
      {describeGraphSize(found.graph)}: {describeWidths(search, found)}{' '}
      {isUnfinished && 'The time ran out, so shrinking again may remove more. '}
      {search.graphToShrink && <BackToOriginal original={search.graphToShrink} />}
    </>
  );
}

export function Counterexample() {
  const lab = useLab();
  const graph = useGraph();
  const { id } = useRun().algorithm;
  const job = useSelect(searchJobIn);
  const isShrinking = useSelect(
    (state) => counterexampleSearch.of(state).search?.graphToShrink !== undefined,
  );
  const isRunning = job !== undefined && isActive(job);
  // On a short screen, the answer would appear below the visible part of the panel, so it is scrolled into view.
  const status = useRef<HTMLParagraphElement>(null);
  const outcome = useSelect((state) => counterexampleSearch.of(state).search?.outcome);
  // The sections above the answer grow until the first mistake is known, so the effect scrolls again at that time.
  const { goesToMistake } = useSelect(debugging.of);
  useEffect(() => {
    if (outcome) status.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome, goesToMistake]);
  const others = useSelect(readyAlgorithms).filter((other) => isFastHeuristic(other) && other.id !== id);
  // The rival is the algorithm of the second run, unless the user has chosen another here. That choice holds until the
  // algorithm of the second run changes.
  const secondRunId = useSelect((state) => debugging.of(state).rival?.algorithm);
  const [chosen, setChosen] = useState<{ id: string; secondRunId?: string }>();
  const rivalId = chosen && chosen.secondRunId === secondRunId ? chosen.id : secondRunId;
  const rival = others.find((other) => other.id === rivalId)?.id;
  return (
    <div>
      <SelectField
        label="Where does it lose to"
        value={rival ?? ''}
        onChange={(value) => setChosen({ id: value, secondRunId })}
      >
        <option value="">the treewidth</option>
        {algorithmMenuItems(others)}
      </SelectField>
      {isRunning ? (
        <div className="row">
          <progress
            aria-label="Graphs tried"
            max={MAX_TRIES}
            value={isShrinking ? undefined : (job.progress?.tried ?? 0)}
          />
          <SmallButton onClick={() => cancelCounterexampleSearch(lab)}>Cancel</SmallButton>
        </div>
      ) : (
        <div className="row searches">
          <SmallButton title="Tries random graphs" onClick={() => startCounterexampleSearch(lab, rival)}>
            Find a counterexample
          </SmallButton>
          <SmallButton
            title="Removes vertices and edges for as long as the heuristic still loses"
            onClick={() => startCounterexampleSearch(lab, rival, graph)}
          >
            Shrink this graph
          </SmallButton>
        </div>
      )}
      <p ref={status} role="status" aria-label="Counterexample" aria-busy={isRunning}>
        <SearchStatus />
      </p>
    </div>
  );
}
