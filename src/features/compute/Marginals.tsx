import { useState } from 'react';
import { formatPercent } from '../../graph/words';
import type { Mark } from '../../trace/marks';
import { vertexHoverProps } from '../../ui/common/SentenceView';
import { SmallButton } from '../../ui/common/SmallButton';
import { useGraph, useLab } from '../../ui/context';
import { toggleEvidence } from './computing';

const VARIABLES_PER_PAGE = 100;

/**
 * Lists the states of each variable, with their probabilities. `repeatsGraph` means that the boxes on the graph show
 * the same. The list is then visible only while it has the keyboard focus.
 */
export function Marginals({
  marginals,
  turns,
  turn,
  evidence,
  repeatsGraph,
}: Mark & { kind: 'beliefs'; repeatsGraph: boolean }) {
  const lab = useLab();
  const { names, network } = useGraph();
  const [shownCount, setShownCount] = useState(VARIABLES_PER_PAGE);
  return (
    <section className={`pane card computed ${repeatsGraph ? 'repeat' : 'list'}`} aria-label="Marginals">
      <div className="pane-head">
        <div className="pane-title">
          <h2>Marginals</h2>
          <span>Choose a state to set it as evidence</span>
        </div>
        {evidence.length > 0 && (
          <SmallButton
            onClick={() => lab.batch(() => evidence.forEach(([v, state]) => toggleEvidence(lab, v, state)))}
          >
            Clear
          </SmallButton>
        )}
      </div>
      <div className="rows marginals">
        {network?.states.slice(0, shownCount).map((states, v) => (
          <div key={v} role="group" aria-label={names[v]} {...vertexHoverProps(lab, v)}>
            <h3>
              <bdi>{names[v]}</bdi>
            </h3>
            {states.map((text, state) => {
              const probability = turns[v] <= turn ? marginals[v][state] : undefined;
              return (
                <button
                  key={state}
                  type="button"
                  aria-pressed={evidence.some(([w, observed]) => w === v && observed === state)}
                  style={{ backgroundSize: `${100 * (probability ?? 0)}% 100%` }}
                  onClick={() => toggleEvidence(lab, v, state)}
                >
                  <bdi>{text}</bdi> <span>{probability !== undefined && formatPercent(probability)}</span>
                </button>
              );
            })}
          </div>
        ))}
        {names.length > shownCount && (
          <SmallButton onClick={() => setShownCount(shownCount + VARIABLES_PER_PAGE)}>Show more</SmallButton>
        )}
      </div>
    </section>
  );
}
