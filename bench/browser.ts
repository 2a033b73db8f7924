import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { App, host } from '../e2e/support/app';
import { BROWSER_FLAGS, findBrowser } from '../e2e/support/browser.js';
import { writeGr } from '../src/formats/pace';
import { generate } from '../src/gallery/generators';
import { range } from '../src/graph/graph';
import { seededRandom } from '../src/graph/random';
import { describeGraphSize } from '../src/graph/words';
import { CORPUS } from '../src/testing/corpus';
import { rowsOf } from './corpus';
import { median, report } from './support';

const FRAME_MS = 1000 / 60;
const LONG = { timeout: 600_000 };

export async function inBrowser(work: (app: App) => Promise<void>) {
  const { url, close } = await host();
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: BROWSER_FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(LONG.timeout);
    await page.goto(url);
    await work(new App(page));
  } finally {
    await browser.close();
    close();
  }
}

const recorded = ({ page }: App) =>
  page.waitForFunction(() => document.querySelector('.explanation')?.textContent);

async function openSettled(app: App, file: string) {
  await app.field('Open graph').setInputFiles(join(CORPUS, 'paper', file));
  await app.page.getByRole('heading', { name: file }).waitFor();
  await app.page.locator('[aria-label=Bounds][aria-busy=false]').waitFor();
  await recorded(app);
}

/** The time from each move of the slider until the frame that shows it has been painted, from a frame's start. */
const paintTimes = (app: App, steps: number[]) =>
  app.slider().evaluate(async (slider: HTMLInputElement, wanted) => {
    const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const times: number[] = [];
    for (const step of wanted) {
      await new Promise((resolve) => setTimeout(resolve, 60));
      await painted();
      const began = performance.now();
      Reflect.set(HTMLInputElement.prototype, 'value', step, slider);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await painted();
      times.push(performance.now() - began);
    }
    return times;
  }, steps);

async function heapOf({ page }: App, collected: boolean) {
  const session = await page.context().newCDPSession(page);
  if (collected) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + backingStorageSize) / 2 ** 20;
}

export const stepping = () =>
  rowsOf('paper-expected.csv').length > 0 &&
  inBrowser(async (app) => {
    let peak = 0;
    for (const file of ['anna.col', 'le450_15a.col']) {
      await openSettled(app, file);
      const views = file === 'anna.col' ? ['bags', 'outline', 'tracks'] : [undefined];
      for (const [id, view] of ['lex-m', 'mcs', 'msvs'].flatMap((one) =>
        views.map((other) => [one, other]),
      )) {
        await app.field('Algorithm').selectOption(id!);
        await recorded(app);
        if (view) {
          await app.slider().fill((await app.slider().getAttribute('max'))!);
          await app.field('View of the tree').selectOption(view);
        }
        const last = Number(await app.slider().getAttribute('max'));
        const random = seededRandom(1);
        const jumps = await paintTimes(app, [last, ...range(15).map(() => Math.floor(random() * last))]);
        const steps: number[] = [];
        for (const share of [0.1, 0.3, 0.5, 0.7, 0.9])
          steps.push(
            ...(
              await paintTimes(
                app,
                range(9).map((i) => Math.floor(share * last) + i),
              )
            ).slice(1),
          );
        report(
          `${file}, ${id}, ${view ?? 'default view'}: the median step (${median(steps).toFixed(0)} ms)`,
          median(steps) / FRAME_MS,
          '≤',
          2,
          ' frames',
        );
        report('  the slowest jump', Math.max(...jumps) / median(steps), '≤', 5, ' steps');
        peak = Math.max(peak, await heapOf(app, false));
      }
    }
    report("the page's heap, at its largest", peak, '≤', 300, ' MB');
  });

