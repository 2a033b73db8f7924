// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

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

async function check(name, source) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  npm(['install', '--no-audit', '--no-fund', source], cwd);
  const command = join(cwd, 'node_modules', '.bin', 'treewidth-lab');
  const solved = JSON.parse(execFileSync(command, ['solve', '-', '--json'], { cwd, input: 'a-b-c-d-e-a' }));
  assert.deepEqual([solved.lower, solved.upper], [2, 2]);
  await checkServing(command, cwd);
  console.log(`Installed from ${name}: it solves and serves.`);
}

try {
  npm(['pack', '--loglevel', 'error', '--pack-destination', scratch]);
  await check('tarball', join(scratch, readdirSync(scratch)[0]));
  await check('git', `git+${pathToFileURL(process.cwd()).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
