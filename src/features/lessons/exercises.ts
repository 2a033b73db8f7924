import { certifyChordality } from '../../algorithms/chordality/certificate';
import { EliminationGraph } from '../../algorithms/elimination/elimination-graph';
import { Refinement } from '../../algorithms/msvs/refinement';
import { componentsWithout } from '../../algorithms/msvs/separator';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { solve } from '../../algorithms/run';
import { adjacencyRows, bitsOf } from '../../graph/bits';
import { type TreeDecomposition, widthOf } from '../../graph/decomposition';
import {
  adjacent,
  createGraph,
  type Edge,
  edges,
  type Graph,
  vertexCount,
  vertices,
} from '../../graph/graph';
import { describeFault, validate } from '../../graph/validate';
import { counted } from '../../graph/words';
import { mark, type Mark } from '../../trace/marks';
import { list, name, say, walk } from '../../trace/sentence';
import { type Marking, markSeparator, right, wrong } from '../predict/marking';
import { factOf } from './facts';

export interface Answer {
  /** The vertices that the student has picked, or eliminated, in that order. */
  readonly picked: readonly number[];
  readonly given?: TreeDecomposition;
}

export interface Exercise {
  /** How the answer is given: by eliminating vertices, by picking a set of them, or by building bags. */
  readonly input: 'ordering' | 'set' | 'bags';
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

/** Whether a set is a minimum separator of the graph that the rows make on `members`. */
export const EXERCISES = {
  'optimal-decomposition': {
    input: 'bags',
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
    show: (_, picked) => [mark('picked', picked)],
    mark(graph, { picked }) {
      const fill = eliminationsOf(graph, [
        ...(findingOf(solve('lex-p', graph, DEFAULT_OPTIONS), 'ordering')?.ordering ?? []),
      ]).flatMap((entry) => entry.fill);
      const others = fill.filter((edge) => !edge.every((v) => picked.includes(v)));
      if (picked.length !== 2 || others.length === fill.length)
        return wrong(say`Pick the two ends of one dashed edge.`);
      const { cycle } = certifyChordality(createGraph(graph.names, [...edges(graph), ...others]));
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
    show(graph, picked) {
      const sets = componentsWithout(
        adjacencyRows(graph),
        bitsOf(vertexCount(graph), vertices(graph)),
        picked,
      );
      return picked.length > 0 ? [{ kind: 'components', sets }, mark('separator', picked)] : [];
    },
    mark(graph, { picked }) {
      const least =
        new Refinement(graph, { bags: [vertices(graph)], edges: [] }).nextCut()?.separator.length ?? 0;
      return markSeparator(adjacencyRows(graph), vertices(graph), picked, least, 'the graph');
    },
  },

  'dense-subgraph': {
    input: 'set',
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
} satisfies Record<string, Exercise>;

export type ExerciseId = keyof typeof EXERCISES;
