import { Check, X } from 'lucide-react';
import { tableAnswer } from '../../lab/table-answer';
import type { Table } from '../../trace/table';
import { useGraph, useLab, useSelect } from '../../ui/context';

import './entry.css';

/** No number in a table has this many characters. */
const MAX_LENGTH = 24;

/** The field in which the user types the value of one row. Once checked, it shows whether the value is right. */
export function ValueInput({ table, index }: { table: Table; index: number }) {
  const lab = useLab();
  const { names, weights } = useGraph();
  const { entries, verdicts } = useSelect(tableAnswer.of);
  const verdict = verdicts.at(index);
  const states = table.rows[index].states.map(
    (state, column) => `${names[table.vertices[column]]} ${table.states?.[state].name}`,
  );
  const setText = (text: string) =>
    tableAnswer.set(lab, {
      entries: table.rows.map((_, i) => (i === index ? text : (entries.at(i) ?? ''))),
      verdicts: verdicts.map((other, i) => (i === index ? undefined : other)),
    });
  const isChecked = verdict !== undefined;
  const verdictLabel = verdict ? 'right' : 'wrong';
  const Icon = verdict ? Check : X;
  // A phone's numeric keypad has no minus sign, and its decimal sign may be a comma.
  const needsOnlyDigits = weights?.every((weight) => weight >= 0 && Number.isInteger(weight)) ?? true;
  return (
    <span className={`table-entry ${isChecked ? verdictLabel : ''}`}>
      <input
        aria-label={`Row ${index + 1}: ${states.join(', ')}`}
        aria-invalid={verdict === false}
        autoComplete="off"
        inputMode={needsOnlyDigits ? 'numeric' : 'text'}
        maxLength={MAX_LENGTH}
        value={entries.at(index) ?? ''}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Enter')
            currentTarget.closest('tr')?.nextElementSibling?.querySelector('input')?.focus();
        }}
      />
      {isChecked && <Icon role="img" aria-hidden={false} aria-label={verdictLabel} />}
    </span>
  );
}
