import { registerSW } from 'virtual:pwa-register';
import { save } from './autosave';
import { notify } from './notices';

/** Stores the app for use without a network. A new version waits for the user, since a reload ends running work. */
export function keepOffline(): void {
  const update = registerSW({
    immediate: true,
    onNeedRefresh: () =>
      notify({
        topic: 'update',
        kind: 'news',
        title: 'A new version is ready',
        details: ['Your graph and options are kept.'],
        action: { label: 'Update', run: () => void save().then(() => update()) },
      }),
  });
}
