import { idOfHeuristic } from '../../../algorithms/own/heuristic';
import type { Heuristic } from '../../../algorithms/params';
import { NAMED_BY_USER_HEADER, type ServedFile } from '../../../formats/served';
import { compareNames, messageOf, shorten } from '../../../graph/words';
import { changeHeuristics, currentHeuristics, freeName } from '../../../lab/heuristics';
import type { Lab } from '../../../lab/lab';
import { dismiss, notify } from '../../../lab/notices';
import { trust } from '../../../lab/options';
import { seek } from '../../../lab/run';
import { showExploreTab } from '../../../lab/screen';
import { snapshotOf, stepOf } from '../../../lab/snapshot';
import { changeSettings } from '../../../lab/workspace';
import { fetchServed } from './fetch-served';

const TOPIC = 'served heuristic';

/** Naming a file on the command line is the user's agreement to run it. No other served code may run. */
async function fetchCode(key: string): Promise<string> {
  const response = await fetchServed(`${key}/heuristic`);
  if (!response.headers.has(NAMED_BY_USER_HEADER))
    throw new Error('The code does not come from the treewidth-lab command, so it was not run.');
  return response.text();
}

/**
 * Saves a version of the file among the user's heuristics, in place of the version `before`, and returns the saved
 * heuristic. If this replaces other code of the same name, that code is kept in the list of trusted code.
 */
function saveHeuristic(lab: Lab, file: Heuristic, before: Heuristic | undefined): Heuristic {
  const all = currentHeuristics(lab);
  // Unread code from a backup must not be replaced, because replaced code becomes trusted and may then run.
  const name = freeName(
    file.name,
    all.filter(({ isUnread }) => isUnread),
  );
  const replaced = all.find((other) => other.name === name);
  if (replaced && replaced.code !== file.code && replaced.code !== before?.code) trust(lab, replaced.code);
  const saved = { name, code: file.code };
  changeHeuristics(lab, (list) =>
    [...list.filter((other) => other.name !== name), saved].sort((a, b) => compareNames(a.name, b.name)),
  );
  return saved;
}

/** A saved workspace may bring an older version under the same name, which would run in place of the file's. */
function removeFromWorkspace(lab: Lab, name: string): void {
  const { heuristics = [] } = lab.state.workspace.settings;
  const others = heuristics.filter((other) => other.name !== name);
  if (others.length < heuristics.length) changeSettings(lab, { heuristics: others });
}

/**
 * Returns a function to call at each poll. It runs the file's code at the first call, and again when the file has
 * changed and its stamp is the same in two polls in a row.
 */
export function createHeuristicFollower(lab: Lab, key: string): (file: ServedFile) => Promise<void> {
  let previous: ServedFile | undefined;
  let loaded: ServedFile | undefined;
  let current: Heuristic | undefined;

  function show(file: Heuristic): void {
    const before = current;
    const step = stepOf(lab.state);
    current = saveHeuristic(lab, file, before);
    const { name } = current;
    removeFromWorkspace(lab, name);
    // The heuristic may already be in use, beside another run or as the start of MSVS. Then the same run stays shown.
    const isInUse = snapshotOf(lab).settings.heuristics?.some((other) => other.name === name);
    if (!before || !isInUse) changeSettings(lab, { algorithm: idOfHeuristic(name) });
    else seek(lab, step);
    if (!before) showExploreTab(lab);
    dismiss(lab, TOPIC);
  }

  return async (file) => {
    const isStable = !previous || previous.stamp === file.stamp;
    previous = file;
    if (!isStable || (loaded && loaded.stamp === file.stamp)) return;
    loaded = file;
    const shortName = shorten(file.name, 60);
    if (!file.stamp) return notify(lab, { topic: TOPIC, kind: 'news', title: `Waiting for ${shortName}` });
    try {
      const code = await fetchCode(key);
      lab.batch(() => show({ name: file.name, code }));
    } catch (error) {
      notify(lab, {
        topic: TOPIC,
        kind: 'error',
        title: `Could not open ${shortName}`,
        details: [messageOf(error)],
      });
    }
  };
}
