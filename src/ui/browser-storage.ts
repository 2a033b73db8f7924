import { createStore, delMany, get, keys, setMany, type UseStore, values } from 'idb-keyval';
import type { Notes, Storage, Table } from '../lab/storage';

/** The share of the quota past which the user is told. */
const NEARLY_FULL = 0.9;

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
  return {
    get(key) {
      try {
        return held.get(key) ?? window[name].getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(key, text) {
      try {
        window[name].setItem(key, text);
        held.delete(key);
      } catch {
        held.set(key, text);
      }
    },
  };
}

export function browserStorage(): Storage {
  const claims = new Map<string, Promise<boolean>>();
  // Locks and the storage manager are missing on a page that is not secure. A lock lasts while its promise is open.
  const lock = (id: string) =>
    new Promise<boolean>((resolve, reject) => {
      navigator.locks
        .request(`treewidth-lab:${id}`, { ifAvailable: true }, (held) => {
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
    persist: () => ask((manager) => manager.persist()),
    isShort: () =>
      ask(async (manager) =>
        manager.estimate().then(({ usage = 0, quota = Infinity }) => usage > NEARLY_FULL * quota),
      ),
  };
}
