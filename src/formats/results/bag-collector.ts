import type { Edge } from '../../graph/graph';
import { pluralise, quoted } from '../../graph/words';
import { InputError } from '../error';
import { isCount } from '../lines';
import { isNullWord } from './values';

/** The vertices of a bag, as the words of the text. */
export type WrittenBag = readonly string[];
/** One end of a tree edge: a bag's index in `bags`, its name or number as written, or its vertices. */
export type LinkEnd = number | string | WrittenBag;

/** The bags as the text gives them, with their tree if the text has one. */
export interface ListedBags {
  readonly bags: readonly WrittenBag[];
  readonly tree?: readonly Edge[];
}

export interface ListedTree {
  readonly links: [LinkEnd, LinkEnd][];
  /** Whether an edge may be listed from both of its ends. Otherwise, a repeated edge is a cycle. */
  readonly allowsRepeats: boolean;
}

/** A string that is equal for bags with the same vertices. */
export const keyOfBag = (bag: WrittenBag): string => JSON.stringify([...new Set(bag)].sort());
const keyOfEdge = ([a, b]: Edge) => (a < b ? `${a} ${b}` : `${b} ${a}`);
const AMBIGUOUS = -1;

/** Collects bags and tree edges in any order, and matches them up at the end. */
export class BagCollector {
  readonly bags: WrittenBag[] = [];
  private readonly names = new Map<string, number>();
  private readonly trees = new Map<string, ListedTree>();
  private readonly parentArrays: (readonly string[])[] = [];

  get hasTree(): boolean {
    return this.trees.size + this.parentArrays.length > 0;
  }

  get hasNames(): boolean {
    return this.names.size > 0;
  }

  addBag(bag: WrittenBag, name?: string, line?: number): number {
    if (name !== undefined) {
      if (this.names.has(name)) throw new InputError(`the bag ${quoted(name)} is listed twice.`, line);
      this.names.set(name, this.bags.length);
    }
    return this.bags.push(bag) - 1;
  }

  /** For texts that repeat a bag's name and vertices at each use. Adds the bag if it is new, and returns its index. */
  mention(bag: WrittenBag, name: string): number {
    const index = this.names.get(name) ?? this.addBag(bag, name);
    if (keyOfBag(this.bags[index]) !== keyOfBag(bag))
      throw new InputError(`two different bags are named ${quoted(name)}.`);
    return index;
  }

  /**
   * The list to which the edges from one source are added, such as those under one key. If there are several sources,
   * they must all give the same tree.
   */
  linksFrom(source: string, allowsRepeats = false): ListedTree['links'] {
    const tree = this.trees.get(source) ?? { links: [], allowsRepeats };
    this.trees.set(source, tree);
    return tree.links;
  }

  addParents(parents: readonly string[]): void {
    this.parentArrays.push(parents);
  }

  finish(): ListedBags {
    if (this.trees.size + this.parentArrays.length > 3)
      throw new InputError('the text holds several trees. Keep only one of them.');
    const trees = [
      ...this.parentArrays.map((parents) => this.edgesToParents(parents)),
      ...[...this.trees.values()].map((tree) => this.edgesOf(tree)),
    ];
    if (trees.length > 1 && new Set(trees.map((tree) => tree.map(keyOfEdge).sort().join())).size > 1)
      throw new InputError('the text holds two trees that differ. Keep only one of them.');
    return { bags: this.bags, tree: trees.at(0) };
  }

  /**
   * Makes a function from a bag's name to its index. `X3` may also be called `3`. If the bags have no names, they are
   * numbered from `first`.
   */
  private bagFinder(first: number): (name: string) => number {
    const numbers = new Map([...this.names].map(([name, index]) => [name.replace(/^\D+/, ''), index]));
    const count = this.bags.length;
    const lookUp = (name: string) => {
      if (!this.hasNames) return isCount(name) ? Number(name) - first : undefined;
      const areNumbersUnique = numbers.size === this.names.size;
      return this.names.get(name) ?? (areNumbersUnique ? numbers.get(name) : undefined);
    };
    return (name) => {
      const index = lookUp(name);
      if (index === undefined || index < 0 || index >= count)
        throw new InputError(`the tree names the bag ${quoted(name)}, but no bag has that name.`);
      return index;
    };
  }