export const memory = () =>
  rowsOf('paper-expected.csv').length > 0 &&
  inBrowser(async (app) => {
    const change = async (count: number) => {
      for (let i = 0; i < count; i++) {
        const file = i % 2 ? 'anna.col' : 'queen9_9.col';
        await app.field('Open graph').setInputFiles(join(CORPUS, 'paper', file));
        await app.page.getByRole('heading', { name: file }).waitFor();
        await recorded(app);
        await app.button('Last step').click();
      }
      return heapOf(app, true);
    };
    // The first rounds fill the history of undos, which has a fixed length, and let the compiler settle.
    await change(50);
    const [before, after] = [await change(50), await change(50)];
    report(
      `the heap after 50 more changes of graph (${after.toFixed(1)} MB)`,
      after / before,
      '≤',
      1.05,
      '×',
    );
  });

export async function workers() {
  const files = rowsOf('paper-expected.csv').map(({ file }) => join(CORPUS, file));
  const times: number[] = [];
  for (const count of files.length > 0 ? [1, 2] : []) {
    await inBrowser(async (app) => {
      await app.tab('Compare');
      await app.button('Experiments').click();
      for (const name of ['Clique', 'Chromatic', 'MMD']) await app.field(name).uncheck();
      // The field is shown with the times of a table, so the table needs a graph first.
      await app.field('Add files').setInputFiles(files[0]);
      await app.button('Time').click();
      await app.field('Workers').fill(String(count));
      await app.field('Add files').setInputFiles(files.slice(1));
      const began = performance.now();
      await app.button('Run').click();
      // Polling by role is slow enough to take time from the workers.
      await app.page.waitForFunction(
        () => document.querySelector('[aria-label=Runs]')?.textContent.startsWith('All'),
        null,
        { polling: 100 },
      );
      times.push((performance.now() - began) / 1000);
    });
  }
  if (times.length > 0)
    report(
      `two workers (${times[1].toFixed(1)} s) against one (${times[0].toFixed(1)} s)`,
      times[0] / times[1],
      '≥',
      1.6,
      '×',
    );
}

/** The longest that the page stays deaf while graphs at the limits are opened, stopped, stepped and drawn. */
export const large = () =>
  inBrowser(async (app) => {
    const { page } = app;
    await page.evaluate(() =>
      new PerformanceObserver((list) =>
        list
          .getEntries()
          .forEach(({ duration }) => (window['longest'] = Math.max(window['longest'] ?? 0, duration))),
      ).observe({ type: 'longtask' }),
    );
    for (const k of [10, 130]) {
      const { graph } = generate({ generator: 'partial-k-tree', values: [10_000, k, 0.75], seed: 1 });
      const name = `large-${k}.gr`;
      const act = async (what: string, work: () => Promise<unknown>) => {
        await work();
        await page.waitForTimeout(700);
        const longest = await page.evaluate(() => [window['longest'] ?? 0, (window['longest'] = 0)][0]);
        report(
          `${describeGraphSize(graph)}: the longest pause in ${what}`,
          longest,
          '≤',
          what === 'opening' ? 525 : 1000,
          ' ms',
        );
      };
      const folder = mkdtempSync(join(tmpdir(), 'treewidth-bench-'));
      writeFileSync(join(folder, name), writeGr(graph));
      await act('opening', async () => {
        await app.field('Open graph').setInputFiles(join(folder, name));
        await page.getByRole('heading', { name }).waitFor();
      });
      rmSync(folder, { recursive: true });
      await act('recording', async () => {
        await app.field('Algorithm').selectOption('mcs');
        await app.button('Stop and use the best so far').click();
        await page.locator('.explanation p:not(:empty), .pane-cover[role=alert]').waitFor();
      });
      await act('stepping', async () => {
        for (const key of ['ArrowRight', 'ArrowRight', 'End', 'ArrowLeft', 'ArrowLeft'])
          await page.keyboard.press(key);
      });
      await act('drawing it', async () => {
        await app.button('Matrix').click();
        await page.keyboard.press('ArrowLeft');
      });
      await act('Compare', () => app.tab('Compare'));
      await app.tab('Explore');
    }
  });
