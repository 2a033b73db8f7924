import { useState } from 'react';
import { formatShare } from '../../graph/words';
import type { Mark } from '../../trace/marks';
import { pointing } from '../../ui/common/SentenceView';
import { SmallButton } from '../../ui/common/SmallButton';
import { useGraph, useLab } from '../../ui/context';
import { toggleEvidence } from './computing';

const PAGE_OF_VARIABLES = 100;

/** A list of each variable's states. Where it only repeats the graph's boxes, it shows while the keyboard is in it. */
export function Marginals({
  marginals,
  turns,
  turn,
  evidence,
  isRepeat,
}: Mark & { kind: 'beliefs'; isRepeat: boolean }) {
  const lab = useLab();
  const { names, network } = useGraph();
  const [shown, setShown] = useState(PAGE_OF_VARIABLES);
  return (
    <section className={`pane card computed ${isRepeat ? 'repeat' : 'list'}`} aria-label="Marginals">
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
        {network?.states.slice(0, shown).map((states, v) => (
          <div key={v} role="group" aria-label={names[v]} {...pointing(lab, v)}>
            <h3>
              <bdi>{names[v]}</bdi>
            </h3>
            {states.map((text, state) => {
              const share = turns[v] <= turn ? marginals[v][state] : undefined;
              return (
                <button
                  key={state}
                  type="button"
                  aria-pressed={evidence.some(([w, seen]) => w === v && seen === state)}
                  style={{ backgroundSize: `${100 * (share ?? 0)}% 100%` }}
                  onClick={() => toggleEvidence(lab, v, state)}
                >
                  <bdi>{text}</bdi> <span>{share !== undefined && formatShare(share)}</span>
                </button>
              );
            })}
          </div>
        ))}
        {names.length > shown && (
          <SmallButton onClick={() => setShown(shown + PAGE_OF_VARIABLES)}>Show more</SmallButton>
        )}
      </div>
    </section>
  );
}
