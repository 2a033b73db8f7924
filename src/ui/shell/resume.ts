import type { Lab } from '../../lab/lab';
import { runOperation } from '../../lab/operations';
import { changeScreen } from '../../lab/screen';
import { openSnapshot } from '../../lab/workspace';
import type { App } from '../plugin';

/**
 * The key under which session storage holds the open tab and section. Before a reload that the app itself starts, the
 * open dialog is stored too.
 */
const SCREEN_KEY = 'treewidth-lab:place:1';

export const addressOfApp = (): string => location.href.replace(/#.*/s, '');

const rememberScreen = ({ storage, state }: Lab, withDialog = false) =>
  storage.session.set(
    SCREEN_KEY,
    [state.screen.tab, state.screen.section, withDialog ? state.screen.dialog : ''].join(' '),
  );

export function reloadOnSameScreen(lab: Lab): void {
  rememberScreen(lab, true);
  location.reload();
}

/**
 * Opens the workspace link in the address bar, if there is one. The link is then removed from the address, so that a
 * reload does not replace later work with it.
 */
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

/** Restores the autosaved work and the open tab, and from then on saves when the page is hidden or closed. */
async function restoreSession({ lab, autosave, plugins }: App): Promise<void> {
  const [tab, section, dialog] = lab.storage.session.get(SCREEN_KEY)?.split(' ') ?? [];
  await autosave.start();
  if (tab && plugins.some((plugin) => plugin.tab?.id === tab)) changeScreen(lab, { tab, section });
  if (dialog) changeScreen(lab, { dialog });
  rememberScreen(lab);
  lab.store.subscribe(({ screen }, { screen: before }) => {
    if (screen.tab !== before.tab || screen.section !== before.section) rememberScreen(lab);
  });
  document.addEventListener('visibilitychange', () => document.hidden && void autosave.save());
  window.addEventListener('pagehide', () => autosave.saveBeforeUnload());
  window.addEventListener('beforeunload', (event) => {
    if (autosave.isAtRisk()) event.preventDefault();
    void autosave.save();
  });
}

/** Restores the user's work, and then opens the link in the address, so that undo leads back to that work. */
export async function resume(app: App): Promise<void> {
  // An embedded page shows only its link. It does not autosave, so that it cannot push the reader's own work out of
  // storage.
  if (app.lab.state.screen.layout !== 'embedded') await restoreSession(app);
  window.addEventListener('hashchange', () => void openLink(app.lab));
  await openLink(app.lab);
}
