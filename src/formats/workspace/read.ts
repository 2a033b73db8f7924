import * as v from 'valibot';
import { TIE_RULES } from '../../algorithms/ties';
import { adjacent, ascending, type Edge, graphFromEnds, range } from '../../graph/graph';
import { SHAPES } from '../../graph/nice';
import { checkDeclared } from '../builder';
import { InputError } from '../error';
import { parseJson } from '../json';
import type { Reader } from '../reader';
import { FORMAT, type Snapshot, VERSION } from './document';

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Checked in one sweep: a schema for each of two million entries would be slow. */
const numbers = (test: (value: number) => boolean) =>
  v.custom<number[]>(
    (list) =>
      Array.isArray(list) && list.length % 2 === 0 && list.every((x) => typeof x === 'number' && test(x)),
  );
const pairs = numbers((value) => Number.isInteger(value) && value >= 0);

const names = v.array(v.string());

const Envelope = v.object({ format: v.literal(FORMAT), version: v.pipe(count, v.minValue(1)) });

const Version1 = v.object({
  title: v.string(),
  settings: v.object({
    algorithm: v.string(),
    start: v.optional(v.string()),
    ties: v.picklist(TIE_RULES),
    seed: count,
    from: v.optional(v.string()),
    view: v.optional(v.picklist(['drawing', 'matrix'])),
    shape: v.optional(v.picklist(SHAPES)),
    choices: v.optional(names),
    cuts: v.optional(v.array(names)),
    hand: v.optional(names),
    given: v.optional(
      v.pipe(
        v.object({ bags: v.array(names), edges: v.array(v.strictTuple([count, count])) }),
        v.check(({ bags, edges }) => edges.flat().every((id) => id < bags.length)),
      ),
    ),
    code: v.optional(v.string()),
    lesson: v.optional(v.object({ id: v.string(), page: count })),
    rival: v.optional(
      v.object({ algorithm: v.string(), start: v.optional(v.string()), ties: v.picklist(TIE_RULES) }),
    ),
  }),
  step: count,
  debug: v.optional(v.object({ marksNeedless: v.boolean() })),
  found: v.optional(v.object({ ordering: v.array(count), finished: v.boolean() })),
  guessed: v.optional(
    v.object({
      format: v.string(),
      warnings: names,
      leftOut: v.array(
        v.object({ line: count, text: v.string(), reason: v.string(), warning: v.optional(v.string()) }),
      ),
      alternatives: v.array(
        v.object({ id: v.string(), description: v.string(), vertices: count, edges: count }),
      ),
      text: v.optional(v.string()),
      fileName: v.optional(v.string()),
      index: v.optional(count),
    }),
  ),
  vertices: v.array(v.pipe(v.string(), v.nonEmpty())),
  positions: numbers((value) => Math.abs(value) <= 1e9),
  edges: pairs,
  arcs: v.optional(pairs),
});

const damaged = (part: string) => new InputError(`the workspace is damaged in its field "${part}".`);

function checked<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success) throw damaged(v.getDotPath(result.issues[0]) ?? 'format');
  return result.output;
}

const inPairs = (list: readonly number[]) =>
  range(list.length / 2).map((i): Edge => [list[2 * i], list[2 * i + 1]]);

export function readWorkspace(text: string): Snapshot {
  const json = parseJson(text);
  const { version } = checked(Envelope, json);
  if (version > VERSION)
    throw new InputError(
      `this workspace has version ${version}, from a newer Treewidth Lab. This one reads up to version ${VERSION}.`,
    );
  const { vertices, positions, edges, arcs, ...rest } = checked(Version1, json);
  checkDeclared(vertices.length, edges.length / 2);
  if (new Set(vertices).size < vertices.length) throw damaged('vertices');
  if (positions.length !== 2 * vertices.length) throw damaged('positions');
  if (edges.some((end) => end >= vertices.length)) throw damaged('edges');
  if (rest.found && String(rest.found.ordering.toSorted(ascending)) !== String(range(vertices.length)))
    throw damaged('found');
  const graph = graphFromEnds(vertices, edges);
  const network = arcs && { arcs: inPairs(arcs) };
  if (network?.arcs.some((arc) => !adjacent(graph, ...arc))) throw damaged('arcs');
  return {
    ...rest,
    drawing: { graph: { ...graph, ...network }, positions: inPairs(positions).map(([x, y]) => ({ x, y })) },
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
