import '@fontsource-variable/inter/wght.css';
import './styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FONT } from '../picture/palette';
import { followWithResults } from '../state/results';
import { followWithRun } from '../state/run';
import { App } from './shell/App';
import { listenForKeys } from './shell/keys';
import { followTheme } from './shell/theme';

const MOST_FONT_WAIT_MS = 1500;

async function start(root: HTMLElement): Promise<void> {
  followTheme();
  followWithResults();
  followWithRun();
  listenForKeys();
  // A canvas does not redraw when a font arrives.
  const waited = new Promise((resolve) => setTimeout(resolve, MOST_FONT_WAIT_MS));
  await Promise.race([document.fonts.load(`16px ${FONT}`).catch(() => []), waited]);
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

void start(document.getElementById('root') ?? document.body);
