import { readsParam } from '../../algorithms/kinds';
import { findAlgorithm } from '../../algorithms/registry';
import { readyAlgorithms } from '../../lab/options';
import { seek } from '../../lab/run';
import { name, say } from '../../trace/sentence';
import { SelectField } from '../../ui/common/Field';
import { SentenceView } from '../../ui/common/SentenceView';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { algorithmMenuItems, StartField, TieField } from '../../ui/explore/OptionFields';
import { debugging, pairingJobIn, type Rival } from './debugging';

export function RivalFields() {
  const lab = useLab();
  const graph = useGraph();
  const ready = useSelect(readyAlgorithms);
  const { rival } = useSelect(debugging.of);
  const { output: pairing, error: rivalError } = useSelect(pairingJobIn) ?? {};
  const change = (part: Partial<Rival>) =>
    debugging.set(lab, { rival: { algorithm: '', ties: 'lowest', ...rival, ...part } });
  const rivalAlgorithm = findAlgorithm(rival?.algorithm ?? '');
  const { firstDifference, widthExceeded } = pairing ?? {};
  return (
    <div className="rival-fields">
      <SelectField
        label="Side by side with"
        value={rival?.algorithm ?? ''}
        onChange={(algorithm) =>
          algorithm ? change({ algorithm }) : debugging.set(lab, { rival: undefined })
        }
      >
        <option value="">nothing</option>
        {algorithmMenuItems(ready.filter(({ bound }) => bound === 'upper'))}
      </SelectField>
      {rival && (
        <>
          <div className="field-row">
            {rivalAlgorithm?.kind === 'search' && (
              <StartField
                label="Its start"
                algorithm={rival.algorithm}
                start={rival.start}
                onChange={(start) => change({ start })}
              />
            )}
            {rivalAlgorithm && readsParam(rivalAlgorithm, 'ties') && (
              <TieField label="Its ties" value={rival.ties} onChange={(ties) => change({ ties })} />
            )}
          </div>
          <p role="status" aria-label="Where it is lost">
            {pairing && !widthExceeded && 'Both end at the same width.'}
            {widthExceeded && (
              <>
                At{' '}
                <button type="button" className="link" onClick={() => seek(lab, widthExceeded.step)}>
                  step {widthExceeded.step}
                </button>
                , {widthExceeded.isFirst ? 'this run' : 'the other run'} makes a bag of {widthExceeded.size}{' '}
                vertices. Its width now exceeds {widthExceeded.width}, the final width of{' '}
                {widthExceeded.isFirst ? 'the other run' : 'this run'}.
              </>
            )}
          </p>
          <p role="status" aria-label="First difference" className={rivalError ? 'bad' : undefined}>
            {rivalError}
            {pairing && !firstDifference && 'The two runs make the same choices.'}
            {firstDifference && (
              <>
                They first differ at{' '}
                <button type="button" className="link" onClick={() => seek(lab, firstDifference.step)}>
                  step {firstDifference.step}
                </button>
                {firstDifference.vertices && (
                  <SentenceView
                    names={graph.names}
                    sentence={say`, where this run ${firstDifference.verb} ${name(firstDifference.vertices[0])} and the other ${name(firstDifference.vertices[1])}`}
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
