import { launch } from 'puppeteer-core';
import { expect, test } from './support/app';
import { onPath } from './support/browser.js';
import { hasWebKit, launchWebKit } from './support/webkit';

interface Driver {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
}

/** Uses the workers, both pictures, and a part that is loaded on demand. */
async function smokeTest(driver: Driver, url: string) {
  const sees = (name: string, text: string) =>
    expect
      .poll(() => driver.evaluate(`document.querySelector('[aria-label="${name}"]')?.textContent ?? ''`), {
        timeout: 60_000,
      })
      .toContain(text);
  await driver.goto(url);
  await driver.evaluate(
    `(window.errors = [], ['error', 'unhandledrejection'].forEach((type) => addEventListener(type, (event) => errors.push(String(event.message ?? event.reason)))))`,
  );
  await sees('Bounds', 'treewidth = 3, proved');
  await sees('Explanation', 'coloured region');
  await driver.click('[aria-label="Last step"]');
  await sees('Explanation', 'at most 3');
  await sees('Tree decomposition', '10 bags');
  await driver.click('#tab-lessons');
  await sees('Lesson', 'What a tree decomposition is');
  await driver.click('.contents button');
  await sees('Tree decomposition', '5 bags');
  expect(await driver.evaluate('errors')).toEqual([]);
}

test('it runs in Firefox', async ({ url }) => {
  const executablePath = process.env.TREEWIDTH_FIREFOX ?? onPath(['firefox', 'firefox-esr']);
  test.skip(!executablePath, 'Firefox is not installed.');
  const browser = await launch({ browser: 'firefox', executablePath, timeout: 90_000 });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 720 });
    await smokeTest(page, url);
  } finally {
    await browser.close();
  }
});

test('it runs in WebKit', async ({ url }) => {
  test.skip(!hasWebKit, 'WebKitWebDriver or xvfb-run is not installed.');
  const driver = await launchWebKit();
  try {
    await smokeTest(driver, url);
  } finally {
    await driver.close();
  }
});
