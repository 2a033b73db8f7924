import { groupNestedBags } from '../../graph/compact';
import { bagsAround, edgesToParents, parentsFrom } from '../../graph/decomposition';
import { ascending } from '../../graph/graph';
import type { Bags } from '../../trace/step';
import type { Frame } from '../../trace/timeline';

/** One bag of the compact decomposition. */
export interface Card {
  /** The id of the bag that it stands for. Other bags may lie inside that one. */
  readonly bag: number;
  readonly vertices: readonly number[];
  /** The vertices that its parent lacks. Each vertex is added by exactly one card. */
  readonly added: readonly number[];
  /** The vertices that it shares with its parent: the separator between the two. */
  readonly inherited: readonly number[];
  /** The index of its parent. A card that shares nothing with its parent has none, so each component is a tree. */
  readonly parent: number;
  /** The ids of the bags at the two ends of the tree edge to its parent, its own end first. */
  readonly link?: readonly [number, number];
}

export interface CardTree {
  readonly cards: readonly Card[];
  /** The index of the card that each bag lies in, by the bag's id. */
  readonly cardOf: ReadonlyMap<number, number>;
  /** Equal for trees that look the same, whatever the ids of their bags. */
  readonly key: string;
}

/** The cards of a decomposition. It hangs from the bag with the id `root`, or else from its own root. */
export function cardTreeOf(bags: Bags, root?: number): CardTree {
  const entries = [...bags].sort(([a], [b]) => ascending(a, b));
  const ids = entries.map(([id]) => id);
  const indexOf = new Map(ids.map((id, i) => [id, i]));
  const contents = entries.map(([, bag]) => bag.vertices);
  const parents = entries.map(([, bag]) => indexOf.get(bag.parent) ?? -1);
  if (root !== undefined) {
    const around = bagsAround({ bags: contents, edges: edgesToParents(parents) });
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

/** The cards that a run ends with. Like its compact decomposition, they hang from the last bag that it made. */
export function finalCardsOf({ planned, bags }: Pick<Frame, 'planned' | 'bags'>): CardTree {
  return planned
    ? cardTreeOf(planned)
    : cardTreeOf(
        bags,
        [...bags.keys()].reduce((a, b) => Math.max(a, b), 0),
      );
}
