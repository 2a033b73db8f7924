import * as v from 'valibot';
import type { TreeDecomposition } from '../graph/decomposition';
import { ascending, type Graph } from '../graph/graph';
import { TREE_SHAPES } from '../graph/nice';
import { type Game, mapGameVertices, SIDES } from './game/rules';
import type { Scorer } from './greedy/scorer';
import { TIE_RULES } from './ties';

/** Maps vertex names to new names, or to vertex numbers. A name that has no match is left out. */
type NameMapper<T> = (names: readonly string[]) => T[];

/**
 * A setting of a run that the user can change. Vertices are stored by name, so that the setting survives an edit of the
 * graph.
 */
interface Param<Stored, Value> {
  readonly schema: v.GenericSchema<unknown, Stored>;
  /**
   * When the value is cleared: when the run is set up again ('run'), when another graph is opened ('graph'), or never
   * ('always').
   */
  readonly lasts: 'run' | 'graph' | 'always';
  /** Set if it changes the steps that are shown, but not the algorithm's result. */
  readonly onlySteers?: true;
  /** Set if it holds the user's work, which must not be lost. */
  readonly isWork?: true;
  /** Turns the stored value into the value that an algorithm reads. */
  resolve(stored: Stored, vertices: NameMapper<number>): Value;
  /** Updates the stored value after a vertex is renamed. It is needed only if the value holds vertex names. */
  renamed?(stored: Stored, names: NameMapper<string>): Stored;
}

const param = <Stored, Value>(definition: Param<Stored, Value>) => definition;
/** A parameter that holds no vertices, so an algorithm reads it as it is stored. */
const plainParam = <T>(schema: v.GenericSchema<unknown, T>, rest: Omit<Param<T, T>, 'schema' | 'resolve'>) =>
  param({ schema, resolve: (stored) => stored, ...rest });

export const MAX_COLOURS = 99;
export const SEARCH_SECONDS = [1, 10, 60, 600] as const;
export const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const HEURISTICS = v.pipe(v.array(v.object({ name: v.string(), code: v.string() })), v.readonly());
export type Heuristic = v.InferOutput<typeof HEURISTICS>[number];
const NAMES = v.pipe(v.array(v.string()), v.readonly());
const FRACTION = v.pipe(v.number(), v.finite());
const SETS = v.pipe(v.array(NAMES), v.readonly());
const vertexList = {
  schema: NAMES,
  isWork: true,
  resolve: (names: readonly string[], vertices: NameMapper<number>): readonly number[] => vertices(names),
  renamed: (names: readonly string[], rename: NameMapper<string>) => rename(names),
} as const;
const paintedSets = param({
  schema: SETS,
  lasts: 'graph',
  isWork: true,
  resolve: (sets, vertices): readonly (readonly number[])[] =>
    sets.map((set) => vertices(set).sort(ascending)).filter((set) => set.length > 0),
  renamed: (sets, rename) => sets.map(rename),
});

/** Every setting of a run. Files, links, jobs, renaming and the type `Options` are all derived from this table. */
export const PARAMS = {
  ties: plainParam(v.picklist(TIE_RULES), { lasts: 'always' }),
  seed: plainParam(COUNT, { lasts: 'always' }),
  /** A search's first vertex. Without it, every vertex is tried. */
  start: param({
    schema: v.string(),
    lasts: 'graph',
    onlySteers: true,
    resolve: (name, vertices) => vertices([name]).at(0),
    renamed: (name, rename) => rename([name])[0],
  }),
  /**
   * The id of the heuristic whose decomposition MSVS improves. Without it, MSVS starts from one bag with all vertices.
   */
  from: plainParam(v.string(), { lasts: 'always' }),
  /** If this is set, an extra last step shows the decomposition in this shape. */
  shape: plainParam(v.picklist(TREE_SHAPES), { lasts: 'graph', onlySteers: true }),
  /** The run's first picks, up to the last tie that the user broke. */
  choices: param({ ...vertexList, lasts: 'run', onlySteers: true }),
  /**
   * The vertices that a greedy heuristic must eliminate regardless of their scores. Each pair is a turn, counted from
   * 0, and a vertex.
   */
  forced: param({
    schema: v.pipe(v.array(v.pipe(v.strictTuple([COUNT, v.string()]), v.readonly())), v.readonly()),
    lasts: 'run',
    onlySteers: true,
    isWork: true,
    resolve: (pairs, vertices): ReadonlyMap<number, number> =>
      new Map(pairs.flatMap(([turn, name]) => vertices([name]).map((vertex) => [turn, vertex] as const))),
    renamed: (pairs, rename) => pairs.map(([turn, name]) => [turn, rename([name])[0]] as const),
  }),
  /** The separators that the user has chosen for the first splits of MSVS. */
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
        /** Set if the user gave only the bags, and the app has joined them into a tree. */
        isJoined: v.optional(v.literal(true)),
        edges: v.pipe(v.array(v.pipe(v.strictTuple([COUNT, COUNT]), v.readonly())), v.readonly()),
        /** Where the user has put each bag, as fractions of the board's width and height. */
        places: v.optional(v.array(v.object({ x: FRACTION, y: FRACTION }))),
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
  /** The sets that the user has painted as a minor, and as a bramble. They may be invalid. */
  minor: paintedSets,
  bramble: paintedSets,
  /** The id of the heuristic whose decomposition a computation runs on. */
  tree: plainParam(v.string(), { lasts: 'graph' }),
  problem: plainParam(v.string(), { lasts: 'graph' }),
  colours: plainParam(v.pipe(COUNT, v.minValue(1), v.maxValue(MAX_COLOURS)), { lasts: 'graph' }),
  /** Set if dynamic programming also counts all solutions, beside finding a best one. */
  counts: plainParam(v.boolean(), { lasts: 'graph' }),
  /** Observed variables, each with the name of its state. */
  evidence: param({
    schema: v.pipe(v.array(v.pipe(v.strictTuple([v.string(), v.string()]), v.readonly())), v.readonly()),
    lasts: 'graph',
    resolve: (pairs, vertices): readonly (readonly [number, string])[] =>
      pairs.flatMap(([name, state]) => vertices([name]).map((vertex) => [vertex, state] as const)),
    renamed: (pairs, rename) => pairs.map(([name, state]) => [rename([name])[0], state] as const),
  }),
  /** The game of cops and robber so far. The empty name stands for "no vertex". */
  game: param({
    schema: v.object({
      side: v.picklist(SIDES),
      rounds: v.pipe(
        v.array(v.pipe(v.strictTuple([v.string(), v.string(), v.string()]), v.readonly())),
        v.readonly(),
      ),
    }),
    lasts: 'graph',
    resolve: (game: Game<string>, vertices): Game =>
      mapGameVertices(game, (name) => vertices([name])[0] ?? -1),
    renamed: (game, rename) => mapGameVertices(game, (name) => rename([name])[0]),
  }),
  /** The time limit of a run that searches while it is recorded. */
  searchSeconds: plainParam(v.picklist(SEARCH_SECONDS), { lasts: 'graph' }),
  /** The user's heuristic. */
  code: plainParam(v.string(), { lasts: 'always', isWork: true }),
  /**
   * Named heuristics that came with the workspace. They take precedence over the user's heuristics of the same name.
   */
  heuristics: plainParam(HEURISTICS, { lasts: 'graph' }),
};

