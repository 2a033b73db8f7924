import { algorithmsFor, findAlgorithm } from '../../algorithms/registry';
import type { Rival } from '../../formats/workspace/document';
import { useInsight } from '../../state/debugging';
import { seek } from '../../state/player';
import { useResults } from '../../state/results';
import { changeSettings, useWorkspace } from '../../state/workspace';
import { name, say } from '../../trace/sentence';
import { SelectField } from '../common/Field';
import { SentenceView } from '../common/SentenceView';
import { optionsFor, StartField, TieField } from '../explore/OptionFields';

export function RivalFields() {
  const { rival } = useWorkspace((workspace) => workspace.settings);
  const { graph, options } = useResults();
  const { pairing, rivalError } = useInsight();
  const change = (part: Partial<Rival>) =>
    changeSettings({ rival: { algorithm: '', ties: 'lowest', ...rival, ...part } });
  const takes = findAlgorithm(rival?.algorithm ?? '')?.takes ?? [];
  const parting = pairing?.parting;
  return (
    <div>
      <SelectField
        label="Side by side with"
        value={rival?.algorithm ?? ''}
        onChange={(algorithm) => (algorithm ? change({ algorithm }) : changeSettings({ rival: undefined }))}
      >
        <option value="">nothing</option>
        {optionsFor(algorithmsFor(graph, options).filter(({ bound }) => bound === 'upper'))}
      </SelectField>
      {rival && (
        <>
          <div className="field-row">
            {takes.includes('start') && (
              <StartField
                label="Its start"
                algorithm={rival.algorithm}
                start={rival.start}
                onChange={(start) => change({ start })}
              />
            )}
            {takes.includes('ties') && (
              <TieField label="Its ties" value={rival.ties} onChange={(ties) => change({ ties })} />
            )}
          </div>
          <p role="status" aria-label="First difference" className={rivalError ? 'bad' : undefined}>
            {rivalError}
            {pairing && !parting && 'The two runs do the same.'}
            {parting && (
              <>
                They first differ at{' '}
                <button type="button" className="link" onClick={() => seek(parting.step)}>
                  step {parting.step}
                </button>
                {parting.vertices && (
                  <SentenceView
                    names={graph.names}
                    sentence={say`, where this run ${parting.verb} ${name(parting.vertices[0])} and the other ${name(parting.vertices[1])}`}
                  />
                )}
                .
              </>
            )}
          </p>
        </>
      )}
    </div>
  );
}
