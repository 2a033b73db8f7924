import { ownDecomposition } from '../../algorithms/own/decomposition';
import { USUAL_NAME } from '../../algorithms/own/heuristic';
import { ownOrdering } from '../../algorithms/own/ordering';
import type { Heuristic } from '../../algorithms/params';
import type { TreeDecomposition } from '../../graph/decomposition';
import type { Feature } from '../../lab/feature';
import type { Tools } from '../../lab/jobs';
import { dismiss, notify } from '../../lab/notices';
import { isTrusted } from '../../lab/options';
import { explore } from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { changeSettings, replaceWork } from '../../lab/workspace';

/**
 * Reads an ordering or a decomposition as a result for the current graph. Throws if it cannot be read. An earlier
 * result stays in My graphs, unless `keep` does something else.
 */
export async function openResult(
  { lab, run }: Tools<string>,
  content: string | Blob,
  keep = replaceWork,
): Promise<void> {
  const graph = graphIn(lab.state);
  const { ordering, decomposition, isJoined, warnings, other } = await run('readResult', { content, graph });
  const namesOf = (list: readonly number[]) => list.map((v) => graph.names[v]);
  const settingsOf = ({ bags, edges }: TreeDecomposition) => ({
    algorithm: ownDecomposition.id,
    given: { bags: bags.map(namesOf), edges, ...(isJoined && { isJoined }) },
  });
  const take = (tree: TreeDecomposition) =>
    lab.batch(() => {
      if (graphIn(lab.state) === graph) changeSettings(lab, settingsOf(tree));
      dismiss(lab, 'open');
    });
  lab.batch(() => {
    if (ordering) keep(lab, { algorithm: ownOrdering.id, hand: namesOf(ordering) });
    if (decomposition) keep(lab, settingsOf(decomposition));
    if (other)
      notify(lab, {
        topic: 'open',
        kind: 'warning',
        title: 'Are the vertices numbered differently?',
        details: [
          `Your result is invalid as it was read. With the vertices ${other.numbering}, it is valid.`,
          ...warnings,
        ],
        actions: [{ label: 'Read it that way', run: () => take(other.decomposition) }],
      });
    else if (warnings.length > 0)
      notify(lab, { topic: 'open', kind: 'warning', title: 'Opened your result', details: warnings });
    explore(lab);
  });
}

/** A heuristic that the workspace has brought, and that the user has neither written nor agreed to. */
export function foreignIn(state: State): Heuristic | undefined {
  const { code, heuristics = [] } = state.workspace.settings;
  return [...(code === undefined ? [] : [{ name: USUAL_NAME, code }]), ...heuristics].find(
    (one) => !isTrusted(state, one.code),
  );
}

/** Asks about the code of a workspace that has just been opened. */
export const foreignCodeFeature: Feature = {
  id: 'foreign code',
  settle: (state, before) =>
    state.workspace.id !== before.workspace.id && foreignIn(state)
      ? { screen: { ...state.screen, dialog: 'heuristic' } }
      : undefined,
};
