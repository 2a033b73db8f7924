import { useEffect } from 'react';
import type { Lab } from '../../lab/lab';
import { runOperation } from '../../lab/operations';
import { useLab } from '../../ui/context';
import { MAX_GRAPHS } from './experiment';

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // The browser lists a folder in batches, and an empty batch marks the end.
  while (files.length <= MAX_GRAPHS) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) break;
    for (const inner of batch) if (!inner.name.startsWith('.')) files.push(...(await filesIn(inner)));
  }
  return files;
}

/**
 * Passes the files that are dropped anywhere on the page to `onFiles`, and those inside dropped folders too. It listens
 * in the capture phase, so it comes before the handler that would open a dropped file as the current graph.
 */
export function useDroppedFiles(onFiles: (lab: Lab, files: File[]) => void): void {
  const lab = useLab();
  useEffect(() => {
    const drop = (event: DragEvent) => {
      const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file');
      if (items.length === 0) return;
      event.preventDefault();
      const lists = items.map(async (item) => {
        const entry = item.webkitGetAsEntry();
        const file = item.getAsFile();
        if (entry?.isDirectory) return filesIn(entry);
        return file ? [file] : [];
      });
      void runOperation(
        lab,
        { topic: 'experiment', busy: 'Listing the files…', failed: 'Could not list the files' },
        async () => onFiles(lab, (await Promise.all(lists)).flat()),
      );
    };
    window.addEventListener('drop', drop, true);
    return () => window.removeEventListener('drop', drop, true);
  }, [lab, onFiles]);
}
