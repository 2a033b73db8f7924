import { certifyChordality } from '../../algorithms/chordality/certificate';
import { EliminationGraph } from '../../algorithms/elimination/elimination-graph';
import { type Game, isCaught } from '../../algorithms/game/rules';
import { peel } from '../../algorithms/mmd';
import { Refinement } from '../../algorithms/msvs/refinement';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { independentSet } from '../../algorithms/problems/independent-set';
import { solveProblem } from '../../algorithms/problems/tables';
import { solve } from '../../algorithms/run';
import { decompositionOrDefault } from '../../algorithms/tree-computation';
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
import { SparseBitMatrix } from '../../graph/sparse-bit-matrix';
import { describeFault, validate } from '../../graph/validate';
import type { VertexSets } from '../../graph/vertex-sets';
import { formatVertexCount, pluralise } from '../../graph/words';
import { type Grade, gradeSeparator, right, wrong } from '../../lab/grading';
import { mark, type Mark } from '../../trace/marks';
import { list, name, say, set, walk } from '../../trace/sentence';
import { computeFact } from './facts';
import { brambleExercise, completeMinorExercise } from './painted-exercises';
import { type PracticeTemplate, rowsTemplate } from './practice-graphs';
import { doStatesMatter, totalEntriesOf } from './table-costs';
import { tableExercise } from './table-exercise';

export interface ExerciseAnswer {
  /** The vertices that the student has picked, or eliminated, in that order. */
  readonly picked: readonly number[];
  readonly given?: TreeDecomposition;
  readonly game?: Game;
  readonly minor?: VertexSets;
  readonly bramble?: VertexSets;
  /** What the student has typed into each row of a table. */
  readonly entries?: readonly string[];
}

/** What an answer is graded against. */
export interface GradingTarget {
  readonly treewidth: number;
  /** Set if the feedback on a wrong answer must not reveal the number to reach. */
  readonly hidesTarget?: boolean;
}

export interface Exercise {
  /**
   * How the student answers: by eliminating vertices, picking a set of vertices, building bags, painting sets, playing
   * the game, or filling in a table.
   */
  readonly input: 'ordering' | 'set' | 'bags' | 'painting' | 'game' | 'table';
  /** The name in the menu from which a lecturer sets homework. */
  readonly name: string;
  /** The task for homework that hides the number to reach. It is absent if the exercise has no such number. */
  readonly taskWithoutTarget?: string;
  readonly practiceTemplate: PracticeTemplate;
  /** The reason why the exercise cannot be done on this graph, or undefined if it can. */
  readonly whyUnsuitable?: (graph: Graph) => string | undefined;
  /** Whether the graph is worth practising on, which means that the naive answers are wrong. */
  readonly isInstructive: (graph: Graph, treewidthOf: (graph: Graph) => number) => boolean;
  /** Whether the settings give the run that the exercise asks about. By default, only the algorithm must match. */
  isSetUp?(settings: Settings): boolean;
  /** For a table exercise: the step whose table is left blank, and whether each typed entry is right. */
  readonly table?: {
    stepOn(graph: Graph): number;
    verdictsOn(graph: Graph, entries: readonly string[]): (boolean | undefined)[];
  };
  /** The marks that show the picked set on the graph. */
  marksOfPicked?(graph: Graph, picked: readonly number[]): Mark[];
  /** A number to show on each vertex while the student picks, and its name in the legend. */
  readonly label?: { readonly term: string; of(graph: Graph, picked: readonly number[], v: number): number };
  grade(graph: Graph, answer: ExerciseAnswer, target: GradingTarget): Grade;
}

/** The feedback for an ordering that still lacks vertices, or undefined if the ordering is complete. */
const feedbackIfUnfinished = (graph: Graph, picked: readonly number[]) =>
  picked.length < vertexCount(graph)
    ? wrong(
        say`Your ordering is not finished. You still have to eliminate ${formatVertexCount(vertexCount(graph) - picked.length)}.`,
      )
    : undefined;

/** Eliminates the picked vertices in order. Returns each vertex with its remaining neighbours and its fill edges. */
function eliminationsOf(
  graph: Graph,
  picked: readonly number[],
): { v: number; neighbours: number[]; fill: Edge[] }[] {
  const remaining = new EliminationGraph(graph);
  return picked.map((v) => {
    const entry = { v, neighbours: remaining.neighbours(v), fill: remaining.fillEdgesOf(v) };
    remaining.eliminate(v);
    return entry;
  });
}

