import type { ServedListing } from '../../../formats/served';
import type { Settings } from '../../../formats/workspace/document';
import type { Graph } from '../../../graph/graph';
import { messageOf, shorten } from '../../../graph/words';
import type { Lab } from '../../../lab/lab';
import { notify } from '../../../lab/notices';
import { openingMessages, runOperation } from '../../../lab/operations';
import { areSame, graphIn, type OpenWorkspace } from '../../../lab/state';
import { openResult } from '../../../lab/user-result';
import { changeSettings } from '../../../lab/workspace';
import { openInput } from '../open';
import { fetchServed } from './fetch-served';
import { createHeuristicFollower } from './heuristic';

const POLL_INTERVAL_MS = 300;

const fetchBlob = async (path: string): Promise<Blob> => (await fetchServed(path)).blob();

/** `put` shows the result file's content in the workspace. `withdraw` removes it when the file no longer holds it. */
function createResultSlot(lab: Lab) {
  let shown: { workspaceId: string; change: Partial<Settings>; previousAlgorithm: string } | undefined;

  function withdraw(): void {
    const { id, settings } = lab.state.workspace;
    // If the user has changed the result since it was put there, it is the user's own work, and stays.
    const key = shown?.change.given ? 'given' : 'hand';
    if (shown?.workspaceId === id && settings[key] === shown.change[key]) {
      const { change, previousAlgorithm } = shown;
      changeSettings(lab, {
        [key]: undefined,
        ...(settings.algorithm === change.algorithm && { algorithm: previousAlgorithm }),
      });
    }
    shown = undefined;
  }

  function put(_: Lab, change: Partial<Settings>): void {
    withdraw();
    const { id, settings } = lab.state.workspace;
    shown = { workspaceId: id, change, previousAlgorithm: settings.algorithm };
    changeSettings(lab, change);
  }

  return { put, withdraw };
}

/**
 * Opens the served graph, result and heuristic. If the files are watched, this polls them while `isWanted`, and opens a
 * changed file again once its stamp is the same in two polls in a row. That avoids reading a half-written file.
 */
export async function follow(lab: Lab, key: string, isWanted: () => boolean): Promise<void> {
  // The files' stamps when they were last opened, and at the previous poll.
  let shownStamps: (string | undefined)[] = [];
  let previousStamps: (string | undefined)[] = [];
  // The graph that was read from the file. It is absent if the file could not be opened.
  let graph: Graph | undefined;
  // The file's graph as it was last drawn, with the user's moves. Its vertices keep their places in the next version.
  let opened: OpenWorkspace | undefined;
  const slot = createResultSlot(lab);
  const followHeuristic = createHeuristicFollower(lab, key);
  try {
    for (let isFirst = true; isWanted(); isFirst = false) {
      const { files, format, isWatched, heuristic } = JSON.parse(
        await (await fetchBlob(key)).text(),
      ) as ServedListing;
      const stamps = files.map(({ stamp }) => stamp);
      const [{ name }, result] = files;
      const waitForResult = () => {
        slot.withdraw();
        if (graph && result)
          notify(lab, { topic: 'open', kind: 'news', title: `Waiting for ${shorten(result.name, 60)}` });
      };
      if (lab.state.workspace.id === opened?.id) opened = lab.state.workspace;
      const hasChanged = !areSame(stamps, shownStamps);
      const isStable = isFirst || areSame(stamps, previousStamps);
      if (hasChanged && isStable) {
        // The user may have opened another graph. The result belongs to the file's graph, so that is opened again.
        const needsGraph = stamps[0] !== shownStamps[0] || graph !== graphIn(lab.state);
        if (stamps[0] && needsGraph) {
          const before = graphIn(lab.state);
          const input = { content: await fetchBlob(`${key}/0`), fileName: name, format, index: 0 };
          await openInput(lab, name, input, { before: opened?.drawing });
          graph = graphIn(lab.state) === before ? undefined : graphIn(lab.state);
          if (graph) opened = lab.state.workspace;
        }
        if (graph && result?.stamp)
          await runOperation(lab, openingMessages(result.name), (tools) =>
            fetchBlob(`${key}/1`)
              .then((content) =>
                isWatched && content.size === 0 ? waitForResult() : openResult(tools, content, slot.put),
              )
              .catch((error: unknown) => {
                slot.withdraw();
                throw error;
              }),
          );
        else waitForResult();
        shownStamps = stamps;
      } else if (hasChanged && !areSame(previousStamps, shownStamps)) {
        // The file has changed twice in a row, so the solver is still writing it.
        waitForResult();
      }
      if (heuristic) await followHeuristic(heuristic);
      if (!isWatched) return;
      previousStamps = stamps;
      await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL_MS));
    }
  } catch (error) {
    const cause =
      error instanceof TypeError
        ? 'The command has ended. Run it again to see further changes.'
        : messageOf(error);
    notify(lab, {
      topic: 'served',
      kind: 'warning',
      title: 'The files are no longer watched',
      details: [cause],
    });
  }
}