export type ParamName = keyof typeof PARAMS;
type ParamTable = typeof PARAMS;
type WithTies<T extends Record<ParamName, unknown>> = Readonly<Pick<T, 'ties' | 'seed'> & Partial<T>>;

export type StoredParams = WithTies<{ [K in ParamName]: Parameters<ParamTable[K]['resolve']>[0] }>;
type Params = WithTies<{ [K in ParamName]: ReturnType<ParamTable[K]['resolve']> }>;

/** The limits and other inputs that the caller gives to one run. Unlike the parameters, they are never stored. */
export interface RuntimeOptions {
  /** Seconds that an open-ended algorithm may take. */
  readonly timeLimit: number;
  /** Megabytes that the tables of an exhaustive search may take. */
  readonly memoryLimit: number;
  /** What is already known, for a search that works on both bounds. */
  readonly known?: {
    /** The lower bound and the ordering that the search starts from. The search trusts this bound without a proof. */
    readonly lower?: number;
    readonly ordering?: Int32Array;
    /** The search may end as soon as its lower bound reaches this value. */
    readonly enough?: number;
    /**
     * A lower bound that was proved elsewhere. The search ends when it finds an ordering of this width. Unlike `lower`,
     * this bound does not steer the search, so the ordering is the same with or without it.
     */
    readonly proved?: number;
  };
  /** Gives the scorer that runs the user's heuristic with this id. It is set once the sandbox is loaded. */
  readonly scorer?: (graph: Graph, id: string) => Scorer | undefined;
  /** The range of start vertices that this run tries: from the first number up to, but not including, the second. */
  readonly starts?: readonly [number, number];
}

/** An algorithm is given only the parameters that it says it takes. */
export type Options<K extends ParamName = ParamName> = Pick<Params, K> & RuntimeOptions;

/** Do not add a new parameter here: that would make it required in stored files, and older files would not open. */
export const DEFAULT_OPTIONS: Options = { ties: 'lowest', seed: 1, timeLimit: 10, memoryLimit: 512 };

export const TIE_PARAMS = ['ties', 'seed', 'choices'] as const;
export type TieParam = (typeof TIE_PARAMS)[number];

const ENTRIES = Object.entries(PARAMS) as [ParamName, Param<unknown, unknown>][];

export const paramsThat = (test: (param: Param<unknown, unknown>) => unknown): ParamName[] =>
  ENTRIES.flatMap(([name, definition]) => (test(definition) ? name : []));

/** The parameters that tune a method and hold for any graph, such as the tie rule and the seed. */
export const TUNING_PARAMS = paramsThat(({ lasts, isWork }) => lasts === 'always' && !isWork);

export const PARAM_SCHEMAS = Object.fromEntries(
  ENTRIES.map(([name, { schema }]) => [name, name in DEFAULT_OPTIONS ? schema : v.optional(schema)]),
);

function convertParams(
  stored: StoredParams,
  convert: (param: Param<unknown, unknown>, value: unknown) => unknown,
) {
  return Object.fromEntries(
    ENTRIES.flatMap(([name, definition]) =>
      stored[name] === undefined ? [] : [[name, convert(definition, stored[name])]],
    ),
  );
}

/**
 * Turns stored parameters into options. Vertex names become numbers, and names that the graph no longer has are left
 * out.
 */
export function resolveParams(stored: StoredParams, graph: Graph): Options {
  const index = new Map(graph.names.map((name, vertex) => [name, vertex]));
  const vertices = (names: readonly string[]) => [...new Set(names)].flatMap((name) => index.get(name) ?? []);
  return {
    ...DEFAULT_OPTIONS,
    ...convertParams(stored, (definition, value) => definition.resolve(value, vertices)),
  };
}

export function withVertexRenamed<S extends StoredParams>(stored: S, from: string, to: string): S {
  const rename = (names: readonly string[]) => names.map((name) => (name === from ? to : name));
  return {
    ...stored,
    ...convertParams(stored, (definition, value) => definition.renamed?.(value, rename) ?? value),
  };
}