const isChordal = (graph: Graph) => !certifyChordality(graph).cycle;

/** Whether both naive orderings, by index and in reverse, have an elimination that passes the test. */
const occursInBothNaiveOrderings = (
  graph: Graph,
  test: (entry: { neighbours: number[]; fill: Edge[] }) => boolean,
) => [vertices(graph), vertices(graph).reverse()].every((order) => eliminationsOf(graph, order).some(test));

const fillOfLexP = (graph: Graph) =>
  eliminationsOf(graph, [
    ...(findingOf(solve('lex-p', graph, DEFAULT_OPTIONS), 'ordering')?.ordering ?? []),
  ]).flatMap((entry) => entry.fill);

const withFill = (graph: Graph, fill: readonly Edge[]) =>
  createGraph(graph.names, [...edges(graph), ...fill]);

/** The fraction of LEX_P's fill edges that are needless: without such an edge, the graph is still chordal. */
function needlessFillFraction(graph: Graph): number {
  const fill = fillOfLexP(graph);
  return (
    fill.filter((_, i) => isChordal(withFill(graph, fill.toSpliced(i, 1)))).length / Math.max(1, fill.length)
  );
}

const maxIndependentSetSize = (graph: Graph) =>
  solveProblem(
    withWeights(graph, undefined),
    decompositionOrDefault(graph, undefined),
    independentSet(),
    false,
  ).size ?? 0;

const minSeparatorSize = (graph: Graph) =>
  new Refinement(graph, { bags: [vertices(graph)], edges: [] }).nextCut()?.separator.length;

