import { certifyChordality } from '../../algorithms/chordality/certificate';
import { eliminate } from '../../algorithms/elimination/eliminate';
import { EliminationGraph } from '../../algorithms/elimination/elimination-graph';
import { type Game, isCaught } from '../../algorithms/game/rules';
import { peel } from '../../algorithms/mmd';
import { Refinement } from '../../algorithms/msvs/refinement';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { independentSet } from '../../algorithms/problems/independent-set';
import { solveProblem } from '../../algorithms/problems/tables';
import { solve } from '../../algorithms/run';
import { treeFrom } from '../../algorithms/tree';
import type { Settings } from '../../formats/workspace/document';
import { bitsOf } from '../../graph/bits';
import { type TreeDecomposition, widthOf } from '../../graph/decomposition';
import {
  adjacent,
  createGraph,
  degree,
  type Edge,
  edgeCount,
  edges,
  edgesWithin,
  type Graph,
  vertexCount,
  vertices,
  withWeights,
} from '../../graph/graph';
import { Rows } from '../../graph/rows';
import { totalTableSize } from '../../graph/table-size';
import { describeFault, validate } from '../../graph/validate';
import type { VertexSets } from '../../graph/vertex-sets';
import { counted } from '../../graph/words';
import { mark, type Mark } from '../../trace/marks';
import { list, name, say, walk } from '../../trace/sentence';
import { type Marking, markSeparator, right, wrong } from '../predict/marking';
import { factOf } from './facts';
import { type Ground, ground } from './instances';
import { brambleExercise, completeMinorExercise } from './painted-exercises';
import { tableExercise } from './table-exercise';

export interface Answer {
  /** The vertices that the student has picked, or eliminated, in that order. */
  readonly picked: readonly number[];
  readonly given?: TreeDecomposition;
  readonly game?: Game;
  readonly painted?: VertexSets;
  /** What the student has typed into each row of a table. */
  readonly entries?: readonly string[];
}

export interface Exercise {
  /** How the answer is given: by eliminating vertices, by picking a set of them, by building bags, by painting sets, by playing, or by filling in a table. */
  readonly input: 'ordering' | 'set' | 'bags' | 'painting' | 'game' | 'table';
  /** What it is called where a lecturer chooses it. */
  readonly name: string;
  readonly ground: Ground;
  /** Why it has no answer on a graph, if it has none. */
  readonly faultOf?: (graph: Graph) => string | undefined;
  /** Whether a graph makes it worth doing: the thoughtless answers fail. */
  readonly isTelling: (graph: Graph) => boolean;
  /** Whether the run is the one that it asks about. Without it, only the algorithm matters. */
  isSetUp?(settings: Settings): boolean;
  /** The step whose table is left blank, and whether each entry in it is right. */
  readonly table?: {
    stepOn(graph: Graph): number;
    verdictsOn(graph: Graph, entries: readonly string[]): (boolean | undefined)[];
  };
  /** How a picked set looks on the graph. */
  show?(graph: Graph, picked: readonly number[]): Mark[];
  /** A figure to show on each vertex meanwhile. */
  readonly label?: { readonly term: string; of(graph: Graph, picked: readonly number[], v: number): number };
  mark(graph: Graph, answer: Answer): Marking;
}

const unfinished = (graph: Graph, picked: readonly number[]) =>
  picked.length < vertexCount(graph)
    ? wrong(say`Eliminate every vertex: ${vertexCount(graph) - picked.length} still to go.`)
    : undefined;

/** Each vertex of a partial ordering with the neighbours that it has when it goes, and the fill that it adds. */
function eliminationsOf(
  graph: Graph,
  picked: readonly number[],
): { v: number; around: number[]; fill: Edge[] }[] {
  const remaining = new EliminationGraph(graph);
  return picked.map((v) => {
    const entry = { v, around: remaining.neighbours(v), fill: remaining.missingAround(v) };
    remaining.eliminate(v);
    return entry;
  });
}

const isChordal = (graph: Graph) => !certifyChordality(graph).cycle;

/** Whether the vertices in their own order, and in the reverse, both pass a test of their eliminations. */
const bothWays = (graph: Graph, test: (entry: { around: number[]; fill: Edge[] }) => boolean) =>
  [vertices(graph), vertices(graph).reverse()].every((order) => eliminationsOf(graph, order).some(test));

const fillOfLexP = (graph: Graph) =>
  eliminationsOf(graph, [
    ...(findingOf(solve('lex-p', graph, DEFAULT_OPTIONS), 'ordering')?.ordering ?? []),
  ]).flatMap((entry) => entry.fill);

