import { VIEWS } from '../views/registry';

// Importing this module loads the views that the app loads on demand, so that a test can paint them at once.
for (const view of VIEWS) await view.load?.();
