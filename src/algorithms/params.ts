import * as v from 'valibot';
import type { TreeDecomposition } from '../graph/decomposition';
import { ascending, type Graph } from '../graph/graph';
import { SHAPES } from '../graph/nice';
import { type Game, SIDES, withRounds } from './game/rules';
import type { Scorer } from './greedy/scorer';
import { TIE_RULES } from './ties';

/** Gives each name another, or a vertex. A name that it gives nothing for is left out. */
type Naming<T> = (names: readonly string[]) => T[];

/** A setting of a run that the user makes. Vertices are stored by name, so that it outlives an edit of the graph. */
interface Param<Stored, Value> {
  readonly schema: v.GenericSchema<unknown, Stored>;
  /** Whether it goes when the run is set up anew, when another graph is opened, or never. */
  readonly lasts: 'run' | 'graph' | 'always';
  /** It changes the steps on show, but not the algorithm's result. */
  readonly onlySteers?: true;
  /** The user has put work into it, which must not be lost. */
  readonly isWork?: true;
  resolve(stored: Stored, vertices: Naming<number>): Value;
  renamed?(stored: Stored, names: Naming<string>): Stored;
}

const param = <Stored, Value>(definition: Param<Stored, Value>) => definition;
const plain = <T>(schema: v.GenericSchema<unknown, T>, rest: Omit<Param<T, T>, 'schema' | 'resolve'>) =>
  param({ schema, resolve: (stored) => stored, ...rest });

export const MOST_COLOURS = 99;
export const SEARCH_SECONDS = [1, 10, 60, 600] as const;
export const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const HEURISTICS = v.pipe(v.array(v.object({ name: v.string(), code: v.string() })), v.readonly());
export type Heuristic = v.InferOutput<typeof HEURISTICS>[number];
const NAMES = v.pipe(v.array(v.string()), v.readonly());
const SHARE = v.pipe(v.number(), v.finite());
const SETS = v.pipe(v.array(NAMES), v.readonly());
const vertexList = {
  schema: NAMES,
  isWork: true,
  resolve: (names: readonly string[], vertices: Naming<number>): readonly number[] => vertices(names),
  renamed: (names: readonly string[], rename: Naming<string>) => rename(names),
} as const;
const paintedSets = param({
  schema: SETS,
  lasts: 'graph',
  isWork: true,
  resolve: (sets, vertices): readonly (readonly number[])[] =>
    sets.map((set) => vertices(set).sort(ascending)).filter((set) => set.length > 0),
  renamed: (sets, rename) => sets.map(rename),
});

/** Each setting, once. Files, links, jobs, renaming and the types of `Options` all follow from this table. */
export const PARAMS = {
  ties: plain(v.picklist(TIE_RULES), { lasts: 'always' }),
  seed: plain(COUNT, { lasts: 'always' }),
  /** A search's first vertex. Without it, every vertex is tried. */
  start: param({
    schema: v.string(),
    lasts: 'graph',
    onlySteers: true,
    resolve: (name, vertices) => vertices([name]).at(0),
    renamed: (name, rename) => rename([name])[0],
  }),
  /** The id of the heuristic whose decomposition is to be improved. Without it: the single bag. */
  from: plain(v.string(), { lasts: 'always' }),
  /** A last step shows the decomposition in this shape. */
  shape: plain(v.picklist(SHAPES), { lasts: 'graph', onlySteers: true }),
  /** The run's first picks, up to the last tie that the user broke. */
  choices: param({ ...vertexList, lasts: 'run', onlySteers: true }),
  /** The vertices that a greedy heuristic must eliminate whatever their scores, as pairs of a turn, from 0, and a vertex. */
  forced: param({
    schema: v.pipe(v.array(v.pipe(v.strictTuple([COUNT, v.string()]), v.readonly())), v.readonly()),
    lasts: 'run',
    onlySteers: true,
    isWork: true,
    resolve: (pairs, vertices): ReadonlyMap<number, number> =>
      new Map(pairs.flatMap(([turn, name]) => vertices([name]).map((vertex) => [turn, vertex] as const))),
    renamed: (pairs, rename) => pairs.map(([turn, name]) => [turn, rename([name])[0]] as const),
  }),
  /** The separators of its first splits. */
  cuts: param({
    schema: SETS,
    lasts: 'run',
    onlySteers: true,
    isWork: true,
    resolve: (sets, vertices): readonly (readonly number[])[] => sets.map(vertices),
    renamed: (sets, rename) => sets.map(rename),
  }),
  /** The user's own ordering, which may be unfinished. */
  hand: param({ ...vertexList, lasts: 'graph' }),
  /** The user's own decomposition, which may be invalid. */
  given: param({
    schema: v.pipe(
      v.object({
        bags: SETS,
        /** The user gave only the bags, and the tree is ours. */
        isJoined: v.optional(v.literal(true)),
        edges: v.pipe(v.array(v.pipe(v.strictTuple([COUNT, COUNT]), v.readonly())), v.readonly()),
        /** Where the user has put each bag, as shares of the board's width and height. */
        places: v.optional(v.array(v.object({ x: SHARE, y: SHARE }))),
      }),
      v.check(({ bags, edges }) => edges.flat().every((id) => id < bags.length)),
    ),
    lasts: 'graph',
    isWork: true,
    resolve: ({ bags, ...rest }, vertices): TreeDecomposition & { readonly isJoined?: true } => ({
      bags: bags.map((bag) => vertices(bag).sort(ascending)),
      ...rest,
    }),
    renamed: (given, rename) => ({ ...given, bags: given.bags.map(rename) }),
  }),
  /** The sets that the user has painted as a minor, and as a bramble. They may be at fault. */
  minor: paintedSets,
  bramble: paintedSets,
  /** The id of the heuristic whose decomposition a computation runs on. */
  tree: plain(v.string(), { lasts: 'graph' }),
  problem: plain(v.string(), { lasts: 'graph' }),
  colours: plain(v.pipe(COUNT, v.minValue(1), v.maxValue(MOST_COLOURS)), { lasts: 'graph' }),
  /** Set if dynamic programming also counts all solutions, beside finding a best one. */
  counts: plain(v.boolean(), { lasts: 'graph' }),
  /** Observed variables, each with the name of its state. */
  evidence: param({
    schema: v.pipe(v.array(v.pipe(v.strictTuple([v.string(), v.string()]), v.readonly())), v.readonly()),
    lasts: 'graph',
    resolve: (pairs, vertices): readonly (readonly [number, string])[] =>
      pairs.flatMap(([name, state]) => vertices([name]).map((vertex) => [vertex, state] as const)),
    renamed: (pairs, rename) => pairs.map(([name, state]) => [rename([name])[0], state] as const),
  }),
  /** Cops and robber so far. No vertex is the empty name. */
  game: param({
    schema: v.object({
      side: v.picklist(SIDES),
      rounds: v.pipe(
        v.array(v.pipe(v.strictTuple([v.string(), v.string(), v.string()]), v.readonly())),
        v.readonly(),
      ),
    }),
    lasts: 'graph',
    resolve: (game: Game<string>, vertices): Game => withRounds(game, (name) => vertices([name])[0] ?? -1),
    renamed: (game, rename) => withRounds(game, (name) => rename([name])[0]),
  }),
  /** The time limit of a run that searches while it is recorded. */
  searchSeconds: plain(v.picklist(SEARCH_SECONDS), { lasts: 'graph' }),
  /** The user's heuristic. */
  code: plain(v.string(), { lasts: 'always', isWork: true }),
  /** Named heuristics that came with the workspace. They go before the user's own of the same name. */
  heuristics: plain(HEURISTICS, { lasts: 'graph' }),
};

