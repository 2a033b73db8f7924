import '@fontsource-variable/inter/wght.css';
// The shared styles come first, so that a feature's rule wins over an equally specific shared rule.
import './ui/styles/index.css';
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
import { preferredTheme, applyTheme } from './ui/shell/theme';
import { Pool } from './workers/pool';
import TaskWorker from './worker?worker';

/** If two plugins want the same key or click, the earlier one in this list gets it. Slots are filled in this order. */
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

/** The longest time that the first render waits for the font and for the user's stored work. */
const MAX_STARTUP_WAIT_MS = 1500;

function createApp(): App {
  const storage = browserStorage();
  // With three cores or more, at least one core is left for the page.
  const workerCount = Math.max(2, Math.min(6, navigator.hardwareConcurrency - 1));
  const lab = createLab({
    pool: new Pool(() => new TaskWorker(), workerCount),
    storage,
    features: PLUGINS,
    screen: {
      theme: preferredTheme(storage),
      layout: /[&?]embed\b/.test(location.search + location.hash) ? 'embedded' : 'full',
    },
  });
  const autosave = new Autosave(lab, {
    saveToFile: { label: 'Save to a file', run: () => saveWorkspace(lab) },
    chooseWhatToDelete: { label: 'Choose what goes', run: () => showDialog(lab, 'my-graphs') },
    download,
  });
  return { lab, autosave, plugins: PLUGINS };
}

async function start(app: App): Promise<void> {
  applyTheme(app.lab.state.screen.theme);
  // Wait for the font, because a canvas is not redrawn when a font arrives. Wait for the stored work, so that the
  // default graph does not appear for a moment before the user's graph.
  const timeout = new Promise((resolve) => setTimeout(resolve, MAX_STARTUP_WAIT_MS));
  await Promise.race([
    Promise.all([document.fonts.load(`16px ${FONT}`).catch(() => []), resume(app)]),
    timeout,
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
