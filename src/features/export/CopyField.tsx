import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { isTouchScreen } from '../../ui/touch';

/** A read-only text with a button that copies it. If the browser refuses, the button says how to copy by hand. */
export function CopyField({ label, value, primary }: { label: string; value: string; primary?: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  const [buttonText, setButtonText] = useState('Copy');
  const copy = async () => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setButtonText('Copied');
    } catch {
      setButtonText(isTouchScreen() ? 'Hold the text to copy it' : 'Press Ctrl+C');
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
        {buttonText === 'Copied' ? <Check aria-hidden /> : <Copy aria-hidden />}
        {buttonText}
      </button>
    </div>
  );
}