export const EXERCISES = {
  'optimal-decomposition': {
    input: 'bags',
    name: 'Build an optimal decomposition',
    taskWithoutTarget: 'Build a tree decomposition of the smallest possible width for this graph.',
    practiceTemplate: rowsTemplate(0.8, 2, 3, 2),
    isInstructive: (graph) => !isChordal(graph) && edgeCount(graph) > vertexCount(graph) + 1,
    grade(graph, { given = { bags: [], edges: [] } }, { treewidth, hidesTarget }) {
      const fault = validate(graph, given).at(0);
      if (fault) return wrong(say`${describeFault(graph, fault)}`);
      const width = widthOf(given);
      return width > treewidth
        ? wrong(
            say`This is a tree decomposition, but its width is ${width}. ${hidesTarget ? 'A smaller width is possible.' : `For width ${treewidth}, no bag may have more than ${treewidth + 1} vertices.`}`,
          )
        : right(
            say`This is a tree decomposition of width ${width}, and no decomposition of this graph has a smaller width.`,
          );
    },
  },

  'optimal-ordering': {
    input: 'ordering',
    name: 'Find an optimal ordering',
    taskWithoutTarget: 'Eliminate all {vertices} vertices in an ordering of the smallest possible width.',
    practiceTemplate: rowsTemplate(0.85, 2, 3, 4, 3),
    isInstructive(graph, treewidthOf) {
      const treewidth = treewidthOf(graph);
      return occursInBothNaiveOrderings(graph, ({ neighbours }) => neighbours.length > treewidth);
    },
    grade(graph, { picked }, { treewidth, hidesTarget }) {
      const eliminations = eliminationsOf(graph, picked);
      const tooWide = eliminations.find(({ neighbours }) => neighbours.length > treewidth);
      // Naming the first vertex with too many neighbours would reveal the target width.
      if (tooWide && hidesTarget) {
        const width = Math.max(...eliminations.map(({ neighbours }) => neighbours.length));
        return (
          feedbackIfUnfinished(graph, picked) ??
          wrong(say`Your ordering has width ${width}. A smaller width is possible.`)
        );
      }
      if (tooWide)
        return wrong(
          say`${name(tooWide.v)} had ${tooWide.neighbours.length} neighbours left when you eliminated it, so the width is more than ${treewidth}. Undo that choice, and perhaps earlier ones.`,
        );
      return (
        feedbackIfUnfinished(graph, picked) ??
        right(
          say`No vertex had more than ${pluralise(treewidth, 'neighbour')} left when you eliminated it, so the width is ${treewidth}. No ordering has a smaller width.`,
        )
      );
    },
  },

  'perfect-ordering': {
    input: 'ordering',
    name: 'Find a perfect ordering',
    practiceTemplate: rowsTemplate(0.8, 3, 4, 3),
    whyUnsuitable: (graph) => (isChordal(graph) ? undefined : 'it is not chordal'),
    isInstructive: (graph) => occursInBothNaiveOrderings(graph, ({ fill }) => fill.length > 0),
    grade(graph, { picked }) {
      const firstWithFill = eliminationsOf(graph, picked).find(({ fill }) => fill.length > 0);
      if (firstWithFill)
        return wrong(
          say`When you eliminated ${name(firstWithFill.v)}, its neighbours ${list(firstWithFill.fill[0])} were not adjacent. Undo that choice, and take a vertex whose remaining neighbours are all adjacent.`,
        );
      return (
        feedbackIfUnfinished(graph, picked) ??
        right(say`Your ordering adds no fill edge, which proves that the graph is chordal.`)
      );
    },
  },

  'needless-edge': {
    input: 'set',
    name: 'Find a needless fill edge',
    practiceTemplate: rowsTemplate(0.72, 3, 4, 3),
    whyUnsuitable: (graph) =>
      needlessFillFraction(graph) > 0 ? undefined : 'LEX_P adds no needless edge to it',
    isInstructive: (graph) => needlessFillFraction(graph) <= 1 / 3,
    marksOfPicked: (_, picked) => [mark('picked', picked)],
    grade(graph, { picked }) {
      const fill = fillOfLexP(graph);
      const others = fill.filter((edge) => !edge.every((v) => picked.includes(v)));
      if (picked.length !== 2 || others.length === fill.length)
        return wrong(say`Pick the two ends of one dashed edge.`);
      const { cycle } = certifyChordality(withFill(graph, others));
      return cycle
        ? {
            ...wrong(
              say`This edge is needed: without it, the cycle ${walk([...cycle, cycle[0]])} has no chord.`,
            ),
            marks: [{ kind: 'paths', paths: [[...cycle, cycle[0]]] }],
          }
        : right(
            say`The graph stays chordal without the edge ${walk(picked)}, so this triangulation was not minimal.`,
          );
    },
  },

  'minimum-separator': {
    input: 'set',
    name: 'Find a minimum separator',
    taskWithoutTarget: 'Pick a smallest set of vertices that separates this graph.',
    practiceTemplate: rowsTemplate(0.72, 4, 4, 4),
    whyUnsuitable: (graph) => (minSeparatorSize(graph) ? undefined : 'it is complete, or not connected'),
    isInstructive: (graph) =>
      vertices(graph).every((v) => degree(graph, v) > 2) && minSeparatorSize(graph) === 2,
    marksOfPicked(graph, picked) {
      const sets = new SparseBitMatrix(graph).componentsWithout(
        bitsOf(vertexCount(graph), vertices(graph)),
        picked,
      );
      return picked.length > 0 ? [{ kind: 'components', sets }, mark('separator', picked)] : [];
    },
    grade(graph, { picked }, { hidesTarget }) {
      const minSize = minSeparatorSize(graph) ?? 0;
      const gradeAgainst = (size: number) =>
        gradeSeparator(new SparseBitMatrix(graph), vertices(graph), picked, size, 'the graph');
      return hidesTarget && picked.length > minSize && gradeAgainst(picked.length).isRight
        ? wrong(say`${set(picked)} is a separator, but there is a smaller one.`)
        : gradeAgainst(minSize);
    },
  },

  'dense-subgraph': {
    input: 'set',
    name: 'Find a subgraph that proves a bound',
    taskWithoutTarget: 'Pick a subgraph whose smallest degree is as large as possible.',
    practiceTemplate: rowsTemplate(0.55, 4, 4, 4),
    isInstructive(graph) {
      const { bound, core } = peel(graph, DEFAULT_OPTIONS);
      return bound > 2 && core.length <= vertexCount(graph) - 4 && bound > computeFact('clique.value', graph);
    },
    marksOfPicked: (_, picked) => [mark('picked', picked)],
    label: {
      term: 'picked neighbours',
      of: (graph, picked, v) => picked.filter((w) => adjacent(graph, v, w)).length,
    },
    grade(graph, { picked }, { hidesTarget }) {
      if (picked.length === 0) return wrong(say`Pick some vertices first.`);
      const best = computeFact('mmd.value', graph);
      const pickedDegree = (v: number) => picked.filter((w) => adjacent(graph, v, w)).length;
      const minDegreeVertex = picked.reduce((v, w) => (pickedDegree(w) < pickedDegree(v) ? w : v));
      if (pickedDegree(minDegreeVertex) < best)
        return wrong(
          say`${name(minDegreeVertex)} has only ${pluralise(pickedDegree(minDegreeVertex), 'neighbour')} among the vertices that you picked. ${hidesTarget ? 'Another subgraph has a larger smallest degree.' : `Each picked vertex needs at least ${best}.`}`,
        );
      return right(
        say`Each picked vertex has at least ${pluralise(best, 'picked neighbour')}, so the treewidth is at least ${best}.`,
      );
    },
  },

  'complete-minor': completeMinorExercise,

  'largest-bramble': brambleExercise,

  'catch-the-robber': {
    input: 'game',
    name: 'Catch the robber',
    practiceTemplate: rowsTemplate(0.85, 2, 3, 4, 3),
    isInstructive: (graph, treewidthOf) => treewidthOf(graph) > 2,
    grade(graph, { game }, { treewidth }) {
      const count = treewidth + 1;
      return game?.side === 'enough-cops' && isCaught(graph, game.rounds, count)
        ? right(
            say`You caught the robber with ${pluralise(count, 'cop')}. With fewer cops, the robber could always escape.`,
          )
        : wrong(
            say`The robber is still free. To catch the robber, land a cop on the robber's vertex when the robber has nowhere to run.`,
          );
    },
  },

  'fill-table': tableExercise,

  'independent-set': {
    input: 'set',
    name: 'Find a largest independent set',
    taskWithoutTarget: 'Pick a largest independent set.',
    practiceTemplate: rowsTemplate(0.75, 3, 4, 5, 4),
    whyUnsuitable: (graph) =>
      computeFact('min-fill.value', graph) > 14 ? 'its tables would be too large' : undefined,
    isInstructive(graph) {
      const greedySet: number[] = [];
      for (const v of vertices(graph)) if (!greedySet.some((w) => adjacent(graph, v, w))) greedySet.push(v);
      return greedySet.length < maxIndependentSetSize(graph);
    },
    marksOfPicked: (_, picked) => [mark('picked', picked)],
    grade(graph, { picked }, { hidesTarget }) {
      const edge = edgesWithin(graph, picked).at(0);
      const best = maxIndependentSetSize(graph);
      if (edge)
        return {
          ...wrong(say`${list(edge)} are adjacent, so your set is not independent.`),
          marks: [{ kind: 'edges', edges: [edge], term: 'inside the set' }],
        };
      return picked.length < best
        ? wrong(
            say`Your set is independent, but there is a larger one${hidesTarget ? '' : `, with ${formatVertexCount(best)}`}.`,
          )
        : right(
            say`Your set is independent, and no independent set has more than ${formatVertexCount(best)}.`,
          );
    },
  },

  'small-tables': {
    input: 'ordering',
    name: 'Keep the tables small',
    taskWithoutTarget:
      'Eliminate all {vertices} variables, so that the tables have few entries in all. Do at least as well as the heuristic min-weight.',
    practiceTemplate: { ...rowsTemplate(0.55, 3, 3, 2), hasStates: true },
    whyUnsuitable: (graph) => (graph.network ? undefined : 'it is not a network'),
    isInstructive: (graph, treewidthOf) =>
      doStatesMatter(graph, treewidthOf) &&
      [vertices(graph), vertices(graph).reverse()].every(
        (order) => totalEntriesOf(graph, order) > computeFact('min-weight.tables', graph),
      ),
    grade(graph, { picked }, { hidesTarget }) {
      const feedback = feedbackIfUnfinished(graph, picked);
      if (feedback) return feedback;
      const total = totalEntriesOf(graph, picked);
      const target = computeFact('min-weight.tables', graph);
      return total > target
        ? wrong(
            say`Your tables have ${total} entries in all, but ${hidesTarget ? 'fewer' : target} are possible. Try to keep variables with many states in different bags.`,
          )
        : right(
            say`Your tables have ${total} entries in all. The heuristic min-weight, which always makes the smallest table next, needs ${target}.`,
          );
    },
  },
} satisfies Record<string, Exercise>;

export type ExerciseId = keyof typeof EXERCISES;
