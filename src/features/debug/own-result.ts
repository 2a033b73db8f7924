import { ownDecomposition } from '../../algorithms/own/decomposition';
import { ownOrdering } from '../../algorithms/own/ordering';
import type { Feature } from '../../lab/feature';
import type { Tools } from '../../lab/jobs';
import { notify } from '../../lab/notices';
import { isTrusted } from '../../lab/options';
import { explore } from '../../lab/screen';
import { graphIn } from '../../lab/state';
import { replaceWork } from '../../lab/workspace';

/** Reads an ordering or a `.td` file as a result for the current graph. Throws if it cannot be read. */
export async function openResult({ lab, run }: Tools<string>, content: string | Blob): Promise<void> {
  const graph = graphIn(lab.state);
  const { ordering, decomposition, warnings } = await run('readResult', { content, graph });
  const namesOf = (list: readonly number[]) => list.map((v) => graph.names[v]);
  lab.batch(() => {
    if (ordering) replaceWork(lab, { algorithm: ownOrdering.id, hand: namesOf(ordering) });
    if (decomposition)
      replaceWork(lab, {
        algorithm: ownDecomposition.id,
        given: { bags: decomposition.bags.map(namesOf), edges: decomposition.edges },
      });
    if (warnings.length > 0)
      notify(lab, { topic: 'open', kind: 'warning', title: 'Opened your result', details: warnings });
    explore(lab);
  });
}

/** Asks about the code of a workspace that has just been opened, unless the user has written it or agreed to it. */
export const foreignCodeFeature: Feature = {
  id: 'foreign code',
  settle(state, before) {
    const { id, settings } = state.workspace;
    const isForeign =
      id !== before.workspace.id && settings.code !== undefined && !isTrusted(state, settings.code);
    return isForeign ? { screen: { ...state.screen, dialog: 'heuristic' } } : undefined;
  },
};
