import { type ReactNode, type SelectHTMLAttributes, useId, useState } from 'react';

interface SelectProps extends Omit<SelectHTMLAttributes<HTMLSelectElement>, 'onChange'> {
  readonly label: string;
  readonly onChange: (value: string) => void;
  readonly children: ReactNode;
}

export function SelectField({ label, onChange, className = '', ...rest }: SelectProps) {
  const id = useId();
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id}>{label}</label>
      <select id={id} onChange={(event) => onChange(event.target.value)} {...rest} />
    </div>
  );
}

interface NumberProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** The field accepts only integers, unless `step` is less than 1. */
  readonly step?: number;
  readonly onChange: (value: number) => void;
}

/**
 * Calls `onChange` only with valid values. An invalid value stays in the field, with a message that gives the range,
 * and prevents the form from being submitted.
 */
export function NumberField({ label, value, min, max, step = 1, onChange }: NumberProps) {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const accepts = (text: string) => {
    const number = Number(text);
    const isInRange = text.trim() !== '' && number >= min && number <= max;
    return isInRange && (step < 1 || Number.isInteger(number));
  };
  // The value has changed elsewhere, for example because a link was opened, so the typed text is out of date.
  const [lastValue, setLastValue] = useState(value);
  if (value !== lastValue) {
    setLastValue(value);
    if (Number(typed) !== value) setTyped(undefined);
  }
  const isInvalid = typed !== undefined && !accepts(typed);
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="number"
        required
        {...{ min, max }}
        step={step < 1 ? 'any' : step}
        value={typed ?? value}
        aria-invalid={isInvalid}
        onBlur={() => isInvalid || setTyped(undefined)}
        onChange={({ target }) => {
          setTyped(target.value);
          if (accepts(target.value)) onChange(Number(target.value));
        }}
      />
      {isInvalid && (
        <small className="bad" role="alert">
          From {min} to {max}
        </small>
      )}
    </div>
  );
}
