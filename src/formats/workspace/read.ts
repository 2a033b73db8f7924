import * as v from 'valibot';
import { COUNT, PARAM_SCHEMAS } from '../../algorithms/params';
import {
  adjacent,
  type Edge,
  type Graph,
  graphFromEnds,
  type Network,
  range,
  withWeights,
} from '../../graph/graph';
import { checkGraphSize } from '../builder';
import { InputError } from '../error';
import { parseJson } from '../json';
import type { Reader } from '../reader';
import {
  damagedFieldError,
  FORMAT,
  type Settings,
  SETTINGS_PREFIX,
  type Snapshot,
  VERSION,
} from './document';

/**
 * A schema for a flat list of pairs of numbers. One loop checks it, since a schema for each of two million entries
 * would be slow.
 */
const flatPairsSchema = (test: (value: number) => boolean) =>
  v.custom<number[]>(
    (list) =>
      Array.isArray(list) && list.length % 2 === 0 && list.every((x) => typeof x === 'number' && test(x)),
  );
const vertexPairsSchema = flatPairsSchema((value) => Number.isInteger(value) && value >= 0);

const Envelope = v.object({ format: v.literal(FORMAT), version: v.pipe(COUNT, v.minValue(1)) });

const SETTINGS = {
  algorithm: v.string(),
  ...PARAM_SCHEMAS,
  view: v.optional(v.string()),
  treeView: v.optional(v.string()),
  hidesEliminated: v.optional(v.boolean()),
  byIterations: v.optional(v.boolean()),
};

const Version1 = v.looseObject({
  ...Envelope.entries,
  title: v.string(),
  settings: v.looseObject(SETTINGS),
  step: COUNT,
  vertices: v.array(v.pipe(v.string(), v.nonEmpty())),
  positions: flatPairsSchema((value) => Math.abs(value) <= 1e9),
  edges: vertexPairsSchema,
  arcs: v.optional(vertexPairsSchema),
  // `parseJson` gives a very long whole number as a string.
  weights: v.optional(
    v.array(v.pipe(v.union([v.number(), v.pipe(v.string(), v.decimal())]), v.transform(Number), v.finite())),
  ),
  networkFault: v.optional(v.string()),
  network: v.optional(
    v.object({
      states: v.array(v.pipe(v.array(v.string()), v.nonEmpty())),
      factors: v.array(
        v.object({
          scope: v.array(COUNT),
          values: v.custom<number[]>(
            (list) => Array.isArray(list) && list.every((x) => typeof x === 'number' && x >= 0),
          ),
        }),
      ),
      fault: v.optional(v.string()),
    }),
  ),
});

function parseWith<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success) throw damagedFieldError(v.getDotPath(result.issues[0]) ?? 'format');
  return result.output;
}

const inPairs = (list: readonly number[]) =>
  range(list.length / 2).map((i): Edge => [list[2 * i], list[2 * i + 1]]);

/** Checks that each factor's scope is a clique of the graph, and that its table has the right size. */
function checkedNetwork(
  graph: Graph,
  stored: NonNullable<v.InferOutput<typeof Version1>['network']>,
): Network {
  const { states, factors } = stored;
  const isValidFactor = ({ scope, values }: (typeof factors)[number]) =>
    scope.every((a, i) => a < states.length && scope.slice(0, i).every((b) => adjacent(graph, a, b))) &&
    scope.reduce((product, a) => product * states[a].length, 1) === values.length;
  if (states.length !== graph.names.length || !factors.every(isValidFactor))
    throw damagedFieldError('network');
  return {
    ...stored,
    factors: factors.map(({ scope, values }) => ({ scope, values: Float64Array.from(values) })),
  };
}

export function readWorkspace(text: string): Snapshot {
  const json = parseJson(text);
  const { version } = parseWith(Envelope, json);
  if (version > VERSION)
    throw new InputError(
      `this workspace has version ${version}, from a newer Treewidth Lab. This app reads versions up to ${VERSION}. Update the app to open the workspace.`,
    );
  const stored = parseWith(Version1, json);
  const { title, step, vertices, positions, edges, arcs, weights, networkFault } = stored;
  checkGraphSize(vertices.length, edges.length / 2);
  if (new Set(vertices).size < vertices.length) throw damagedFieldError('vertices');
  if (positions.length !== 2 * vertices.length) throw damagedFieldError('positions');
  if (edges.some((end) => end >= vertices.length)) throw damagedFieldError('edges');
  if (weights && weights.length !== vertices.length) throw damagedFieldError('weights');
  const graph = withWeights(graphFromEnds(vertices, edges), weights);
  const directed = arcs && { arcs: inPairs(arcs) };
  const network = stored.network && { network: checkedNetwork(graph, stored.network) };
  if (directed?.arcs.some((arc) => !adjacent(graph, ...arc))) throw damagedFieldError('arcs');
  const settings = Object.entries(stored.settings);
  const isKnownSetting = ([key]: [string, unknown]) => Object.hasOwn(SETTINGS, key);
  // All keys that the schema does not know belong to features.
  const fields = [
    ...Object.entries(stored).filter(([key]) => !Object.hasOwn(Version1.entries, key)),
    ...settings
      .filter((entry) => !isKnownSetting(entry))
      .map(([key, value]) => [SETTINGS_PREFIX + key, value] as const),
  ];
  return {
    title,
    step,
    settings: Object.fromEntries(settings.filter(isKnownSetting)) as Settings,
    fields: Object.fromEntries(fields),
    drawing: {
      graph: { ...graph, ...directed, ...network, ...(networkFault && { networkFault }) },
      positions: inPairs(positions).map(([x, y]) => ({ x, y })),
    },
  };
}

export const workspace: Reader = {
  id: 'workspace',
  name: 'Treewidth Lab workspace',
  recognises: ({ text }) => /"format"\s*:\s*"treewidth-lab"/.test(text),
  read({ text }) {
    const snapshot = readWorkspace(text);
    return { ...snapshot.drawing, warnings: [], snapshot };
  },
};
