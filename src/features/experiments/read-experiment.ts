import * as v from 'valibot';
import { COUNT, DEFAULT_OPTIONS } from '../../algorithms/params';
import { TIE_RULES } from '../../algorithms/ties';
import type { Graph } from '../../graph/graph';
import type { DocumentKind } from '../../lab/persistence/entry';
import { changeScreen } from '../../lab/screen';
import type { State } from '../../lab/state';
import { experiment, type Line, MOST_SEEDS, planFor, type TieSetting } from './table';

const Result = v.looseObject({
  algorithm: v.string(),
  value: v.number(),
  findings: v.array(v.looseObject({ kind: v.string() })),
});

/** Version 2 has added `ties`. */
const Stored = v.object({
  version: v.picklist([1, 2]),
  chosen: v.array(v.string()),
  ties: v.optional(
    v.object({
      rule: v.picklist(TIE_RULES),
      seed: COUNT,
      seedCount: v.pipe(COUNT, v.minValue(1), v.maxValue(MOST_SEEDS)),
    }),
  ),
  timeLimit: v.number(),
  lines: v.array(
    v.looseObject({
      name: v.string(),
      identity: v.string(),
      cells: v.record(v.string(), v.looseObject({ result: v.optional(Result), timeLimit: v.number() })),
    }),
  ),
});

/** Lists of vertices and of probabilities are typed arrays in memory, and plain ones in JSON. */
const TYPED = new Set(['ordering', 'offsets', 'targets']);
const fromJson = (text: string): unknown =>
  JSON.parse(text, (key, item: unknown) =>
    !Array.isArray(item)
      ? item
      : key === 'values'
        ? Float64Array.from(item)
        : TYPED.has(key)
          ? Int32Array.from(item)
          : item,
  );

/**
 * Version 1 used the ties of the stepper, and kept only their fingerprints in the keys of its cells. This finds
 * the ties under which it has the most cells. Those of the stepper win a draw.
 */
function tiesOfCells(state: State, lines: readonly Line[]): TieSetting {
  const { settings } = state.workspace;
  const candidates = [settings.seed, DEFAULT_OPTIONS.seed].flatMap((seed) =>
    [settings.ties, ...TIE_RULES].map((rule) => ({ rule, seed, seedCount: 1 })),
  );
  const counts = candidates.map((ties) => {
    const keys = [...planFor(state, ties).keys.values()].flat();
    return lines.reduce((sum, { cells }) => sum + keys.filter((key) => cells[key]).length, 0);
  });
  return candidates[counts.indexOf(Math.max(...counts))];
}

export const readExperiment: DocumentKind['read'] = async (parts) => {
  const json = fromJson(parts.get('') ?? '');
  if (!v.is(Stored, json)) throw new Error('The experiment is damaged, or from a newer Treewidth Lab.');
  const lines = (json.lines as unknown as Line[]).map((line, id): Line => {
    const text = parts.get(String(id));
    if (text) return { ...line, id, graph: fromJson(text) as Graph };
    return {
      ...line,
      id,
      error:
        line.error ??
        (line.source ? undefined : 'This file had not been read when the page was closed. Add it again.'),
    };
  });
  return (lab, { id }, isAsked) => {
    const { chosen, timeLimit } = json;
    const ties = json.version === 1 ? tiesOfCells(lab.state, lines) : json.ties;
    experiment.set(lab, { id, lines, chosen, ties, timeLimit, isRunning: false });
    if (isAsked) changeScreen(lab, { dialog: undefined, tab: 'compare', section: 'experiments' });
  };
};
