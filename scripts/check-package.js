// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { BROWSER_FLAGS, findBrowser } from '../e2e/support/browser.js';

const scratch = mkdtempSync(join(tmpdir(), 'treewidth-lab-'));
const npm = (args, cwd) => execFileSync('npm', args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });

async function checkServing(command, cwd) {
  const server = spawn(command, ['--port', '0'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [greeting] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const [address] = /http:\S+/.exec(greeting);
    const page = await (await fetch(address)).text();
    const script = await fetch(new URL(/<script[^>]+src="([^"]+)"/.exec(page)[1], address));
    assert.match(page, /<title>Treewidth Lab/);
    assert.match(script.headers.get('content-type'), /javascript/);
    await script.arrayBuffer();
  } finally {
    server.kill();
  }
}

const USE = `import { readGraph, solve, validate } from 'treewidth-lab';
export async function use() {
  const graph = readGraph('a-b-c-d-e-a');
  const solution = await solve(graph, { timeLimit: 5 });
  return [solution.lower, solution.upper, validate(graph, solution).valid].join();
}
`;
const TYPED = `${USE}
export const names: readonly number[] = (await solve([[1, 2]])).ordering;
// @ts-expect-error A rule that does not exist.
await solve([[1, 2]], { ties: 'first' });
`;

async function checkLibrary(cwd) {
  const tool = (name, ...args) =>
    execFileSync(resolve('node_modules/.bin', name), args, { cwd, stdio: 'inherit' });
  writeFileSync(join(cwd, 'use.mjs'), USE);
  const script = "console.log(await (await import('./use.mjs')).use())";
  assert.equal(
    String(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd })),
    '2,2,true\n',
  );

  writeFileSync(join(cwd, 'typed.mts'), TYPED);
  tool('tsc', '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'typed.mts');

  writeFileSync(
    join(cwd, 'index.html'),
    `<script type="module">import { use } from './use.mjs'; use().then((text) => (document.title = text));</script>`,
  );
  tool('vite', 'build', '--logLevel', 'error');
  const [server, browser] = [
    await preview({ root: cwd, configFile: false, preview: { host: '127.0.0.1', port: 0 } }),
    await chromium.launch({ executablePath: await findBrowser(), args: BROWSER_FLAGS }),
  ];
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.waitForFunction(() => document.title === '2,2,true');
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

async function check(name, source) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  npm(['install', '--no-audit', '--no-fund', source], cwd);
  const command = join(cwd, 'node_modules', '.bin', 'treewidth-lab');
  const solved = JSON.parse(execFileSync(command, ['solve', '-', '--json'], { cwd, input: 'a-b-c-d-e-a' }));
  assert.deepEqual([solved.lower, solved.upper], [2, 2]);
  await checkServing(command, cwd);
  await checkLibrary(cwd);
  console.log(`Installed from ${name}: it solves, serves, and imports in Node and in a Vite build.`);
}

try {
  npm(['pack', '--loglevel', 'error', '--pack-destination', scratch]);
  await check('tarball', join(scratch, readdirSync(scratch)[0]));
  await check('git', `git+${pathToFileURL(process.cwd()).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
