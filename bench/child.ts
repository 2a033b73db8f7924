import { readFileSync } from 'node:fs';
import { DEFAULT_OPTIONS } from '../src/algorithms/params';
import { solve } from '../src/algorithms/run';
import { readGraph } from '../src/formats/read';
import { unpackLink } from '../src/formats/workspace/link';
import { readWorkspace } from '../src/formats/workspace/read';
import { messageOf } from '../src/graph/words';
import { readCorpusGraph } from '../src/testing/corpus';
import { timed } from './support';

const JOBS = {
  solveAll: (ids: string, ...files: string[]) =>
    files.map((file) => {
      const { graph } = readCorpusGraph(file);
      return ids.split(',').map((id) => {
        const { value, ms } = solve(id, graph, DEFAULT_OPTIONS);
        return { value, ms };
      });
    }),
  refuse(path: string) {
    try {
      if (path.endsWith('link')) readWorkspace(unpackLink(readFileSync(path, 'latin1')));
      else readGraph(readFileSync(path));
      return 'not refused';
    } catch (error) {
      return messageOf(error);
    }
  },
};

const [job, ...args] = process.argv.slice(2);
const [ms, value] = timed(() => JOBS[job](...args));
// On Linux, the peak that the system reports for a process starts at its parent's. This one does not.
const ownPeak =
  process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
console.log(
  JSON.stringify({ ms, value, megabytes: (ownPeak ? +ownPeak[1] : process.resourceUsage().maxRSS) / 1024 }),
);
