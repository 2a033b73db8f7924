// The claim that a census through the command line is right, quick, and needs no more memory for more graphs.
import { execFileSync, spawnSync } from 'node:child_process';
import { countsByValue, EIGHT_VERTICES } from '../src/testing/census';
import { median, report, timed } from './support';

const ROUNDS = 3;
/** Makes the command print its peak memory in kB as it ends. On Linux, `maxRSS` would start at its parent's. */
const PRINT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak', process.platform === 'linux'
    ? /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS));`)}`;

function run(input: string, flags: string[]) {
  const command = ['bin/treewidth-lab.js', 'solve', '-', '--graph', 'all', '--csv', ...flags];
  const [ms, { status, stdout, stderr }] = timed(() =>
    spawnSync(process.execPath, ['--import', PRINT_PEAK, ...command], {
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    }),
  );
  if (status !== 0) throw new Error(stderr);
  return { ms, csv: stdout, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

export function census() {
  const all = execFileSync('nauty-geng', ['-q', '8'], { encoding: 'utf8' });
  const lines = all.trim().split('\n');
  const one = `${lines[lines.length >> 1]}\n`;
  for (const flags of [['--algorithm', 'exact'], []]) {
    const title = flags[1] ?? 'the default algorithms';
    const rounds = Array.from({ length: ROUNDS }, () => [run(one, flags), run(all, flags)]);
    const [oneMs, allMs] = [0, 1].map((i) => median(rounds.map((round) => round[i].ms)));
    const { csv, megabytes } = rounds[0][1];
    if (flags.length > 0) {
      const counts = countsByValue(csv);
      console.log(`${lines.length} graphs by treewidth: ${counts.join(', ')}`);
      report(
        'counts that differ from OEIS A263294',
        EIGHT_VERTICES.filter((count, k) => count !== counts[k]).length,
        '≤',
        0,
      );
    }
    report(
      `${title}: ${allMs.toFixed(0)} ms against ${oneMs.toFixed(0)} ms for one graph`,
      allMs / oneMs,
      '≤',
      30,
      ' times',
    );
    const tenfold = run(all.repeat(10), flags).megabytes;
    report(
      `${title}: ${tenfold.toFixed(0)} MB for ten times the graphs, against ${megabytes.toFixed(0)} MB`,
      tenfold / megabytes,
      '≤',
      2,
      ' times',
    );
  }
}