  private edgesOf({ links, allowsRepeats }: ListedTree): Edge[] {
    const ends = links.flat();
    const countsFromOne = !ends.includes('0') && ends.includes(String(this.bags.length));
    const byName = this.bagFinder(countsFromOne ? 1 : 0);
    const byVertices = new Map<string, number>();
    if (ends.some((end) => typeof end === 'object'))
      this.bags
        .map(keyOfBag)
        .forEach((key, index) => byVertices.set(key, byVertices.has(key) ? AMBIGUOUS : index));
    // A cache: one bag can be an end of many links, and its key is slow to compute.
    const known = new Map<WrittenBag, number>();
    const indexOf = (end: LinkEnd): number => {
      if (typeof end !== 'object') return typeof end === 'number' ? end : byName(end);
      const index = known.get(end) ?? byVertices.get(keyOfBag(end)) ?? this.addBag(end);
      if (index === AMBIGUOUS)
        throw new InputError(
          `two bags hold ${quoted(end.join(', '))}, so the tree must refer to bags by name.`,
        );
      if (!known.has(end)) byVertices.set(keyOfBag(end), index);
      known.set(end, index);
      return index;
    };
    const edges = links.map(([a, b]): Edge => [indexOf(a), indexOf(b)]);
    return allowsRepeats ? [...new Map(edges.map((edge) => [keyOfEdge(edge), edge])).values()] : edges;
  }

  private edgesToParents(parents: readonly string[]): Edge[] {
    const { bags, names } = this;
    if (parents.length !== bags.length)
      throw new InputError(
        `the text lists ${pluralise(bags.length, 'bag')}, but ${pluralise(parents.length, 'parent')}.`,
      );
    const keys = [...names.keys()];
    if (keys.every(isCount) && keys.some((key, i) => i > 0 && Number(key) < Number(keys[i - 1])))
      throw new InputError('with a list of parents, the bags must be listed in the order of their numbers.');
    const hasMarkedRoot = parents.some(isNullWord);
    const first = this.hasNames
      ? Number(!keys.some((key) => /^\D*0$/.test(key)))
      : firstIndexIn(parents, bags);
    const byName = this.bagFinder(first);
    return parents.flatMap((parent, child): Edge[] => {
      if (isNullWord(parent) || (first === 1 && parent === '0')) return [];
      const index = byName(parent);
      return index === child && !hasMarkedRoot ? [] : [[child, index]];
    });
  }
}

/**
 * Returns 0 or 1: the number from which a parent array counts. Only the notation decides, and not which choice gives a
 * valid decomposition.
 */
function firstIndexIn(parents: readonly string[], bags: readonly WrittenBag[]): number {
  const zeros = parents.filter((parent) => parent === '0').length;
  const countOwnParents = (first: number) =>
    parents.filter((parent, i) => parent === String(i + first)).length;
  if (parents.some(isNullWord)) {
    const isJuliaOrR = parents.some((parent) => /^(?:NA|nothing|missing)$/.test(parent));
    const suggestsOne = isJuliaOrR || parents.includes(String(parents.length)) || countOwnParents(0) > 0;
    return zeros === 0 && suggestsOne ? 1 : 0;
  }
  // No entry such as None or -1 marks the root. So its parent is 0, as in Julia and R, or the root itself.
  if (parents.includes(String(parents.length)) || (zeros === 1 && countOwnParents(1) === 0)) return 1;
  if (bags.some((bag) => bag.includes('0'))) return 0;
  if (countOwnParents(0) === 0) return 1;
  throw new InputError(
    'it is unclear whether the parents count from 0 or from 1. Count from 0, with -1 for the root.',
  );
}
