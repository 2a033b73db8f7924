import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { builder } from './features/builder';
import { compare } from './features/compare';
import { compute } from './features/compute';
import { critical } from './features/critical';
import { debug } from './features/debug';
import { draw } from './features/draw';
import { evidence } from './features/evidence';
import { experiments } from './features/experiments';
import { exporting } from './features/export';
import { game } from './features/game';
import { inspector } from './features/inspector';
import { lessons } from './features/lessons';
import { markers } from './features/markers';
import { offline } from './features/offline';
import { opening } from './features/open';
import { paint } from './features/paint';
import { predict } from './features/predict';
import { present } from './features/present';
import { remainder } from './features/remainder';
import { served } from './features/open/served';
import { steer } from './features/steer';
import { welcome } from './features/welcome';
import { Autosave } from './lab/persistence/autosave';
import { createLab } from './lab/lab';
import { showDialog } from './lab/screen';
import { FONT } from './picture/palette';
import { browserStorage } from './ui/browser-storage';
import { AppContext } from './ui/context';
import { download, saveWorkspace } from './ui/download';
import type { App, Plugin } from './ui/plugin';
import { shell } from './ui/shell';
import { resume } from './ui/shell/resume';
import { Shell } from './ui/shell/Shell';
import { preferredTheme, showTheme } from './ui/shell/theme';
import { Pool } from './workers/pool';
import './ui/styles/index.css';
import TaskWorker from './worker?worker';

/** Where two want the same key, click or place, the earlier has it. */
const PLUGINS: readonly Plugin[] = [
  opening,
  exporting,
  compare,
  experiments,
  evidence,
  paint,
  lessons,
  builder,
  predict,
  steer,
  markers,
  game,
  compute,
  critical,
  debug,
  remainder,
  inspector,
  draw,
  present,
  served,
  offline,
  welcome,
  shell,
];

const MOST_WAIT_MS = 1500;

function createApp(): App {
  const storage = browserStorage();
  const lab = createLab({
    pool: new Pool(() => new TaskWorker(), Math.max(2, Math.min(6, navigator.hardwareConcurrency - 1))),
    storage,
    features: PLUGINS,
    screen: {
      theme: preferredTheme(storage),
      layout: /[&?]embed\b/.test(location.search + location.hash) ? 'embedded' : 'full',
    },
  });
  const autosave = new Autosave(lab, {
    saveToFile: { label: 'Save to a file', run: () => saveWorkspace(lab) },
    chooseWhatGoes: { label: 'Choose what goes', run: () => showDialog(lab, 'my-graphs') },
    download,
  });
  return { lab, autosave, plugins: PLUGINS };
}

async function start(app: App): Promise<void> {
  showTheme(app.lab.state.screen.theme);
  // A canvas does not redraw when a font arrives, and the opening graph should not flash up before the user's.
  const waited = new Promise((resolve) => setTimeout(resolve, MOST_WAIT_MS));
  await Promise.race([
    Promise.all([document.fonts.load(`16px ${FONT}`).catch(() => []), resume(app)]),
    waited,
  ]);
  for (const plugin of app.plugins) plugin.start?.(app);
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <AppContext value={app}>
        <Shell />
      </AppContext>
    </StrictMode>,
  );
}

void start(createApp());
