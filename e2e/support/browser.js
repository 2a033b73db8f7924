import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function runs(path) {
  try {
    execFileSync(path, ['--version'], { stdio: 'ignore', timeout: 20_000 });
    return true;
  } catch {
    return false;
  }
}

/** The first of these programs on the PATH that starts. A launcher for a missing snap does not. */
export const onPath = (names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path) && runs(path));

/** The Chromium inside an npm package, with the libraries that it ships if the machine lacks them. */
async function packaged() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { default: bundle } = await import('@sparticuz/chromium');
  const path = await bundle.executablePath();
  if (runs(path)) return path;
  const entry = createRequire(import.meta.url).resolve('@sparticuz/chromium');
  const folder = join(tmpdir(), 'treewidth-lab-browser');
  const archive = brotliDecompressSync(readFileSync(join(dirname(entry), '../../bin/al2023.tar.br')));
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  process.env.LD_LIBRARY_PATH = [join(folder, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  return runs(path) ? path : undefined;
}

function downloaded() {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  if (!existsSync(chromium.executablePath()))
    execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
  return chromium.executablePath();
}

/** A Chromium to test in. The answer is kept in the setting, so that child processes need not look again. */
export async function findBrowser() {
  process.env.TREEWIDTH_BROWSER ||=
    onPath(NAMES) ?? PLACES.find(existsSync) ?? (await packaged()) ?? downloaded();
  return process.env.TREEWIDTH_BROWSER;
}

export const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-background-networking',
  '--disable-component-update',
];
