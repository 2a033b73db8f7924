import { useState } from 'react';
import { algorithmById, isHuntable } from '../../algorithms/registry';
import { counted, sizeOf } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { readyAlgorithms } from '../../lab/options';
import { SelectField } from '../../ui/common/Field';
import { useLab, useRun, useSelect } from '../../ui/context';
import { optionsFor } from '../../ui/explore/OptionFields';
import { MOST_TRIES } from './find-counterexample';
import { cancelSearch, searching, searchJobIn, startSearch } from './search';

function Outcome() {
  const [{ search }, job] = [useSelect(searching.of), useSelect(searchJobIn)];
  if (!search) return null;
  const { algorithm, rival } = search;
  const { tried = 0, found, crash } = search.outcome ?? job?.progress ?? {};
  const graphs = counted(tried, 'graph');
  if (job?.error) return <span className="bad">{job.error}</span>;
  if (search.isCancelled) return `Cancelled after ${graphs}.`;
  if (!search.outcome) return found ? 'Found one. Looking for a smaller one…' : `Tried ${graphs}…`;
  if (crash) return <span className="bad">{crash.error} That was on the graph now open.</span>;
  if (!found) return `None found among ${graphs}. That is no proof that there is none.`;
  const other = rival ? `${algorithmById(rival).name} gives` : 'the treewidth is';
  return `${sizeOf(found.graph)}: ${algorithmById(algorithm).name} gives ${found.width}, but ${other} ${found.better}.`;
}

export function Counterexample() {
  const [lab, { id }, ready, job] = [
    useLab(),
    useRun().algorithm,
    useSelect(readyAlgorithms),
    useSelect(searchJobIn),
  ];
  const isRunning = job !== undefined && isActive(job);
  const [wanted, setWanted] = useState('');
  const rival = wanted === id ? '' : wanted;
  return (
    <div>
      <SelectField label="Where does it lose to" value={rival} onChange={setWanted}>
        <option value="">the treewidth</option>
        {optionsFor(ready.filter((other) => isHuntable(other) && other.id !== id))}
      </SelectField>
      {isRunning ? (
        <div className="row">
          <progress aria-label="Graphs tried" max={MOST_TRIES} value={job.progress?.tried ?? 0} />
          <button type="button" className="button compact" onClick={() => cancelSearch(lab)}>
            Cancel
          </button>
        </div>
      ) : (
        <button type="button" className="button compact" onClick={() => startSearch(lab, rival || undefined)}>
          Find a counterexample
        </button>
      )}
      <p role="status" aria-label="Counterexample" aria-busy={isRunning}>
        <Outcome />
      </p>
    </div>
  );
}
