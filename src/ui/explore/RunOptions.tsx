import { useMemo } from 'react';
import type { Walkthrough } from '../../algorithms/algorithm';
import { ALGORITHMS, groupsOf, WALKTHROUGHS } from '../../algorithms/registry';
import { TIE_RULES } from '../../algorithms/ties';
import { shorten } from '../../graph/words';
import { useResults } from '../../state/results';
import { useView } from '../../state/view';
import { changeSettings, useChosenAlgorithm, useWorkspace } from '../../state/workspace';
import { NumberField, SelectField } from '../common/Field';

const optionsFor = (algorithms: readonly Walkthrough[]) =>
  algorithms.map(({ id, name }) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));

/** A longer menu would stall the page. */
const MOST_STARTS = 1000;

function StartField() {
  const { names } = useWorkspace((workspace) => workspace.drawing.graph);
  const { start } = useWorkspace((workspace) => workspace.settings);
  const algorithm = useChosenAlgorithm().id;
  const best = useResults(({ jobs }) => jobs.get(algorithm)?.result?.start);
  const selected = useView((view) =>
    view.selected?.kind === 'vertex' ? names[view.selected.vertex] : undefined,
  );
  const choices = useMemo(() => {
    const listed = names.filter((name, v) => v < MOST_STARTS || name === start || name === selected);
    return listed.map((name) => (
      <option key={name} value={name}>
        {shorten(name, 30)}
      </option>
    ));
  }, [names, start, selected]);
  return (
    <SelectField
      label="Start"
      value={start !== undefined && names.includes(start) ? start : ''}
      onChange={(name) => changeSettings({ start: name || undefined })}
    >
      <option value="">{best === undefined ? 'best' : `best (${shorten(names[best] ?? '', 12)})`}</option>
      {choices}
      {names.length > MOST_STARTS && <option disabled>For another, find and select it</option>}
    </SelectField>
  );
}

export function TieFields() {
  const { ties, seed } = useWorkspace((workspace) => workspace.settings);
  return (
    <>
      <SelectField
        label="Ties"
        value={ties}
        onChange={(rule) => changeSettings({ ties: TIE_RULES.find((r) => r === rule) })}
      >
        {TIE_RULES.map((rule) => (
          <option key={rule}>{rule}</option>
        ))}
      </SelectField>
      {ties === 'random' && (
        <NumberField
          label="Seed"
          value={seed}
          min={0}
          max={999_999}
          onChange={(value) => changeSettings({ seed: value })}
        />
      )}
    </>
  );
}

export function RunOptions() {
  const settings = useWorkspace((workspace) => workspace.settings);
  const algorithm = useChosenAlgorithm();
  const graph = useWorkspace((workspace) => workspace.drawing.graph);
  const others = WALKTHROUGHS.filter((entry) => entry.applies?.(graph) ?? true);
  const upper = ALGORITHMS.filter(({ bound }) => bound === 'upper');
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
        {others.length > 0 && <optgroup label="About the graph">{optionsFor(others)}</optgroup>}
      </SelectField>
      <p className="muted small">{algorithm.title}</p>
      <div className="field-row">
        {algorithm.takes.includes('start') && <StartField />}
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
    </section>
  );
}
