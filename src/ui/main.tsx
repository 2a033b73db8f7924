import '@fontsource-variable/inter/wght.css';
import { followWithInsight } from '../state/debugging';
import { keepOffline } from '../state/offline';
import { followWithQuestions } from '../state/predicting';
import { useView } from '../state/view';
import './styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FONT } from '../picture/palette';
import { followWithAutosave, restore } from '../state/autosave';
import { openLink } from '../state/links';
import { followPreferences } from '../state/preferences';
import { followWithResults } from '../state/results';
import { followWithRun } from '../state/run';
import { App } from './shell/App';
import { listenForKeys } from './shell/keys';
import { followTheme } from './shell/theme';

const MOST_WAIT_MS = 1500;
/** Storing the whole app can wait until the first screen has all that it needs. */
const OFFLINE_DELAY_MS = 2000;

/** A link opens on top of the autosave, so that undo leads back to it. */
async function resume(): Promise<void> {
  // An embedded page shows its link and nothing else, and must not crowd out the reader's own work.
  if (useView.getState().mode !== 'embedded') {
    await restore();
    followWithAutosave();
  }
  window.addEventListener('hashchange', () => void openLink());
  await openLink();
}

async function start(root: HTMLElement): Promise<void> {
  followPreferences();
  followTheme();
  followWithResults();
  followWithRun();
  followWithInsight();
  followWithQuestions();
  listenForKeys();
  // A canvas does not redraw when a font arrives, and the opening graph should not flash up before the user's.
  const waited = new Promise((resolve) => setTimeout(resolve, MOST_WAIT_MS));
  await Promise.race([Promise.all([document.fonts.load(`16px ${FONT}`).catch(() => []), resume()]), waited]);
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  if (useView.getState().mode !== 'embedded') setTimeout(keepOffline, OFFLINE_DELAY_MS);
}

void start(document.getElementById('root') ?? document.body);
