import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, type Page, test as base } from '@playwright/test';
import sirv from 'sirv';
import { graphFromEnds } from '../../src/graph/graph';
import { cameraFor, GRAPH_FRAMING } from '../../src/picture/camera';
import { graphPicture } from '../../src/views/drawing/graph-picture';
import { PALETTES } from '../../src/picture/palette';
import { jitter } from './jitter';

export { expect };
export const CASES = 'src/testing/cases';
const JITTER = Number(process.env.TREEWIDTH_JITTER ?? 0);
const SUB_PATH = '/courses/graphs';

/** A plain static host with the built app under a sub-path, and nothing anywhere else. */
export async function host(folder = 'dist') {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    setTimeout(files, Math.random() * JITTER, request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}/`, close };
}

/** The app as a person meets it: by roles and names. */
export class App {
  constructor(readonly page: Page) {}

  status = (name: string) => this.page.getByRole('status', { name, exact: true });
  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  field = (name: string) => this.page.getByLabel(name, { exact: true });
  region = (name: string) => this.page.getByRole('region', { name, exact: true });
  tab = (name: string) => this.page.getByRole('tab', { name }).click();
  slider = () => this.page.getByRole('slider', { name: 'Step' });
  step = async () => Number(await this.slider().inputValue());
  expectSize = (size: string) => expect(this.region('Graph').getByText(size, { exact: true })).toBeVisible();

  async ready() {
    await expect(this.status('Explanation')).not.toHaveText('');
  }

  async leaveWelcome() {
    await this.page.keyboard.press('ArrowRight');
    await this.page.keyboard.press('ArrowLeft');
    await expect(this.region('Welcome')).toBeHidden();
    await expect(this.slider()).toHaveValue('0');
  }

  async choose(algorithm: string) {
    await this.field('Algorithm').selectOption(algorithm);
    await this.ready();
  }

  async open(path: string) {
    await this.field('Open graph').setInputFiles(path);
    await expect(this.page.getByRole('heading', { name: path.split('/').at(-1) })).toBeVisible();
    await this.ready();
  }

  async openText(name: string, text: string | Buffer) {
    await this.field('Open graph').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
    await expect(this.page.getByRole('heading', { name })).toBeVisible();
  }

  async paste(text: string) {
    await this.button('Paste').click();
    await this.field('Graph as text').fill(text);
    await this.button('Open').click();
    await expect(this.page.getByRole('heading', { name: 'Pasted graph' })).toBeVisible();
  }

  async example(title: string) {
    await this.button('Examples').click();
    await this.page.getByRole('dialog').getByRole('button', { name: title }).click();
    await this.ready();
  }

  async generate(family: string, values: Record<string, number> = {}) {
    await this.button('Examples').click();
    await this.button('Generate').click();
    await this.field('Family').selectOption(family);
    for (const [label, value] of Object.entries(values)) await this.field(label).fill(String(value));
    await this.button('Open').click();
    await expect(this.page.getByText(/^Opening /)).toBeHidden();
    await this.ready();
  }

  /** The file that a button, or some other act, downloads. */
  async download(act: string | (() => Promise<void>)) {
    const [file] = await Promise.all([
      this.page.waitForEvent('download', { timeout: 90_000 }),
      typeof act === 'string' ? this.button(act).click() : act(),
    ]);
    return readFileSync(await file.path());
  }

  async workspace() {
    return JSON.parse(String(await this.download(() => this.page.keyboard.press('Control+s'))));
  }

  async link() {
    await this.button('Share').click();
    const link = await this.field('Link').inputValue();
    await this.button('Close').click();
    return link;
  }

  async stepUntil(sentence: RegExp) {
    // Keys that come before the run count towards the step that it opens on.
    await expect(this.page.getByRole('dialog')).toBeHidden();
    await this.ready();
    for (let step = 0; step < 300; step++) {
      await this.page.keyboard.press('ArrowRight');
      if (sentence.test(await this.status('Explanation').innerText())) return;
    }
    throw new Error(`No step says ${sentence}.`);
  }

  /** Where a pane's picture is on the page, once it is at rest. */
  async stage(pane: string) {
    const stage = this.region(pane).locator('.stage');
    await expect(stage).toHaveAttribute('aria-busy', 'false');
    return (await stage.boundingBox())!;
  }

  /** A point of a pane's picture, given as shares of its width and height. */
  async spot(x: number, y: number, pane = 'Graph'): Promise<[number, number]> {
    const box = await this.stage(pane);
    return [box.x + x * box.width, box.y + y * box.height];
  }

  /** Where a vertex is on the page, from its saved position: the camera centres the drawing and fits it. */
  async vertex(name: string): Promise<[number, number]> {
    const { vertices, positions, edges } = await this.workspace();
    const drawing = {
      graph: graphFromEnds(vertices, edges),
      positions: vertices.map((_, v) => ({ x: positions[2 * v], y: positions[2 * v + 1] })),
    };
    const box = await this.stage('Graph');
    const { x, y, zoom } = cameraFor(
      graphPicture({ drawing, palette: PALETTES.light }),
      { w: box.width, h: box.height },
      GRAPH_FRAMING,
    );
    const at = drawing.positions[vertices.indexOf(name)];
    return [box.x + box.width / 2 + (at.x - x) * zoom, box.y + box.height / 2 + (at.y - y) * zoom];
  }

  /** Gives an ordering or a decomposition, under Debug. */
  async result(text: string) {
    if (await this.region('Debugger').isHidden()) await this.button('Debug').click();
    await this.button('Result').click();
    await this.field('Ordering or decomposition').fill(text);
    await this.button('Open').click();
    await expect(this.page.getByRole('dialog')).toBeHidden();
    await this.ready();
  }

  async drag(from: [number, number], to: [number, number]) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 5 });
    await this.page.mouse.up();
  }
}

/** Every test starts on the first step of the first graph, and fails if the page logs an error. */
export const test = base.extend<{ app: App; staysOnWelcome: boolean }, { url: string }>({
  staysOnWelcome: [false, { option: true }],
  url: [
    // Playwright reads a fixture's needs from this pattern.
    // oxlint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const { url, close } = await host();
      await use(url);
      close();
    },
    { scope: 'worker' },
  ],
  async context({ context }, use) {
    if (JITTER > 0) await context.addInitScript(jitter, JITTER);
    await use(context);
  },
  async app({ page, url, staysOnWelcome }, use) {
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(String(error.stack)));
    await page.goto(url);
    const app = new App(page);
    await app.ready();
    if (!staysOnWelcome) await app.leaveWelcome();
    await use(app);
    expect(errors).toEqual([]);
  },
});
