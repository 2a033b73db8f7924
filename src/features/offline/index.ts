import { notify } from '../../lab/notices';
import type { App, Plugin } from '../../ui/plugin';
import { reloadOnSameScreen } from '../../ui/shell/resume';

/** Storing the whole app can wait until the first screen has all that it needs. */
const DELAY_MS = 2000;
/** The service worker looks here for scripts that are not of its own version: see `vite.config.ts`. */
const EARLIER = 'treewidth-lab-earlier';

/** An update drops the old version's scripts, which other tabs may have yet to load. */
async function keepScriptsForOtherTabs({ scope }: ServiceWorkerRegistration): Promise<void> {
  await caches.delete(EARLIER);
  const kept = await caches.open(EARLIER);
  for (const name of await caches.keys()) {
    const cache = await caches.open(name);
    for (const request of name.includes('precache') ? await cache.keys() : []) {
      const response = request.url.startsWith(`${scope}assets/`) ? await cache.match(request) : undefined;
      if (response) await kept.put(request.url.replace(/\?.*/, ''), response);
    }
  }
}

/** Only the tab that asks is reloaded. */
async function update({ lab, autosave }: App, registration: ServiceWorkerRegistration): Promise<void> {
  await autosave.save();
  const { waiting } = registration;
  if (waiting) {
    await keepScriptsForOtherTabs(registration).catch(() => {});
    await new Promise((resolve) => {
      waiting.addEventListener('statechange', () => waiting.state === 'activating' || resolve(undefined));
      waiting.postMessage({ type: 'SKIP_WAITING' });
    });
  }
  reloadOnSameScreen(lab);
}

async function register(app: App): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const offer = () =>
    notify(app.lab, {
      topic: 'update',
      kind: 'news',
      title: 'A new version is ready',
      details: ['Updating keeps your work, and does not reload your other tabs.'],
      actions: [{ label: 'Update', run: () => void update(app, registration) }],
    });
  const watch = (worker: ServiceWorker | null) =>
    worker?.addEventListener(
      'statechange',
      () => worker.state === 'installed' && registration.active && offer(),
    );
  if (registration.waiting && registration.active) offer();
  watch(registration.installing);
  registration.addEventListener('updatefound', () => watch(registration.installing));
  document.addEventListener(
    'visibilitychange',
    () => document.hidden || void registration.update().catch(() => {}),
  );
}

/** Stores the app for use without a network. A new version waits for the user, since a reload ends running work. */
export const offline: Plugin = {
  id: 'offline',
  start(app) {
    // The app as one file has no manifest, and nothing to store.
    const isHosted = document.querySelector('link[rel=manifest]') && 'serviceWorker' in navigator;
    if (isHosted && app.lab.state.screen.layout !== 'embedded')
      setTimeout(() => void register(app).catch(() => {}), DELAY_MS);
  },
};
