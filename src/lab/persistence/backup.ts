import * as v from 'valibot';
import { HEURISTICS } from '../../algorithms/params';
import { quoted } from '../../graph/words';
import { changeHeuristics, currentHeuristics, freeName } from '../heuristics';
import { freshId } from '../workspace';
import type { Autosave } from './autosave';
import { entriesToList, kindsOf, store, type StoredDocument } from './document-store';
import { ENTRY_VERSION } from './entry';

const FORMAT = 'treewidth-lab-backup';
const VERSION = 1;

const Envelope = v.object({ format: v.literal(FORMAT), version: v.number() });
const Version1 = v.object({
  heuristics: v.optional(HEURISTICS),
  documents: v.array(
    v.object({
      kind: v.string(),
      title: v.string(),
      size: v.string(),
      savedAt: v.number(),
      fingerprint: v.string(),
      parts: v.record(v.string(), v.string()),
    }),
  ),
});

const isBlocked = (error: unknown) => error instanceof DOMException && error.name === 'SecurityError';

/** All that My graphs lists, as the pieces of one JSON text, which may be too long for one string. */
export async function writeBackup(autosave: Autosave): Promise<string[]> {
  await autosave.save();
  const pieces = [
    `{"format":"${FORMAT}","version":${VERSION},"heuristics":${JSON.stringify(currentHeuristics(autosave.lab))},"documents":[`,
  ];
  // Where the database is blocked, heuristics may be all that there is to save. Any other failure must be told.
  const entries = await autosave
    .entries()
    .catch((error: unknown) => (isBlocked(error) ? [] : Promise.reject(error as Error)));
  for (const listed of entriesToList(entries)) {
    const { entry, parts } = await autosave.load(listed);
    // Another tab has just removed it. An entry without a text would make the whole backup count as damaged.
    if (!parts.has('')) continue;
    const { kind, title, size, savedAt, fingerprint } = entry;
    const document = { kind, title, size, savedAt, fingerprint, parts: Object.fromEntries(parts) };
    pieces.push(pieces.length > 1 ? ',\n' : '\n', JSON.stringify(document));
  }
  return [...pieces, '\n]}\n'];
}

/** Adds the documents of a backup that are not there yet, and replaces none. Returns how many it added, of how many. */
export async function restoreBackup(
  autosave: Autosave,
  text: string,
): Promise<{ added: number; all: number }> {
  const { lab } = autosave;
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Error('The file is cut off or damaged, or it is not a backup.');
  }
  if (!v.is(Envelope, json))
    throw new Error('This file is not a backup of My graphs. To open a single graph, choose Open graph.');
  if (json.version > VERSION)
    throw new Error('This backup is from a newer Treewidth Lab. Update the app to restore it.');
  if (!v.is(Version1, json)) throw new Error('The backup is damaged.');
  const documents: StoredDocument[] = [];
  for (const { kind, title, size, savedAt, ...rest } of json.documents) {
    const parts = new Map(Object.entries(rest.parts));
    const reader = kindsOf(lab).find((other) => other.kind === kind);
    await reader?.read(parts).catch(() => {
      throw new Error(`The backup is damaged in ${quoted(title)}, so nothing was restored.`);
    });
    // An earlier release wrote fingerprints that can be equal for different work.
    const fingerprint = (await reader?.fingerprint(parts)) ?? rest.fingerprint;
    const id = freshId();
    documents.push({
      entry: { version: ENTRY_VERSION, id, origin: 'own', kind, title, size, savedAt, fingerprint },
      parts,
    });
  }
  await autosave.save();
  const known = new Set(
    (await autosave.entries()).flatMap(({ origin, fingerprint }) => (origin === 'own' ? fingerprint : [])),
  );
  const fresh = documents.filter(({ entry }) => !known.has(entry.fingerprint));
  for (const stored of fresh) await store(lab.storage, stored);
  const { heuristics = [] } = json;
  const missing = heuristics.filter(({ code }) => currentHeuristics(lab).every((kept) => kept.code !== code));
  changeHeuristics(lab, (kept) =>
    missing.reduce(
      (list, { name, code }) => [...list, { name: freeName(name, list), code, isUnread: true }],
      kept,
    ),
  );
  return { added: fresh.length + missing.length, all: json.documents.length + heuristics.length };
}
