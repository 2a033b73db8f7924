import { MOST_COLOURS } from '../../algorithms/params';
import { PROBLEMS, USUAL_COLOURS } from '../../algorithms/problems/problems';
import { USUAL_TREE } from '../../algorithms/tree';
import { optionsIn, readyAlgorithms } from '../../lab/options';
import { changeSettings } from '../../lab/workspace';
import { NumberField, SelectField } from '../../ui/common/Field';
import { useLab, useRun, useSelect } from '../../ui/context';
import { optionsFor } from '../../ui/explore/OptionFields';

import './compute.css';

export default function Fields() {
  const [lab, { problem, colours = USUAL_COLOURS, tree = USUAL_TREE }] = [useLab(), useSelect(optionsIn)];
  const hasProblem = useRun().algorithm.takes.includes('problem');
  const upper = useSelect(readyAlgorithms).filter(({ bound }) => bound === 'upper');
  return (
    <div className="compute-fields">
      {hasProblem && (
        <SelectField
          label="Problem"
          value={problem ?? Object.keys(PROBLEMS)[0]}
          onChange={(id) => changeSettings(lab, { problem: id })}
        >
          {Object.entries(PROBLEMS).map(([id, make]) => (
            <option key={id} value={id}>
              {make(colours).name}
            </option>
          ))}
        </SelectField>
      )}
      <div className="field-row">
        <SelectField label="Decomposition" value={tree} onChange={(id) => changeSettings(lab, { tree: id })}>
          {optionsFor(upper)}
        </SelectField>
        {hasProblem && problem === 'colouring' && (
          <NumberField
            label="Colours"
            value={colours}
            min={1}
            max={MOST_COLOURS}
            onChange={(value) => changeSettings(lab, { colours: value })}
          />
        )}
      </div>
    </div>
  );
}
