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
  /** Whole numbers unless this says otherwise. */
  readonly step?: number;
  readonly onChange: (value: number) => void;
}

/** Passes on only values that are in range. Others are marked, with the range, and keep their form from being sent. */
export function NumberField({ label, value, min, max, step = 1, onChange }: NumberProps) {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const accepts = (text: string) =>
    text.trim() !== '' &&
    Number(text) >= min &&
    Number(text) <= max &&
    (step < 1 || Number.isInteger(Number(text)));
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
