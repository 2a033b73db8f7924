import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { isTouchScreen } from '../../ui/touch';

export function CopyField({ label, value, primary }: { label: string; value: string; primary?: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  const [state, setState] = useState('Copy');
  const copy = async () => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setState('Copied');
    } catch {
      setState(isTouchScreen() ? 'Hold the text to copy it' : 'Press Ctrl+C');
    }
  };
  return (
    <div className="copy-field">
      <input
        ref={input}
        readOnly
        aria-label={label}
        value={value}
        onFocus={({ target }) => target.select()}
      />
      <button
        type="button"
        className={primary ? 'button primary' : 'button'}
        data-autofocus={primary}
        aria-live="polite"
        onClick={() => void copy()}
      >
        {state === 'Copied' ? <Check aria-hidden /> : <Copy aria-hidden />}
        {state}
      </button>
    </div>
  );
}
