import { useMemo } from 'react';
import type { Walkthrough } from '../../algorithms/algorithm';
import { findingOf } from '../../algorithms/outcome';
import { TIE_RULES, type TieRule, usesSeed } from '../../algorithms/ties';
import { shorten } from '../../graph/words';
import { selectedVertex } from '../../lab/screen';
import { solverIn } from '../../lab/solvers';
import { changeSettings } from '../../lab/workspace';
import { NumberField, SelectField } from '../common/Field';
import { useGraph, useLab, useSelect, useWorkspace } from '../context';

export const algorithmMenuItems = (algorithms: readonly Walkthrough[]) =>
  algorithms.map(({ id, name, title }) => (
    <option key={id} value={id} title={title}>
      {name}
    </option>
  ));

/** The menu of start vertices lists only this many, because a longer menu would freeze the page. */
const MAX_LISTED_STARTS = 1000;

interface StartProps {
  readonly label: string;
  readonly algorithm: string;
  readonly start?: string;
  readonly onChange: (start: string | undefined) => void;
}

export function StartField({ label, algorithm, start, onChange }: StartProps) {
  const { names } = useGraph();
  const best = useSelect((state) => findingOf(solverIn(state, algorithm)?.result, 'starts')?.start);
  const selected = names[useSelect(selectedVertex) ?? -1];
  const choices = useMemo(() => {
    const listed = names.filter((name, v) => v < MAX_LISTED_STARTS || name === start || name === selected);
    return listed.map((name) => (
      <option key={name} value={name}>
        {shorten(name, 30)}
      </option>
    ));
  }, [names, start, selected]);
  return (
    <SelectField
      label={label}
      value={start !== undefined && names.includes(start) ? start : ''}
      onChange={(name) => onChange(name || undefined)}
    >
      <option value="">{best === undefined ? 'best' : `best (${shorten(names[best] ?? '', 12)})`}</option>
      {choices}
      {names.length > MAX_LISTED_STARTS && (
        <option disabled>To list another vertex, select it in the graph</option>
      )}
    </SelectField>
  );
}

export function TieField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: TieRule;
  onChange: (rule: TieRule) => void;
}) {
  return (
    <SelectField
      {...{ label, value }}
      onChange={(rule) => onChange(TIE_RULES.find((other) => other === rule) ?? value)}
    >
      {TIE_RULES.map((rule) => (
        <option key={rule}>{rule}</option>
      ))}
    </SelectField>
  );
}

export function TieFields() {
  const lab = useLab();
  const { ties, seed } = useWorkspace().settings;
  return (
    <>
      <TieField label="Ties" value={ties} onChange={(rule) => changeSettings(lab, { ties: rule })} />
      {usesSeed(ties) && (
        <NumberField
          label="Seed"
          value={seed}
          min={0}
          max={999_999}
          onChange={(value) => changeSettings(lab, { seed: value })}
        />
      )}
    </>
  );
}
