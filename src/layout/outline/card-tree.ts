import { groupNestedBags } from '../../graph/compact';
import { edgesToParents, parentsFrom, treeAdjacencyOf } from '../../graph/decomposition';
import { ascending } from '../../graph/graph';
import type { Bags } from '../../trace/step';
import type { Frame } from '../../trace/timeline';

/** One bag of the compact decomposition, in which every bag that is a subset of a neighbour is merged into it. */
export interface Card {
  /** The id of the bag that the card shows. Smaller bags may be merged into that bag. */
  readonly bag: number;
  readonly vertices: readonly number[];
  /** The vertices that its parent lacks. Each vertex is added by exactly one card. */
  readonly added: readonly number[];
  /** The vertices that it shares with its parent: the separator between the two. */
  readonly inherited: readonly number[];
  /**
   * The index of the parent card, or −1. A card that shares no vertex with the bag above it has no parent, so each
   * component of the graph has its own tree.
   */
  readonly parent: number;
  /** The ids of the bags at the two ends of the tree edge to the parent. This card's end comes first. */
  readonly link?: readonly [number, number];
}

export interface CardTree {
  readonly cards: readonly Card[];
  /** For each bag id, the index of the card that contains the bag. */
  readonly cardOf: ReadonlyMap<number, number>;
  /** Two trees have the same key if they look the same, even if their bags have different ids. */
  readonly key: string;
}

/** The cards of a decomposition. If `root` is given, the tree is first rerooted at the bag with that id. */
export function cardTreeOf(bags: Bags, root?: number): CardTree {
  const entries = [...bags].sort(([a], [b]) => ascending(a, b));
  const ids = entries.map(([id]) => id);
  const indexOf = new Map(ids.map((id, i) => [id, i]));
  const contents = entries.map(([, bag]) => bag.vertices);
  const parents = entries.map(([, bag]) => indexOf.get(bag.parent) ?? -1);
  if (root !== undefined) {
    const around = treeAdjacencyOf({ bags: contents, edges: edgesToParents(parents) });
    for (const [bag, parent] of parentsFrom(around, indexOf.get(root) ?? 0)) parents[bag] = parent;
  }

  const { groups, groupOf } = groupNestedBags(contents, parents);
  const cards = groups.map(({ largest, top }): Card => {
    const vertices = contents[largest].toSorted(ascending);
    const above = new Set(contents[parents[top]]);
    const inherited = vertices.filter((v) => above.has(v));
    const isLinked = inherited.length > 0;
    return {
      bag: ids[largest],
      vertices,
      added: vertices.filter((v) => !above.has(v)),
      inherited,
      parent: isLinked ? groupOf[parents[top]] : -1,
      link: isLinked ? [ids[top], ids[parents[top]]] : undefined,
    };
  });
  return {
    cards,
    cardOf: new Map(ids.map((id, i) => [id, groupOf[i]])),
    key: cards.map(({ vertices, parent }) => `${vertices.join()}>${parent}`).join(' '),
  };
}

/** The cards that a run ends with. As in the run's compact decomposition, the root is the last bag that was made. */
export function finalCardsOf({ planned, bags }: Pick<Frame, 'planned' | 'bags'>): CardTree {
  if (planned) return cardTreeOf(planned);
  const lastId = [...bags.keys()].reduce((a, b) => Math.max(a, b), 0);
  return cardTreeOf(bags, lastId);
}
