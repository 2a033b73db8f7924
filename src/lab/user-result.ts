import { ownDecomposition } from '../algorithms/own/decomposition';
import { ownOrdering } from '../algorithms/own/ordering';
import type { TreeDecomposition } from '../graph/decomposition';
import type { JobContext } from './jobs';
import { dismiss, notify } from './notices';
import { showExploreTab } from './screen';
import { graphIn } from './state';
import { changeSettings, replaceWork } from './workspace';

/**
 * Reads an ordering or a decomposition as a result for the current graph. Throws if it cannot be read. An earlier
 * result stays in My graphs, unless `keep` does something else.
 */
export async function openResult(
  { lab, run }: JobContext<string>,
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
    showExploreTab(lab);
  });
}
