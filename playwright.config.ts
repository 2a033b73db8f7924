import { defineConfig } from '@playwright/test';
import { BROWSER_FLAGS, findBrowser } from './e2e/support/browser.js';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    serviceWorkers: 'block',
    launchOptions: { executablePath: await findBrowser(), args: BROWSER_FLAGS },
  },
});
