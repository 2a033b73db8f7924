import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { showDialog } from '../../lab/screen';
import { useLab } from '../context';
import { Notices } from '../shell/Notices';
import { IconButton } from './IconButton';

interface Props {
  readonly title: string;
  readonly wide?: boolean;
  /** Keeps one height, whatever it shows. */
  readonly tall?: boolean;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function Dialog({ title, wide, tall, tools, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const heading = useId();
  const lab = useLab();
  const closeDialog = () => showDialog(lab, undefined);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    (dialog?.querySelector<HTMLElement>('[data-autofocus]') ?? dialog)?.focus();
    // Closing before it leaves the page gives the focus back to where it was.
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      tabIndex={-1}
      className={`dialog ${wide ? 'wide' : ''} ${tall ? 'tall' : ''}`}
      aria-labelledby={heading}
      onCancel={(event) => event.target === event.currentTarget && closeDialog()}
      onPointerDown={(event) => event.target === event.currentTarget && closeDialog()}
    >
      <div className="dialog-head">
        <h2 id={heading}>{title}</h2>
        {tools}
        <IconButton icon={X} label="Close" onClick={closeDialog} />
      </div>
      <div className="dialog-body">{children}</div>
      {/* Everything outside a modal dialog is inert, so the notices move in with it. */}
      <Notices />
    </dialog>
  );
}
