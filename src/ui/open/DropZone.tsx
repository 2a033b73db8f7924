import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import { openFile, openText } from '../../state/open';
import { showDialog, useView } from '../../state/view';
import { isTyping } from '../shell/keys';

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Opens what is dropped or pasted anywhere on the page, unless something there has taken it. */
export function DropZone() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const over = (event: DragEvent) => {
      setOver(carriesFiles(event) && !event.defaultPrevented);
      if (carriesFiles(event)) event.preventDefault();
    };
    const drop = (event: DragEvent) => {
      const file = event.dataTransfer?.files[0];
      setOver(false);
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      showDialog(undefined);
      void openFile(file);
    };
    const paste = ({ target, clipboardData }: ClipboardEvent) => {
      if (isTyping(target) || useView.getState().dialog || !clipboardData) return;
      const text = clipboardData.getData('text/plain');
      if (text.trim() !== '') void openText(text);
      else if (clipboardData.files.length > 0) void openFile(clipboardData.files[0]);
    };
    window.addEventListener('dragover', over, listening);
    window.addEventListener('dragleave', (event) => event.relatedTarget ?? setOver(false), listening);
    window.addEventListener('drop', drop, listening);
    window.addEventListener('paste', paste, listening);
    return () => listening.abort();
  }, []);
  return (
    isOver && (
      <div className="drop-zone">
        <FileUp aria-hidden />
        Drop the file to open it
      </div>
    )
  );
}
