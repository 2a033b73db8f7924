import { useEffect } from 'react';
import type { Lab } from '../../lab/lab';
import { runOperation } from '../../lab/notices';
import { useLab } from '../../ui/context';
import { MOST_GRAPHS } from './table';

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A folder is listed in batches, until an empty one.
  while (files.length <= MOST_GRAPHS) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) break;
    for (const inner of batch) if (!inner.name.startsWith('.')) files.push(...(await filesIn(inner)));
  }
  return files;
}

/** Takes the files and folders that are dropped anywhere, before the page would open one as its graph. */
export function useDroppedFiles(take: (lab: Lab, files: File[]) => void): void {
  const lab = useLab();
  useEffect(() => {
    const drop = (event: DragEvent) => {
      const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file');
      if (items.length === 0) return;
      event.preventDefault();
      const lists = items.map(async (item) => {
        const entry = item.webkitGetAsEntry();
        const file = item.getAsFile();
        return entry?.isDirectory ? filesIn(entry) : file ? [file] : [];
      });
      void runOperation(
        lab,
        { topic: 'experiment', busy: 'Listing the files…', failed: 'Could not list the files' },
        async () => take(lab, (await Promise.all(lists)).flat()),
      );
    };
    window.addEventListener('drop', drop, true);
    return () => window.removeEventListener('drop', drop, true);
  }, [lab, take]);
}