export type ParamName = keyof typeof PARAMS;
type Table = typeof PARAMS;
type WithTies<T extends Record<ParamName, unknown>> = Readonly<Pick<T, 'ties' | 'seed'> & Partial<T>>;

export type StoredParams = WithTies<{ [K in ParamName]: Parameters<Table[K]['resolve']>[0] }>;
type Params = WithTies<{ [K in ParamName]: ReturnType<Table[K]['resolve']> }>;

/** What the caller grants one run. None of it is stored. */
export interface Allowance {
  /** Seconds that an open-ended algorithm may take. */
  readonly timeLimit: number;
  /** Megabytes that the tables of an exhaustive search may take. */
  readonly memoryLimit: number;
  /** For a search that works on both bounds. */
  readonly known?: {
    /** Where it begins. */
    readonly lower?: number;
    readonly ordering?: Int32Array;
    /** The lower bound at which it may end. */
    readonly enough?: number;
    /** A lower bound from elsewhere. The search ends at that width, but is not steered by it, so its result is the same. */
    readonly proved?: number;
  };
  /** What runs the user's code, once a sandbox is loaded. */
  readonly scorer?: (graph: Graph, id: string) => Scorer | undefined;
  /** A search's share of the start vertices: from the first up to the second. */
  readonly starts?: readonly [number, number];
}

/** An algorithm is given only the parameters that it says it takes. */
export type Options<K extends ParamName = ParamName> = Pick<Params, K> & Allowance;

export const DEFAULT_OPTIONS: Options = { ties: 'lowest', seed: 1, timeLimit: 10, memoryLimit: 512 };

export const TIES = ['ties', 'seed', 'choices'] as const;
export type TieParam = (typeof TIES)[number];

const ENTRIES = Object.entries(PARAMS) as [ParamName, Param<unknown, unknown>][];

export const paramsThat = (test: (param: Param<unknown, unknown>) => unknown): ParamName[] =>
  ENTRIES.flatMap(([name, definition]) => (test(definition) ? name : []));

export const PARAM_SCHEMAS = Object.fromEntries(
  ENTRIES.map(([name, { schema }]) => [name, name in DEFAULT_OPTIONS ? schema : v.optional(schema)]),
);

function converted(
  stored: StoredParams,
  convert: (param: Param<unknown, unknown>, value: unknown) => unknown,
) {
  return Object.fromEntries(
    ENTRIES.flatMap(([name, definition]) =>
      stored[name] === undefined ? [] : [[name, convert(definition, stored[name])]],
    ),
  );
}

/** Names become vertices, and those that the graph no longer has are left out. */
export function resolveParams(stored: StoredParams, graph: Graph): Options {
  const index = new Map(graph.names.map((name, vertex) => [name, vertex]));
  const vertices = (names: readonly string[]) => [...new Set(names)].flatMap((name) => index.get(name) ?? []);
  return {
    ...DEFAULT_OPTIONS,
    ...converted(stored, (definition, value) => definition.resolve(value, vertices)),
  };
}

export function withVertexRenamed<S extends StoredParams>(stored: S, from: string, to: string): S {
  const rename = (names: readonly string[]) => names.map((name) => (name === from ? to : name));
  return {
    ...stored,
    ...converted(stored, (definition, value) => definition.renamed?.(value, rename) ?? value),
  };
}
