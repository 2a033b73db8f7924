import { createStore, delMany, get, keys, setMany, type UseStore, values } from 'idb-keyval';
import type { DatabaseTable, KeyValueStore, Storage, StorageMessage } from '../lab/storage';

/** The user is warned when more than this fraction of the storage quota is in use. */
const NEARLY_FULL_FRACTION = 0.9;
const LOCK_PREFIX = 'treewidth-lab:';

function indexedDbTable(name: string): DatabaseTable {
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

/** Wraps `localStorage` or `sessionStorage`. If the browser refuses a `set`, the text is kept in memory instead. */
function webStorage(name: 'localStorage' | 'sessionStorage'): KeyValueStore {
  const unstored = new Map<string, string>();
  function trySet(key: string, text: string): boolean {
    try {
      window[name].setItem(key, text);
      unstored.delete(key);
      return true;
    } catch {
      return false;
    }
  }
  return {
    get(key) {
      try {
        return unstored.get(key) ?? window[name].getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(key, text) {
      if (!trySet(key, text)) unstored.set(key, text);
    },
    trySet,
  };
}

/** Opens the channel to the other browser tabs. A browser that blocks storage may refuse the channel too. */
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
  // Web Locks and the storage manager do not exist outside a secure context, so calls to them may throw. A lock is held
  // until the promise of its callback settles. This promise never settles, so the lock lasts as long as the page.
  const tryLock = (id: string) =>
    new Promise<boolean>((resolve, reject) => {
      navigator.locks
        .request(LOCK_PREFIX + id, { ifAvailable: true }, (granted) => {
          resolve(granted !== null);
          return granted && new Promise(() => {});
        })
        .catch(reject);
    }).catch(() => false);
  const askStorageManager = async (question: (manager: StorageManager) => Promise<boolean>) => {
    try {
      return await question(navigator.storage);
    } catch {
      return false;
    }
  };
  return {
    entries: indexedDbTable('entries'),
    texts: indexedDbTable('workspaces'),
    local: webStorage('localStorage'),
    session: webStorage('sessionStorage'),
    async claim(id) {
      const claim = claims.get(id) ?? tryLock(id);
      claims.set(id, claim);
      // A failed claim is forgotten, so that the next call tries again.
      return (await claim) || !claims.delete(id);
    },
    async claimedElsewhere() {
      try {
        const { held = [] } = await navigator.locks.query();
        return held.map(({ name = '' }) => name.slice(LOCK_PREFIX.length)).filter((id) => !claims.has(id));
      } catch {
        return [];
      }
    },
    announceRemoval: (ids) => channel?.postMessage({ kind: 'removed', ids } satisfies StorageMessage),
    listen(listener) {
      channel?.addEventListener('message', ({ data }) => listener(data as StorageMessage));
      // Changes to `local` come from the `storage` event, because a message on the channel could arrive before this tab
      // can read the new text.
      window.addEventListener('storage', () => listener({ kind: 'local' }));
    },
    persist: () => askStorageManager((manager) => manager.persist()),
    isNearlyFull: () =>
      askStorageManager(async (manager) =>
        manager.estimate().then(({ usage = 0, quota = Infinity }) => usage > NEARLY_FULL_FRACTION * quota),
      ),
  };
}
