import * as v from 'valibot';
import { COUNT, DEFAULT_OPTIONS } from '../../algorithms/params';
import { TIE_RULES } from '../../algorithms/ties';
import type { Graph } from '../../graph/graph';
import type { DocumentKind } from '../../lab/persistence/entry';
import { changeScreen } from '../../lab/screen';
import type { State } from '../../lab/state';
import { experiment, MAX_SEEDS, planFor, type StoredLine, type TieSetting } from './experiment';

const StoredResult = v.looseObject({
  algorithm: v.string(),
  value: v.number(),
  findings: v.array(v.looseObject({ kind: v.string() })),
});

/** The stored table of an experiment. Version 2 added `ties`. */
const StoredExperiment = v.object({
  version: v.picklist([1, 2]),
  chosen: v.array(v.string()),
  ties: v.optional(
    v.object({
      rule: v.picklist(TIE_RULES),
      seed: COUNT,
      seedCount: v.pipe(COUNT, v.minValue(1), v.maxValue(MAX_SEEDS)),
    }),
  ),
  timeLimit: v.number(),
  lines: v.array(
    v.looseObject({
      name: v.string(),
      identity: v.string(),
      cells: v.record(v.string(), v.looseObject({ result: v.optional(StoredResult), timeLimit: v.number() })),
    }),
  ),
});

/** The keys of the lists of vertices. They are plain arrays in JSON, and `Int32Array`s in memory. */
const INT_ARRAY_KEYS = new Set(['ordering', 'offsets', 'targets']);
const fromJson = (text: string): unknown =>
  JSON.parse(text, (key, item: unknown) => {
    if (!Array.isArray(item)) return item;
    // The probabilities of a Bayesian network.
    if (key === 'values') return Float64Array.from(item);
    return INT_ARRAY_KEYS.has(key) ? Int32Array.from(item) : item;
  });

/**
 * Version 1 did not store its tie rule and seed. It used those of the stepper, and only a fingerprint of them is in the
 * key of each cell. This function tries the likely settings, and returns the one that matches the most cells. If
 * several match equally many, the stepper's current setting is preferred.
 */
function inferTies(state: State, lines: readonly StoredLine[]): TieSetting {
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
  if (!v.is(StoredExperiment, json))
    throw new Error('The experiment is damaged, or from a newer Treewidth Lab.');
  const lines = (json.lines as unknown as StoredLine[]).map((line, id): StoredLine => {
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
    const ties = json.version === 1 ? inferTies(lab.state, lines) : json.ties;
    experiment.set(lab, { id, lines, chosen, ties, timeLimit, isRunning: false });
    if (isAsked) changeScreen(lab, { dialog: undefined, tab: 'compare', section: 'experiments' });
  };
};
