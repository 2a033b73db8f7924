import { useEffect, useRef, useState } from 'react';
import { algorithmById, isFastHeuristic } from '../../algorithms/registry';
import type { Graph } from '../../graph/graph';
import { counted, sizeOf } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { readyAlgorithms } from '../../lab/options';
import { travel } from '../../lab/workspace';
import { SelectField } from '../../ui/common/Field';
import { SmallButton } from '../../ui/common/SmallButton';
import { useGraph, useLab, useRun, useSelect } from '../../ui/context';
import { optionsFor } from '../../ui/explore/OptionFields';
import { debugging } from './debugging';
import { type Catch, MOST_TRIES } from './find-counterexample';
import { cancelSearch, type Search, searching, searchJobIn, startSearch } from './search';

function describeWidths({ algorithm, rival }: Search, widths: NonNullable<Catch['found']>): string {
  const { width, better, isBound } = widths;
  const other = rival ? `${algorithmById(rival).name} gives` : `the treewidth is${isBound ? ' at most' : ''}`;
  return `${algorithmById(algorithm).name} gives ${width}, ${better < width ? 'but' : 'and'} ${other} ${better}.`;
}

/** Undoes the shrinking, for as long as that is the last thing that happened. */
function BackToOriginal({ original }: { original: Graph }) {
  const lab = useLab();
  const isLast = useSelect(({ past }) => past.at(-1)?.workspace.drawing.graph === original);
  return (
    isLast && (
      <button type="button" className="link" onClick={() => travel(lab, 'undo')}>
        Back to the original
      </button>
    )
  );
}

function Outcome() {
  const { search } = useSelect(searching.of);
  const job = useSelect(searchJobIn);
  if (!search) return null;
  const { tried = 0, found, crash, kept, smallest, isUnfinished } = search.outcome ?? job?.progress ?? {};
  const graphs = counted(tried, 'graph');
  if (job?.error) return <span className="bad">{job.error}</span>;
  if (search.isCancelled) return `Cancelled after ${graphs}.`;
  if (!search.outcome && search.shrinks) return smallest ? `Down to ${sizeOf(smallest)}…` : 'Shrinking…';
  if (!search.outcome) return found ? 'Found one. Looking for a smaller one…' : `Tried ${graphs}…`;
  if (crash) return <span className="bad">{crash.error} This happened on the graph that is now open.</span>;
  if (kept && kept.better >= kept.width)
    return `There is no ${kept.isBound ? 'known ' : ''}loss to shrink. ${describeWidths(search, kept)}`;
  if (kept)
    return `${describeWidths(search, kept)} No smaller graph that loses was found${isUnfinished ? ' in time' : ''}.`;
  if (!found) return `None found among ${graphs}. A counterexample may still exist.`;
  return (
    <>
      {sizeOf(found.graph)}: {describeWidths(search, found)}{' '}
      {isUnfinished && 'The time ran out, so shrinking again may remove more. '}
      {search.shrinks && <BackToOriginal original={search.shrinks} />}
    </>
  );
}

export function Counterexample() {
  const lab = useLab();
  const graph = useGraph();
  const { id } = useRun().algorithm;
  const job = useSelect(searchJobIn);
  const isShrinking = useSelect((state) => searching.of(state).search?.shrinks !== undefined);
  const isRunning = job !== undefined && isActive(job);
  // On a low screen, the answer would appear below the end of the panel.
  const status = useRef<HTMLParagraphElement>(null);
  const outcome = useSelect((state) => searching.of(state).search?.outcome);
  // The parts above it grow until the first mistake is known.
  const { goesToMistake } = useSelect(debugging.of);
  useEffect(() => {
    if (outcome) status.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome, goesToMistake]);
  const others = useSelect(readyAlgorithms).filter((other) => isFastHeuristic(other) && other.id !== id);
  // The rival is the second run, until the user chooses another one here.
  const beside = useSelect((state) => debugging.of(state).rival?.algorithm);
  const [chosen, setChosen] = useState<{ id: string; beside?: string }>();
  const wanted = chosen && chosen.beside === beside ? chosen.id : beside;
  const rival = others.find((other) => other.id === wanted)?.id;
  return (
    <div>
      <SelectField
        label="Where does it lose to"
        value={rival ?? ''}
        onChange={(value) => setChosen({ id: value, beside })}
      >
        <option value="">the treewidth</option>
        {optionsFor(others)}
      </SelectField>
      {isRunning ? (
        <div className="row">
          <progress
            aria-label="Graphs tried"
            max={MOST_TRIES}
            value={isShrinking ? undefined : (job.progress?.tried ?? 0)}
          />
          <SmallButton onClick={() => cancelSearch(lab)}>Cancel</SmallButton>
        </div>
      ) : (
        <div className="row searches">
          <SmallButton title="Tries random graphs" onClick={() => startSearch(lab, rival)}>
            Find a counterexample
          </SmallButton>
          <SmallButton
            title="Removes vertices and edges for as long as the heuristic still loses"
            onClick={() => startSearch(lab, rival, graph)}
          >
            Shrink this graph
          </SmallButton>
        </div>
      )}
      <p ref={status} role="status" aria-label="Counterexample" aria-busy={isRunning}>
        <Outcome />
      </p>
    </div>
  );
}
