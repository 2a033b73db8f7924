import { findingOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import type { Lab } from '../../lab/lab';
import { chore, whileOpening } from '../../lab/notices';
import { explore } from '../../lab/screen';
import { adoptResult } from '../../lab/solvers';
import { openWorkspace } from '../../lab/workspace';
import type { Row } from './row';
import { experiment } from './table';

/** Opens a row's graph in the stepper, on the very run that gave one of its results. */
export function openCell(
  lab: Lab,
  { id, name, graph, results, isGuessed }: Row,
  algorithm: string,
): Promise<void> {
  const [{ source }, result] = [experiment.of(lab.state).lines[id], results[algorithm]];
  return chore(lab, whileOpening(name), async ({ run }) => {
    if (!graph) return;
    const positions =
      source && 'recipe' in source
        ? (await run('generate', source.recipe)).positions
        : await run('layout', { graph });
    const start = graph.names[findingOf(result, 'starts')?.start ?? -1];
    lab.batch(() => {
      openWorkspace(lab, {
        title: name,
        origin: 'file',
        drawing: { graph, positions },
        fields: { isGuessed },
        settings: { algorithm, start, from: undefined },
      });
      if (result && algorithmById(algorithm).openEnded) adoptResult(lab, result);
      explore(lab);
    });
  });
}
