import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';

export function CopyField({ label, value, primary }: { label: string; value: string; primary?: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  const [state, setState] = useState<'Copy' | 'Copied' | 'Press Ctrl+C'>('Copy');
  const copy = async () => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setState('Copied');
    } catch {
      setState('Press Ctrl+C');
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
