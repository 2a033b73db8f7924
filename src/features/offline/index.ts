import { notify } from '../../lab/notices';
import type { App, Plugin } from '../../ui/plugin';
import { reloadOnSameScreen } from '../../ui/shell/resume';

/** Caching the whole app starts after this delay, so that it does not slow the loading of the first screen. */
const DELAY_MS = 2000;
/** The cache in which the service worker looks for scripts of the previous version: see `vite.config.ts`. */
const PREVIOUS_VERSION_CACHE = 'treewidth-lab-earlier';

/** Copies the old version's scripts before an update deletes them, because other tabs may still need to load them. */
async function keepScriptsForOtherTabs({ scope }: ServiceWorkerRegistration): Promise<void> {
  await caches.delete(PREVIOUS_VERSION_CACHE);
  const kept = await caches.open(PREVIOUS_VERSION_CACHE);
  for (const name of await caches.keys()) {
    const cache = await caches.open(name);
    for (const request of name.includes('precache') ? await cache.keys() : []) {
      const response = request.url.startsWith(`${scope}assets/`) ? await cache.match(request) : undefined;
      if (response) await kept.put(request.url.replace(/\?.*/, ''), response);
    }
  }
}

/** Activates the waiting service worker, and reloads this tab only. */
async function update({ lab, autosave }: App, registration: ServiceWorkerRegistration): Promise<void> {
  await autosave.save();
  const { waiting } = registration;
  if (waiting) {
    await keepScriptsForOtherTabs(registration).catch(() => {});
    await new Promise((resolve) => {
      waiting.addEventListener('statechange', () => {
        if (waiting.state !== 'activating') resolve(undefined);
      });
      waiting.postMessage({ type: 'SKIP_WAITING' });
    });
  }
  reloadOnSameScreen(lab);
}

async function register(app: App): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const offerUpdate = () =>
    notify(app.lab, {
      topic: 'update',
      kind: 'news',
      title: 'A new version is ready',
      details: ['Updating keeps your work, and does not reload your other tabs.'],
      actions: [{ label: 'Update', run: () => void update(app, registration) }],
    });
  const offerWhenInstalled = (worker: ServiceWorker | null) =>
    worker?.addEventListener(
      'statechange',
      () => worker.state === 'installed' && registration.active && offerUpdate(),
    );
  if (registration.waiting && registration.active) offerUpdate();
  offerWhenInstalled(registration.installing);
  registration.addEventListener('updatefound', () => offerWhenInstalled(registration.installing));
  document.addEventListener(
    'visibilitychange',
    () => document.hidden || void registration.update().catch(() => {}),
  );
}

/** Stores the app for use without a network. A new version waits for the user, since a reload ends running work. */
export const offline: Plugin = {
  id: 'offline',
  start(app) {
    // The single-file build has no manifest, and nothing to cache.
    const isHosted = document.querySelector('link[rel=manifest]') && 'serviceWorker' in navigator;
    if (isHosted && app.lab.state.screen.layout !== 'embedded')
      setTimeout(() => void register(app).catch(() => {}), DELAY_MS);
  },
};
