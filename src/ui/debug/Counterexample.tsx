import { useState } from 'react';
import { algorithmById, algorithmsFor, isHuntable } from '../../algorithms/registry';
import { MOST_TRIES } from '../../debug/counterexample';
import { counted, sizeOf } from '../../graph/words';
import { cancelHunt, hunt, useHunt } from '../../state/hunting';
import { useResults } from '../../state/results';
import { useChosenAlgorithm } from '../../state/workspace';
import { SelectField } from '../common/Field';
import { optionsFor } from '../explore/OptionFields';

function Outcome() {
  const { status, algorithm, rival, tried, found, crash, error } = useHunt();
  const graphs = counted(tried, 'graph');
  if (status === 'idle') return null;
  if (status === 'failed') return <span className="bad">{error}</span>;
  if (status === 'running') return found ? 'Found one. Looking for a smaller one…' : `Tried ${graphs}…`;
  if (status === 'cancelled') return `Cancelled after ${graphs}.`;
  if (crash) return <span className="bad">{crash.error} That was on the graph now open.</span>;
  if (!found) return `None found among ${graphs}. That is no proof that there is none.`;
  const other = rival ? `${algorithmById(rival).name} gives` : 'the treewidth is';
  return `${sizeOf(found.graph)}: ${algorithmById(algorithm).name} gives ${found.width}, but ${other} ${found.better}.`;
}

export function Counterexample() {
  const { id } = useChosenAlgorithm();
  const { graph, options } = useResults();
  const { status, tried } = useHunt();
  const [wanted, setWanted] = useState('');
  const rival = wanted === id ? '' : wanted;
  return (
    <div>
      <SelectField label="Where does it lose to" value={rival} onChange={setWanted}>
        <option value="">the treewidth</option>
        {optionsFor(algorithmsFor(graph, options).filter((other) => isHuntable(other) && other.id !== id))}
      </SelectField>
      {status === 'running' ? (
        <div className="row">
          <progress aria-label="Graphs tried" max={MOST_TRIES} value={tried} />
          <button type="button" className="button compact" onClick={cancelHunt}>
            Cancel
          </button>
        </div>
      ) : (
        <button type="button" className="button compact" onClick={() => void hunt(rival || undefined)}>
          Find a counterexample
        </button>
      )}
      <p role="status" aria-label="Counterexample" aria-busy={status === 'running'}>
        <Outcome />
      </p>
    </div>
  );
}
