import { useMemo } from 'react';
import { ALGORITHMS, algorithmsFor, groupsOf, OWN_ALGORITHMS, WALKTHROUGHS } from '../../algorithms/registry';
import { useResults } from '../../state/results';
import { changeSettings, useChosenAlgorithm, useWorkspace } from '../../state/workspace';
import { SelectField } from '../common/Field';
import { optionsFor, StartField, TieFields } from './OptionFields';
import { RunActions } from './RunActions';

export function RunOptions() {
  const settings = useWorkspace((workspace) => workspace.settings);
  const algorithm = useChosenAlgorithm();
  const graph = useWorkspace((workspace) => workspace.drawing.graph);
  const others = WALKTHROUGHS.filter((entry) => entry.applies?.(graph) ?? true);
  const options = useResults((results) => results.options);
  const ready = useMemo(() => algorithmsFor(graph, options), [graph, options]);
  const upper = ready.filter(({ bound }) => bound === 'upper');
  const own = OWN_ALGORITHMS.filter(
    ({ id, takes }) =>
      id === algorithm.id || takes.some((key) => key !== 'ties' && settings[key] !== undefined),
  );
  return (
    <section className="options card" aria-label="Options">
      <SelectField
        label="Algorithm"
        className="main"
        value={algorithm.id}
        onChange={(id) => changeSettings({ algorithm: id })}
      >
        {groupsOf(ALGORITHMS).map(({ title, members }) => (
          <optgroup key={title} label={title}>
            {optionsFor(members)}
          </optgroup>
        ))}
        {own.length > 0 && <optgroup label="Your own">{optionsFor(own)}</optgroup>}
        {others.length > 0 && <optgroup label="About the graph">{optionsFor(others)}</optgroup>}
      </SelectField>
      <p className="muted small">{algorithm.title}</p>
      <div className="field-row">
        {algorithm.takes.includes('start') && (
          <StartField
            label="Start"
            algorithm={algorithm.id}
            start={settings.start}
            onChange={(start) => changeSettings({ start })}
          />
        )}
        {algorithm.takes.includes('from') && (
          <SelectField
            label="Start from"
            value={settings.from ?? ''}
            onChange={(id) => changeSettings({ from: id || undefined })}
          >
            <option value="">a single bag</option>
            {optionsFor(upper.filter(({ takes }) => !takes.includes('from')))}
          </SelectField>
        )}
        {(algorithm.takes.includes('ties') || (algorithm.takes.includes('from') && settings.from)) && (
          <TieFields />
        )}
      </div>
      <RunActions />
    </section>
  );
}
