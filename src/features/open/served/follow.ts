import type { Served } from '../../../formats/served';
import type { Settings } from '../../../formats/workspace/document';
import type { Graph } from '../../../graph/graph';
import { messageOf, shorten } from '../../../graph/words';
import type { Lab } from '../../../lab/lab';
import { runOperation, notify, whileOpening } from '../../../lab/notices';
import { areSame, graphIn, type Open } from '../../../lab/state';
import { changeSettings } from '../../../lab/workspace';
import { openResult } from '../../../lab/user-result';
import { openInput } from '../open';
import { fetchServed } from './fetch-served';
import { heuristicFollower } from './heuristic';

const PAUSE_MS = 300;

const fetched = async (path: string): Promise<Blob> => (await fetchServed(path)).blob();

/** Puts the file's result into the workspace, and takes it out again when the file no longer holds it. */
function resultSlot(lab: Lab) {
  let shown: { workspace: string; change: Partial<Settings>; before: string } | undefined;

  function withdraw(): void {
    const { id, settings } = lab.state.workspace;
    // What the user has changed by hand since then is their own work.
    const key = shown?.change.given ? 'given' : 'hand';
    if (shown?.workspace === id && settings[key] === shown.change[key]) {
      const { change, before } = shown;
      changeSettings(lab, {
        [key]: undefined,
        ...(settings.algorithm === change.algorithm && { algorithm: before }),
      });
    }
    shown = undefined;
  }

  function put(_: Lab, change: Partial<Settings>): void {
    withdraw();
    const { id, settings } = lab.state.workspace;
    shown = { workspace: id, change, before: settings.algorithm };
    changeSettings(lab, change);
  }

  return { put, withdraw };
}

/** Opens the graph, the result and the heuristic, and again whenever one has changed and come to rest. */
export async function follow(lab: Lab, key: string, isWanted: () => boolean): Promise<void> {
  let [shown, seen]: (string | undefined)[][] = [[], []];
  let graph: Graph | undefined;
  // The file's graph as it was last drawn, with the user's moves. Its vertices keep their places in the next version.
  let opened: Open | undefined;
  const slot = resultSlot(lab);
  const followHeuristic = heuristicFollower(lab, key);
  try {
    for (let isFirst = true; isWanted(); isFirst = false) {
      const { files, format, isWatched, heuristic } = JSON.parse(await (await fetched(key)).text()) as Served;
      const stamps = files.map(({ stamp }) => stamp);
      const [{ name }, result] = files;
      const wait = () => {
        slot.withdraw();
        if (graph && result)
          notify(lab, { topic: 'open', kind: 'news', title: `Waiting for ${shorten(result.name, 60)}` });
      };
      if (lab.state.workspace.id === opened?.id) opened = lab.state.workspace;
      const hasChanged = !areSame(stamps, shown);
      if (hasChanged && (isFirst || areSame(stamps, seen))) {
        // The user may have gone on to another graph, which the result is not for.
        if (stamps[0] && (stamps[0] !== shown[0] || graph !== graphIn(lab.state))) {
          const before = graphIn(lab.state);
          const input = { content: await fetched(`${key}/0`), fileName: name, format, index: 0 };
          await openInput(lab, name, input, { before: opened?.drawing });
          graph = graphIn(lab.state) === before ? undefined : graphIn(lab.state);
          if (graph) opened = lab.state.workspace;
        }
        if (graph && result?.stamp)
          await runOperation(lab, whileOpening(result.name), (tools) =>
            fetched(`${key}/1`)
              .then((content) =>
                isWatched && content.size === 0 ? wait() : openResult(tools, content, slot.put),
              )
              .catch((error: unknown) => {
                slot.withdraw();
                throw error;
              }),
          );
        else wait();
        shown = stamps;
      } else if (hasChanged && !areSame(seen, shown)) {
        // The file has changed twice in a row, so the solver is still writing it.
        wait();
      }
      if (heuristic) await followHeuristic(heuristic);
      if (!isWatched) return;
      seen = stamps;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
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
