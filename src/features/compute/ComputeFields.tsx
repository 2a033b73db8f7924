import { runsOnDecomposition } from '../../algorithms/kinds';
import { MAX_COLOURS } from '../../algorithms/params';
import { DEFAULT_COLOURS, problemOf, PROBLEMS } from '../../algorithms/problems/problems';
import { DEFAULT_TREE_ALGORITHM } from '../../algorithms/tree-computation';
import { optionsIn, readyAlgorithms } from '../../lab/options';
import { seek } from '../../lab/run';
import { showDialog } from '../../lab/screen';
import { changeSettings } from '../../lab/workspace';
import { NumberField, SelectField } from '../../ui/common/Field';
import { SmallButton } from '../../ui/common/SmallButton';
import { useGraph, useLab, useRun, useSelect } from '../../ui/context';
import { algorithmMenuItems } from '../../ui/explore/OptionFields';

import './compute.css';

/** The settings of a computation on a tree: the problem, the decomposition and the weights. */
export default function ComputeFields() {
  const lab = useLab();
  const { weights } = useGraph();
  const {
    problem,
    colours = DEFAULT_COLOURS,
    tree = DEFAULT_TREE_ALGORITHM,
    counts = false,
  } = useSelect(optionsIn);
  const { algorithm, frame } = useRun();
  const hasProblem = algorithm.kind === 'dynamic-programming';
  const { goal, isCountable } = problemOf({ problem, colours });
  const upperBoundAlgorithms = useSelect(readyAlgorithms).filter(({ bound }) => bound === 'upper');
  const weightsButton = <SmallButton onClick={() => showDialog(lab, 'weights')}>Weights…</SmallButton>;
  if (!runsOnDecomposition(algorithm)) return weightsButton;
  // Counting adds a column and no step, so the run stays at its current step.
  const setCounts = (isOn: boolean) =>
    lab.batch(() => {
      changeSettings(lab, { counts: isOn || undefined });
      seek(lab, frame?.index ?? 0);
    });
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
              {(weights && make(colours).weightedName) ?? make(colours).name}
            </option>
          ))}
        </SelectField>
      )}
      <div className="field-row">
        <SelectField label="Decomposition" value={tree} onChange={(id) => changeSettings(lab, { tree: id })}>
          {algorithmMenuItems(upperBoundAlgorithms)}
        </SelectField>
        {hasProblem && problem === 'colouring' && (
          <NumberField
            label="Colours"
            value={colours}
            min={1}
            max={MAX_COLOURS}
            onChange={(value) => changeSettings(lab, { colours: value })}
          />
        )}
      </div>
      {hasProblem && goal && (
        <div className="row">
          {weightsButton}
          {isCountable && (
            <label className="row" title="Counts all independent sets, not only the best ones">
              <input type="checkbox" checked={counts} onChange={({ target }) => setCounts(target.checked)} />
              Count all sets
            </label>
          )}
        </div>
      )}
    </div>
  );
}
