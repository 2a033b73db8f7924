import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { showDialog } from '../../lab/screen';
import { useLab } from '../context';
import { Notices } from '../shell/Notices';
import { IconButton } from './IconButton';

interface Props {
  readonly title: string;
  readonly wide?: boolean;
  /** Gives the dialog a fixed height, so that it does not change size with its content. */
  readonly tall?: boolean;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function Dialog({ title, wide, tall, tools, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const headingId = useId();
  const lab = useLab();
  const closeDialog = () => showDialog(lab, undefined);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    (dialog?.querySelector<HTMLElement>('[data-autofocus]') ?? dialog)?.focus();
    // Closing the dialog before React removes it returns the focus to the element that had it before.
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      tabIndex={-1}
      className={`dialog ${wide ? 'wide' : ''} ${tall ? 'tall' : ''}`}
      aria-labelledby={headingId}
      onCancel={(event) => event.target === event.currentTarget && closeDialog()}
      onPointerDown={(event) => event.target === event.currentTarget && closeDialog()}
    >
      <div className="dialog-head">
        <h2 id={headingId}>{title}</h2>
        {tools}
        <IconButton icon={X} label="Close" onClick={closeDialog} />
      </div>
      <div className="dialog-body">{children}</div>
      {/* Everything outside a modal dialog is inert, so the notices are shown inside it. */}
      <Notices />
    </dialog>
  );
}
