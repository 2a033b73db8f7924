import type { Lab } from '../../lab/lab';
import { runOperation } from '../../lab/notices';
import { changeScreen } from '../../lab/screen';
import { openSnapshot } from '../../lab/workspace';
import type { App } from '../plugin';

/** Where the tab was: its view and section, and after a reload that the app made itself, its dialog. */
const PLACE = 'treewidth-lab:place:1';

export const addressOfApp = (): string => location.href.replace(/#.*/s, '');

const notePlace = ({ storage, state }: Lab, withDialog = false) =>
  storage.session.set(
    PLACE,
    [state.screen.tab, state.screen.section, withDialog ? state.screen.dialog : ''].join(' '),
  );

export function reloadOnSameScreen(lab: Lab): void {
  notePlace(lab, true);
  location.reload();
}

/** Opens the link in the address bar, and takes it out of there: a reload must not undo later work. */
async function openLink(lab: Lab): Promise<void> {
  const value = new URLSearchParams(location.hash.slice(1)).get('w');
  if (value === null) return;
  await runOperation(
    lab,
    { topic: 'open', busy: 'Opening the link…', failed: 'Could not open the link' },
    async ({ run }) => openSnapshot(lab, await run('readLink', { value }), { origin: 'own' }),
  );
  if (lab.state.screen.layout !== 'embedded') history.replaceState(null, '', addressOfApp());
}

async function restore({ lab, autosave, plugins }: App): Promise<void> {
  const [tab, section, dialog] = lab.storage.session.get(PLACE)?.split(' ') ?? [];
  await autosave.start();
  if (tab && plugins.some((plugin) => plugin.tab?.id === tab)) changeScreen(lab, { tab, section });
  if (dialog) changeScreen(lab, { dialog });
  notePlace(lab);
  lab.store.subscribe(
    (now, before) =>
      (now.screen.tab === before.screen.tab && now.screen.section === before.screen.section) ||
      notePlace(lab),
  );
  document.addEventListener('visibilitychange', () => document.hidden && void autosave.save());
  window.addEventListener('pagehide', () => autosave.leave());
  window.addEventListener('beforeunload', (event) => {
    if (autosave.isAtRisk()) event.preventDefault();
    void autosave.save();
  });
}

/** Brings back the user's work. A link opens on top of it, so that undo leads back. */
export async function resume(app: App): Promise<void> {
  // An embedded page shows its link and nothing else, and must not crowd out the reader's own work.
  if (app.lab.state.screen.layout !== 'embedded') await restore(app);
  window.addEventListener('hashchange', () => void openLink(app.lab));
  await openLink(app.lab);
}
