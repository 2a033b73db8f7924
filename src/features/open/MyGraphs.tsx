import { ArchiveRestore, Download, Trash2 } from 'lucide-react';
import { useCallback, useEffect, useState } from 'react';
import { pluralise, shorten } from '../../graph/words';
import { runOperation } from '../../lab/operations';
import { writeBackup } from '../../lab/persistence/backup';
import { entriesToList, type StoredDocument } from '../../lab/persistence/document-store';
import type { DocumentEntry } from '../../lab/persistence/entry';
import { FileButton } from '../../ui/common/FileButton';
import { IconButton } from '../../ui/common/IconButton';
import { useApp, useSelect } from '../../ui/context';
import { exportFile } from '../../ui/download';
import { restoreBackupFile } from './open';

const formatDate = (time: number) =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Lists the documents that are stored in this browser, to open, remove, back up or restore them. */
export function MyGraphs() {
  const app = useApp();
  const { lab, autosave } = app;
  const [entries, setEntries] = useState<DocumentEntry[] | 'failed'>();
  const [removed, setRemoved] = useState<StoredDocument[]>([]);
  const heuristics = useSelect((state) => state.heuristics);
  const refresh = useCallback(
    () => autosave.entries().then(setEntries, () => setEntries('failed')),
    [autosave],
  );
  useEffect(() => void autosave.save().then(refresh), [autosave, refresh]);
  if (!entries) return null;

  const listed = entries === 'failed' ? [] : entriesToList(entries);
  const runAndRefresh = (failed: string, work: () => Promise<void>) =>
    void runOperation(lab, { topic: 'my-graphs', busy: 'One moment…', failed }, work).then(refresh);
  const remove = (entry: DocumentEntry) =>
    runAndRefresh('Could not remove it', async () => {
      const stored = await autosave.remove(entry);
      if (stored) setRemoved((others) => [...others, stored]);
    });
  const bringBack = (stored: StoredDocument) =>
    runAndRefresh('Could not bring it back', async () => {
      await autosave.undoRemoval(stored);
      setRemoved((others) => others.filter((other) => other !== stored));
    });
  const statusOf = ({ id, savedAt }: DocumentEntry) => {
    if (autosave.unsaved.has(id)) return <span className="bad">not stored</span>;
    return id === lab.state.workspace.id ? 'open now' : formatDate(savedAt);
  };
  const saveAll = () =>
    exportFile(
      lab,
      `treewidth-lab-${new Date().toISOString().slice(0, 10)}.backup.json`,
      async () => new Blob(await writeBackup(autosave)),
    );
  return (
    <>
      <div className="my-graphs-head">
        <p className="muted">
          Everything that you draw, paste or change is kept in this browser until you remove it. But a browser
          may clear its storage: Safari does so after a week without a visit. Save important work as a file.
        </p>
        <button
          type="button"
          className="button"
          disabled={listed.length === 0 && heuristics.length === 0}
          onClick={() => void saveAll()}
        >
          <Download aria-hidden />
          Save all
        </button>
        <FileButton
          icon={ArchiveRestore}
          label="Restore"
          onFiles={([file]) => void restoreBackupFile(app, file).then(refresh)}
        />
      </div>
      {removed.map((stored, i) => (
        <p key={i} className="muted">
          Removed {shorten(stored.entry.title, 40)}.{' '}
          <button type="button" className="link" onClick={() => bringBack(stored)}>
            Bring it back
          </button>
        </p>
      ))}
      {entries === 'failed' ? (
        <p className="bad">This browser's storage is blocked or broken, so nothing is autosaved.</p>
      ) : (
        listed.length === 0 && <p>{heuristics.length > 0 ? 'No graphs yet.' : 'Nothing yet.'}</p>
      )}
      <ul className="recent">
        {listed.map((entry) => (
          <li key={entry.id}>
            <button type="button" onClick={() => void autosave.open(entry, true)}>
              <strong>{entry.title}</strong>
              <span>{entry.size}</span>
              <span>{statusOf(entry)}</span>
            </button>
            <IconButton icon={Trash2} label={`Remove ${entry.title}`} onClick={() => remove(entry)} />
          </li>
        ))}
      </ul>
      {heuristics.length > 0 && (
        <p className="muted">Save all includes your {pluralise(heuristics.length, 'named heuristic')}.</p>
      )}
    </>
  );
}
