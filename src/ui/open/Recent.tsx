import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { openAutosave } from '../../state/autosave';
import { type Entry, forget, listEntries, worthListing } from '../../state/shelf';
import { thenExplore } from '../../state/view';
import { IconButton } from '../common/IconButton';

export function Recent() {
  const [entries, setEntries] = useState<Entry[] | 'failed'>();
  useEffect(() => {
    listEntries().then(setEntries, () => setEntries('failed'));
  }, []);
  if (!entries) return null;
  if (entries === 'failed')
    return <p className="bad">This browser's storage is blocked or broken, so nothing is autosaved.</p>;
  const remove = ({ fingerprint }: Entry) =>
    forget(entries.filter((entry) => entry.fingerprint === fingerprint).map(({ id }) => id))
      .then(listEntries)
      .then(setEntries, () => setEntries('failed'));
  return (
    <>
      <p className="muted">Graphs that you draw or open are autosaved in this browser, and listed here.</p>
      <ul className="recent">
        {worthListing(entries).map((entry) => (
          <li key={entry.id}>
            <button type="button" onClick={() => thenExplore(() => openAutosave(entry.id))}>
              <strong>{entry.title}</strong>
              <span>{entry.size}</span>
              <span>
                {new Date(entry.savedAt).toLocaleString(undefined, {
                  dateStyle: 'medium',
                  timeStyle: 'short',
                })}
              </span>
            </button>
            <IconButton icon={Trash2} label={`Forget ${entry.title}`} onClick={() => void remove(entry)} />
          </li>
        ))}
      </ul>
    </>
  );
}
