import { algorithmById } from '../algorithms/registry';
import type { Row } from '../experiments/row';
import { urgent } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import { chore } from './chores';
import { originOf } from './experiments';
import { opening } from './open';
import { adoptResult } from './results';
import { useView } from './view';
import { openWorkspace } from './workspace';

/** Opens a row's graph in the stepper, on the very run that gave one of its results. */
export function openCell({ id, name, graph, results }: Row, algorithm: string): Promise<void> {
  const [origin, result] = [originOf(id), results[algorithm]];
  return chore(opening(name), async (signal) => {
    if (!graph || !origin) return;
    const positions =
      'recipe' in origin
        ? (await pool.run('generate', origin.recipe, { signal, urgent })).positions
        : await pool.run('layout', { graph }, { signal, urgent });
    const start = result?.start === undefined ? undefined : graph.names[result.start];
    openWorkspace({
      title: name,
      drawing: { graph, positions },
      settings: { algorithm, start, from: undefined },
    });
    if (result && algorithmById(algorithm).openEnded) adoptResult(result);
    useView.setState({ tab: 'explore' });
  });
}
