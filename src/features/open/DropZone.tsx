import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import { showDialog } from '../../lab/screen';
import { useApp } from '../../ui/context';
import { isTyping } from '../../ui/shell/keys';
import { openFile, openInput } from './open';

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Opens what is dropped or pasted anywhere on the page, unless a control at that place handles it. */
export function DropZone() {
  const app = useApp();
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const { lab } = app;
    const listeners = new AbortController();
    const onDragOver = (event: DragEvent) => {
      setOver(carriesFiles(event) && !event.defaultPrevented);
      if (carriesFiles(event)) event.preventDefault();
    };
    const onDrop = (event: DragEvent) => {
      const file = event.dataTransfer?.files[0];
      setOver(false);
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      showDialog(lab, undefined);
      void openFile(app, file);
    };
    const onPaste = ({ target, clipboardData }: ClipboardEvent) => {
      if (isTyping(target) || lab.state.screen.dialog || !clipboardData) return;
      const text = clipboardData.getData('text/plain');
      if (text.trim() !== '') void openInput(lab, 'Pasted graph', { content: text });
      else if (clipboardData.files.length > 0) void openFile(app, clipboardData.files[0]);
    };
    window.addEventListener('dragover', onDragOver, listeners);
    window.addEventListener('dragleave', (event) => event.relatedTarget ?? setOver(false), listeners);
    window.addEventListener('drop', onDrop, listeners);
    window.addEventListener('paste', onPaste, listeners);
    return () => listeners.abort();
  }, [app]);
  return (
    isOver && (
      <div className="drop-zone">
        <FileUp aria-hidden />
        Drop the file to open it
      </div>
    )
  );
}
