import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { expect } from '@playwright/test';

const isInstalled = (name: string) =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));

/** Safari's engine, as Linux distributions build it. It has no headless mode, so it needs a virtual screen. */
export const hasWebKit = isInstalled('WebKitWebDriver') && isInstalled('xvfb-run');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKit, and gives the few WebDriver commands that the smoke test needs. */
export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x900x24', 'WebKitWebDriver', `--port=${port}`],
    {
      stdio: 'ignore',
      // In a process group of its own, so that the screen and the browser end with it.
      detached: true,
    },
  );
  const close = async () => void process.kill(-driver.pid!);
  const send = async (path: string, body?: object) => {
    const response = await fetch(
      `http://127.0.0.1:${port}/${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  };
  try {
    await expect(() => send('status')).toPass({ timeout: 60_000 });
    const session = `session/${(await send('session', { capabilities: {} })).sessionId}`;
    await send(`${session}/window/rect`, { width: 1280, height: 800 });
    return {
      close,
      goto: (url: string) => send(`${session}/url`, { url }),
      evaluate: (expression: string) =>
        send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      async click(selector: string) {
        const [element] = Object.values<string>(
          await send(`${session}/element`, { using: 'css selector', value: selector }),
        );
        await send(`${session}/element/${element}/click`, {});
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}
