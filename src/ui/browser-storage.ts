import { createStore, delMany, get, keys, setMany, type UseStore, values } from 'idb-keyval';
import type { News, Notes, Storage, Table } from '../lab/storage';

/** The share of the quota past which the user is told. */
const NEARLY_FULL = 0.9;
const LOCK = 'treewidth-lab:';

function table(name: string): Table {
  let store: UseStore | undefined;
  const open = () => (store ??= createStore(`treewidth-lab-${name}`, name));
  return {
    get: async (key) => get(key, open()),
    keys: async () => keys<string>(open()),
    values: async () => values(open()),
    set: async (pairs) => setMany(pairs, open()),
    delete: async (list) => delMany(list, open()),
  };
}

function notes(name: 'localStorage' | 'sessionStorage'): Notes {
  const held = new Map<string, string>();
  function trySet(key: string, text: string): boolean {
    try {
      window[name].setItem(key, text);
      held.delete(key);
      return true;
    } catch {
      return false;
    }
  }
  return {
    get(key) {
      try {
        return held.get(key) ?? window[name].getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(key, text) {
      if (!trySet(key, text)) held.set(key, text);
    },
    trySet,
  };
}

/** A browser that blocks storage may refuse the channel too. */
function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel('treewidth-lab:news:1');
  } catch {
    return undefined;
  }
}

export function browserStorage(): Storage {
  const channel = openChannel();
  const claims = new Map<string, Promise<boolean>>();
  // Locks and the storage manager are missing on a page that is not secure. A lock lasts while its promise is open.
  const lock = (id: string) =>
    new Promise<boolean>((resolve, reject) => {
      navigator.locks
        .request(LOCK + id, { ifAvailable: true }, (held) => {
          resolve(held !== null);
          return held && new Promise(() => {});
        })
        .catch(reject);
    }).catch(() => false);
  const ask = async (question: (manager: StorageManager) => Promise<boolean>) => {
    try {
      return await question(navigator.storage);
    } catch {
      return false;
    }
  };
  return {
    entries: table('entries'),
    texts: table('workspaces'),
    local: notes('localStorage'),
    session: notes('sessionStorage'),
    async claim(id) {
      const claim = claims.get(id) ?? lock(id);
      claims.set(id, claim);
      return (await claim) || !claims.delete(id);
    },
    async claimedElsewhere() {
      try {
        const { held = [] } = await navigator.locks.query();
        return held.map(({ name = '' }) => name.slice(LOCK.length)).filter((id) => !claims.has(id));
      } catch {
        return [];
      }
    },
    announceRemoval: (ids) => channel?.postMessage({ kind: 'removed', ids } satisfies News),
    listen(listener) {
      channel?.addEventListener('message', ({ data }) => listener(data as News));
      // A message on the channel could arrive before this tab can read the new text.
      window.addEventListener('storage', () => listener({ kind: 'local' }));
    },
    persist: () => ask((manager) => manager.persist()),
    isShort: () =>
      ask(async (manager) =>
        manager.estimate().then(({ usage = 0, quota = Infinity }) => usage > NEARLY_FULL * quota),
      ),
  };
}