const withFill = (graph: Graph, fill: readonly Edge[]) =>
  createGraph(graph.names, [...edges(graph), ...fill]);

function needlessShare(graph: Graph): number {
  const fill = fillOfLexP(graph);
  return (
    fill.filter((_, i) => isChordal(withFill(graph, fill.toSpliced(i, 1)))).length / Math.max(1, fill.length)
  );
}

const largestIndependent = (graph: Graph) =>
  solveProblem(withWeights(graph, undefined), treeFrom(graph, undefined), independentSet(), false).size ?? 0;

const entriesBy = (graph: Graph, ordering: readonly number[]) =>
  Number(totalTableSize(graph, eliminate(graph, Int32Array.from(ordering))));

const leastSeparator = (graph: Graph) =>
  new Refinement(graph, { bags: [vertices(graph)], edges: [] }).nextCut()?.separator.length;

export const EXERCISES = {
  'optimal-decomposition': {
    input: 'bags',
    name: 'Build an optimal decomposition',
    ground: ground(0.8, 2, 3, 2),
    isTelling: (graph) => !isChordal(graph) && edgeCount(graph) > vertexCount(graph) + 1,
    mark(graph, { given = { bags: [], edges: [] } }) {
      const fault = validate(graph, given).at(0);
      if (fault) return wrong(say`${describeFault(graph, fault)}`);
      const [width, best] = [widthOf(given), factOf('treewidth', graph)];
      return width > best
        ? wrong(
            say`This is a tree decomposition, but its width is ${width}. Use smaller bags to reach ${best}.`,
          )
        : right(say`All three conditions hold, at width ${width}. None is narrower.`);
    },
  },

  'optimal-ordering': {
    input: 'ordering',
    name: 'Find an optimal ordering',
    ground: ground(0.85, 2, 3, 4, 3),
    isTelling: (graph) => bothWays(graph, ({ around }) => around.length > factOf('treewidth', graph)),
    mark(graph, { picked }) {
      const best = factOf('treewidth', graph);
      const wide = eliminationsOf(graph, picked).find(({ around }) => around.length > best);
      if (wide)
        return wrong(
          say`${name(wide.v)} had ${wide.around.length} neighbours left when it went, so the width is above ${best}. Undo, and take a vertex with fewer.`,
        );
      return (
        unfinished(graph, picked) ??
        right(say`No vertex had more than ${best} neighbours left, and no ordering does better.`)
      );
    },
  },

  'perfect-ordering': {
    input: 'ordering',
    name: 'Find a perfect ordering',
    ground: ground(0.8, 3, 4, 3),
    faultOf: (graph) => (isChordal(graph) ? undefined : 'it is not chordal'),
    isTelling: (graph) => bothWays(graph, ({ fill }) => fill.length > 0),
    mark(graph, { picked }) {
      const filling = eliminationsOf(graph, picked).find(({ fill }) => fill.length > 0);
      if (filling)
        return wrong(
          say`When ${name(filling.v)} went, its neighbours ${list(filling.fill[0])} were not adjacent. Undo, and take a vertex whose neighbours form a clique.`,
        );
      return (
        unfinished(graph, picked) ?? right(say`That needed no fill, which proves that the graph is chordal.`)
      );
    },
  },

  'needless-edge': {
    input: 'set',
    name: 'Find a needless fill edge',
    ground: ground(0.72, 3, 4, 3),
    faultOf: (graph) => (needlessShare(graph) > 0 ? undefined : 'LEX_P adds no needless edge to it'),
    isTelling: (graph) => needlessShare(graph) <= 1 / 3,
    show: (_, picked) => [mark('picked', picked)],
    mark(graph, { picked }) {
      const fill = fillOfLexP(graph);
      const others = fill.filter((edge) => !edge.every((v) => picked.includes(v)));
      if (picked.length !== 2 || others.length === fill.length)
        return wrong(say`Pick the two ends of one dashed edge.`);
      const { cycle } = certifyChordality(withFill(graph, others));
      return cycle
        ? {
            ...wrong(say`Without it, the cycle ${walk([...cycle, cycle[0]])} has no chord.`),
            marks: [{ kind: 'paths', paths: [[...cycle, cycle[0]]] }],
          }
        : right(say`The graph stays chordal without ${walk(picked)}, so this triangulation was not minimal.`);
    },
  },

  'minimum-separator': {
    input: 'set',
    name: 'Find a minimum separator',
    ground: ground(0.72, 4, 4, 4),
    faultOf: (graph) => (leastSeparator(graph) ? undefined : 'it is complete, or in pieces already'),
    isTelling: (graph) => vertices(graph).every((v) => degree(graph, v) > 2) && leastSeparator(graph) === 2,
    show(graph, picked) {
      const sets = new Rows(graph).componentsWithout(bitsOf(vertexCount(graph), vertices(graph)), picked);
      return picked.length > 0 ? [{ kind: 'components', sets }, mark('separator', picked)] : [];
    },
    mark(graph, { picked }) {
      const least = leastSeparator(graph) ?? 0;
      return markSeparator(new Rows(graph), vertices(graph), picked, least, 'the graph');
    },
  },

  'dense-subgraph': {
    input: 'set',
    name: 'Find a subgraph that proves a bound',
    ground: ground(0.55, 4, 4, 4),
    isTelling(graph) {
      const { bound, core } = peel(graph, DEFAULT_OPTIONS);
      return bound > 2 && core.length <= vertexCount(graph) - 4 && bound > factOf('clique.value', graph);
    },
    show: (_, picked) => [mark('picked', picked)],
    label: {
      term: 'picked neighbours',
      of: (graph, picked, v) => picked.filter((w) => adjacent(graph, v, w)).length,
    },
    mark(graph, { picked }) {
      if (picked.length === 0) return wrong(say`Pick some vertices first.`);
      const best = factOf('mmd.value', graph);
      const inside = (v: number) => picked.filter((w) => adjacent(graph, v, w)).length;
      const weak = picked.find((v) => inside(v) < best);
      if (weak !== undefined)
        return wrong(
          say`${name(weak)} has only ${counted(inside(weak), 'neighbour')} among those that you picked.`,
        );
      return right(
        say`Each has at least ${best} neighbours among the others, so the treewidth is at least ${best}.`,
      );
    },
  },

  'complete-minor': completeMinorExercise,

  'largest-bramble': brambleExercise,

  'catch-the-robber': {
    input: 'game',
    name: 'Catch the robber',
    ground: ground(0.85, 2, 3, 4, 3),
    isTelling: (graph) => factOf('treewidth', graph) > 2,
    mark(graph, { game }) {
      const count = factOf('treewidth', graph) + 1;
      return game?.side === 'enough-cops' && isCaught(graph, game.rounds, count)
        ? right(
            say`You caught the robber with ${counted(count, 'cop')}. With fewer, a robber who keeps to a bramble is never caught.`,
          )
        : wrong(say`The robber is still free. A cop must land on it when it has nowhere to run.`);
    },
  },

  'fill-table': tableExercise,

  'independent-set': {
    input: 'set',
    name: 'Find a largest independent set',
    ground: ground(0.75, 3, 4, 5, 4),
    faultOf: (graph) => (factOf('min-fill.value', graph) > 14 ? 'its tables would be too large' : undefined),
    isTelling: (graph) =>
      vertices(graph).reduce<number[]>(
        (taken, v) => (taken.some((w) => adjacent(graph, v, w)) ? taken : [...taken, v]),
        [],
      ).length < largestIndependent(graph),
    show: (_, picked) => [mark('picked', picked)],
    mark(graph, { picked }) {
      const [edge, best] = [edgesWithin(graph, picked).at(0), largestIndependent(graph)];
      if (edge)
        return {
          ...wrong(say`${list(edge)} are adjacent.`),
          marks: [{ kind: 'edges', edges: [edge], term: 'inside the set' }],
        };
      return picked.length < best
        ? wrong(say`This set is independent, but the tables found one of ${best}.`)
        : right(say`No row at the root is larger than ${best}.`);
    },
  },

  'small-tables': {
    input: 'ordering',
    name: 'Keep the tables small',
    ground: { ...ground(0.8, 2, 3, 2), hasStates: true },
    faultOf: (graph) => (graph.network ? undefined : 'it is no network'),
    isTelling: (graph) =>
      [vertices(graph), vertices(graph).reverse()].every(
        (order) => entriesBy(graph, order) > factOf('min-weight.tables', graph),
      ),
    mark(graph, { picked }) {
      const left = unfinished(graph, picked);
      if (left) return left;
      const [total, target] = [entriesBy(graph, picked), factOf('min-weight.tables', graph)];
      return total > target
        ? wrong(
            say`Your tables have ${total} entries, and ${target} can be done. Keep the variables with many states out of most bags.`,
          )
        : right(
            say`Your tables have ${total} entries. Always taking the smallest table next gives ${target}.`,
          );
    },
  },
} satisfies Record<string, Exercise>;

export type ExerciseId = keyof typeof EXERCISES;
