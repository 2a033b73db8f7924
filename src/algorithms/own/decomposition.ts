import {
  commonVertices,
  countFillEdges,
  parentsFrom,
  treeAdjacencyOf,
  type TreeDecomposition,
  widthOf,
} from '../../graph/decomposition';
import { type Edge, range } from '../../graph/graph';
import { JOINED_BAGS_NOTE } from '../../graph/join-bags';
import { type DecompositionFault, describeFault, validate } from '../../graph/validate';
import { pluralise } from '../../graph/words';
import { type Mark, mark } from '../../trace/marks';
import { say } from '../../trace/sentence';
import type { BagMark, Change } from '../../trace/step';
import type { Algorithm } from '../algorithm';
import { STILL_TREE } from '../reshape';

/** With at most this many bags, every bag shows its number. With more, only the bags involved in a fault do. */
const MAX_NUMBERED_BAGS = 6;
/**
 * Limits on the bags that are shaded on the graph. More colours look alike, and more outlines at a vertex get
 * confusing.
 */
const MAX_SHADED_BAGS = { inAll: 5, atVertex: 4 };

const canBeShaded = ({ bags }: TreeDecomposition): boolean =>
  bags.length <= MAX_SHADED_BAGS.inAll &&
  bags.flat().every((v) => bags.filter((bag) => bag.includes(v)).length <= MAX_SHADED_BAGS.atVertex);

/**
 * The parent of each bag in a spanning forest, without the edge `without`. The user's edges may have a cycle, but a
 * picture needs one parent for each bag.
 */
function forestOf({ bags, edges }: TreeDecomposition, without?: Edge): number[] {
  const around = treeAdjacencyOf({ bags, edges: edges.filter((edge) => edge !== without) });
  const parents: number[] = [];
  for (const root of range(bags.length)) {
    if (!(root in parents)) for (const [id, parent] of parentsFrom(around, root)) parents[id] = parent;
  }
  return parents;
}

/** How to show a fault: a role for each bag that is involved, and the marks for the graph. */
function evidenceOf(
  fault: DecompositionFault,
  given: TreeDecomposition,
  parents: readonly number[],
): { roles: Map<number, BagMark['kind']>; marks: Mark[] } {
  const roles = new Map<number, BagMark['kind']>();
  const pathToRoot = (id: number): number[] => {
    const path: number[] = [];
    for (let at = id; at >= 0; at = parents[at]) path.push(at);
    return path;
  };
  const markPath = ([a, b]: Edge) => {
    const up = pathToRoot(a);
    const down = pathToRoot(b);
    const common = commonVertices(up, down).slice(1);
    for (const id of [...up, ...down]) roles.set(id, 'fault');
    for (const id of common) roles.delete(id);
  };
  /**
   * Colours the bags of `firstPart` in one way, and those of all other parts in another. Bags in no part are left
   * alone.
   */
  const markParts = (partOf: (id: number) => number | undefined, firstPart: number) => {
    for (const id of range(given.bags.length)) {
      const part = partOf(id);
      if (part !== undefined) roles.set(id, part === firstPart ? 'one-part' : 'other-part');
    }
  };
  const holds = (id: number, v: number) => id >= 0 && given.bags[id].includes(v);

  switch (fault.condition) {
    case 'acyclic':
      markPath(fault.edge);
      return { roles, marks: [{ kind: 'stray-link', bags: fault.edge }] };
    case 'connected':
      markParts((id) => pathToRoot(id).at(-1), 0);
      return { roles, marks: [] };
    case 'vertices':
      return { roles, marks: [mark('faulty', [fault.vertex])] };
    case 'edges':
      for (const v of fault.edge)
        roles.set(
          given.bags.findIndex((bag) => bag.includes(v)),
          'fault',
        );
      return {
        roles,
        marks: [mark('faulty', fault.edge), { kind: 'edges', edges: [fault.edge], term: 'in no bag' }],
      };
    case 'subtrees': {
      // The bags that contain the vertex fall into several subtrees. Each subtree is identified by its top bag.
      const topOf = (id: number) =>
        holds(id, fault.vertex) ? pathToRoot(id).find((at) => !holds(parents[at], fault.vertex)) : undefined;
      markPath(fault.bags);
      markParts(topOf, topOf(fault.bags[0]) ?? -1);
      return { roles, marks: [mark('faulty', [fault.vertex])] };
    }
  }
}

