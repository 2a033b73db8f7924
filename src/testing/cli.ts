import { spawnSync } from 'node:child_process';

/** Runs the built command line. `npm test` builds it first. */
export function cli(args: string[], input?: string | Buffer) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['bin/treewidth-lab.js', ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export const solveJson = (file: string, ...flags: string[]) =>
  JSON.parse(cli(['solve', file, '--json', ...flags]).stdout);

export const CASES = 'src/testing/cases';