/** A decomposition from another solver, or built by hand. If it is invalid, its steps show the faults. */
export const ownDecomposition: Algorithm<'given'> = {
  id: 'own-decomposition',
  name: 'My decomposition',
  title: 'Checks the tree decomposition that you gave',
  kind: 'user-decomposition',
  purpose: 'by-hand',
  bound: 'upper',
  takes: ['given'],
  code: [
    {
      title: 'A tree decomposition is',
      lines: [
        { key: 'tree', depth: 0, text: 'a tree of bags, in which' },
        { key: 'vertices', depth: 1, text: 'each vertex is in a bag' },
        { key: 'edges', depth: 1, text: 'both ends of each edge are together in a bag' },
        {
          key: 'subtrees',
          depth: 1,
          text: 'for each vertex, the bags that contain it form a connected subtree',
        },
        { key: 'width', depth: 0, text: 'width ← largest bag size − 1' },
      ],
    },
  ],
  isReady: (graph, { given }) => given !== undefined && validate(graph, given).length === 0,

  solve(graph, options) {
    const { given } = options;
    if (!given || !ownDecomposition.isReady?.(graph, options))
      throw new Error('Your decomposition is not valid for this graph.');
    return {
      value: widthOf(given),
      findings: [{ kind: 'decomposition', decomposition: given, fill: countFillEdges(graph, given) }],
      finished: true,
    };
  },

  narrate(graph, { given = { bags: [], edges: [] } }, recorder) {
    const faults = validate(graph, given);
    const width = widthOf(given);
    const preface = given.isJoined ? `${JOINED_BAGS_NOTE} ` : '';
    const bagChanges = (parents: readonly number[], roles?: ReadonlyMap<number, BagMark['kind']>) =>
      given.bags.map((members, id): Change => {
        const kind = roles?.get(id) ?? (given.bags.length <= MAX_NUMBERED_BAGS ? 'sound' : undefined);
        return {
          kind: 'bag',
          id,
          bag: { vertices: members, parent: parents[id], mark: kind && { kind, number: id + 1 } },
        };
      });
    recorder.phase({
      ...STILL_TREE,
      name: faults.length > 0 ? 'Faults' : 'Valid',
      unsound: faults.length > 0,
    });
    if (faults.length === 0) {
      const sentence = say`${preface}This is a valid tree decomposition. It has ${pluralise(given.bags.length, 'bag')} and width ${width}, so the treewidth is at most ${width}.`;
      recorder.step({
        line: 'width',
        sentence,
        changes: [...bagChanges(forestOf(given)), { kind: 'value', value: width }],
        marks: canBeShaded(given)
          ? [
              { kind: 'bag-regions', sets: given.bags },
              ...given.bags.map((_, id): Mark => ({ kind: 'bag', id, colour: id })),
            ]
          : [],
      });
    }
    faults.forEach((fault, i) => {
      const parents = forestOf(given, fault.condition === 'acyclic' ? fault.edge : undefined);
      const { roles, marks } = evidenceOf(fault, given, parents);
      const opening = i === 0 ? `${preface}This is not a tree decomposition. ` : '';
      const closing = i + 1 < faults.length ? ' The next step shows another fault.' : '';
      recorder.iteration();
      recorder.step({
        line: fault.condition === 'acyclic' || fault.condition === 'connected' ? 'tree' : fault.condition,
        sentence: say`${opening}${describeFault(graph, fault)}${closing}`,
        changes: bagChanges(parents, roles),
        marks,
      });
    });
  },
};
