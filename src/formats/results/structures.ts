import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isCount } from '../lines';
import { isTreePart, type ResultSection, partOf } from './labels';
import { type Bag, type End, keyOf, Listing } from './listing';
import {
  type Chain,
  type Entry,
  type Group,
  isChain,
  isEntry,
  isGroup,
  isNothing,
  isSet,
  isWord,
  textOf,
  unexpected,
  type Value,
} from './values';

/** What the reader must know about the graph's names. */
export interface Names {
  readonly count: number;
  readonly has: (word: string) => boolean;
  /** Set if each vertex name is one letter, so that `abc` can be a bag. */
  readonly areLetters: boolean;
}

type Dict = Group & { readonly items: readonly Entry[] };
const isDict = (value: Value | undefined): value is Dict =>
  isGroup(value) && value.items.length > 0 && value.items.every(isEntry);
const entriesOf = (value: Group): Entry[] => value.items.filter(isEntry);
const keysOf = (value: Group) => entriesOf(value).map(({ key }) => (isWord(key) ? key : ''));
const isEmptyDict = (value: Value) => isGroup(value) && value.style === 'set' && value.items.length === 0;
/** Whether this is a dict of plain attributes, such as NetworkX's `{'weight': 1}`. */
const isAttributes = (value: Value) =>
  isDict(value) &&
  entriesOf(value).every((entry) => isWord(entry.key) && isWord(entry.value) && !partOf(entry.key));
export const isPair = (value: Value): boolean =>
  isGroup(value) && !isSet(value) && value.items.length === 2 && value.items.every(isWord);

/** A word can hold a tree only if it lists several things, as in "0-1 1-2". */
const mayBeTree = (value: Value) => !isWord(value) || value.split(/[^\p{L}\d.]+/u).length > 3;
const valueAt = (dict: Dict, key: RegExp) =>
  entriesOf(dict).find((entry) => key.test(textOf(entry.key)))?.value;

const BAG_KEY = /^(?:bag|vertices|members|clique)$/i;
/** Whether this is a dict that describes one bag, such as `{ "id": 1, "bag": […] }`. */
const isRecord = (value: Value): value is Dict =>
  isDict(value) &&
  keysOf(value).some((key) => BAG_KEY.test(key)) &&
  !keysOf(value).some((key) => partOf(key) === 'bags');
/** `solve --json` writes these keys, and others about its run, beside the bags and the tree. */
const OWN_KEYS = ['lower', 'upper', 'results', 'ordering', 'bags', 'tree'];

/** Reads lists, dicts and chains into `listing`. Each `read` method uses all of its value, or throws. */
export class Structures {
  readonly listing = new Listing();
  readonly leftOut: string[] = [];
  ordering?: Bag;
  width?: number;
  /** The line that is being read. */
  line?: number;
  hasBagList = false;
  /** Numbers the lists, so that each list of edges is a separate source and a second one is compared with the first. */
  private lists = 0;

  constructor(private readonly names: Names) {}

  /** The vertices in a flat list, or undefined for any other value. A tuple is a vertex if the graph has that name. */
  bagOf(value: Value | undefined): Bag | undefined {
    const { has, areLetters } = this.names;
    if (!isGroup(value)) return undefined;
    const isVertex = (item: Value) =>
      isWord(item) || (isGroup(item) && item.style === 'tuple' && has(textOf(item)));
    if (!value.items.every(isVertex)) return undefined;
    const words = value.items.map(textOf);
    const letters = areLetters && words.length === 1 ? Array.from(words[0]) : [];
    return letters.length > 1 && letters.every(has) ? letters : words;
  }

  /** Reads a value that has no label. Its shape, and what was read before it, decide what it is. */
  readUnnamed(value: Value): void {
    if (isChain(value)) return this.readChain(value, 'chains');
    if (isEntry(value)) return this.readNeighbours([value], 'neighbours');
    if (!isGroup(value)) throw unexpected('a list of bags', value, this.line);
    const { items } = value;
    const source = `list ${this.lists++}`;
    const hasBags = this.listing.bags.length > 0;
    if (isRecord(value)) return this.readBags(value);
    if (isDict(value)) {
      const wrapped = items.length === 1 && valueAt(value, /^(?:tree[_ ]?)?decomposition$|^(?:td|result)$/i);
      if (wrapped) return this.readUnnamed(wrapped);
      const hasSectionKey = keysOf(value).some((key) => (partOf(key) ?? 'remark') !== 'remark');
      if (hasSectionKey) return this.readKeys(value);
      return hasBags || !isWord(value.items[0].key) ? this.readTree(value, source) : this.readBags(value);
    }
    if (this.isEdge(value)) return this.readEdge(value, 'pairs');
    const isWrittenOut = (item: Value) => isChain(item) || this.isEdge(item, value.style !== 'tuple');
    if (items.length > 0 && items.every(isWrittenOut)) return this.readTree(value, source);
    if (hasBags && items.every(isPair)) return this.readTree(value, source);
    if (hasBags && items.every(isWord) && !isSet(value)) return this.readPart('parents', value);
    // A function has returned `(bags, edges)` or `(width, bags)`.
    const isCollection = (item: Value) => isGroup(item) && !this.nodeOf(item);
    if (items.length === 2 && isWord(items[0]) && isCollection(items[1])) {
      this.readPart('width', items[0]);
      return this.readUnnamed(items[1]);
    }
    if (items.length === 2 && isCollection(items[0]) && !isRecord(items[0])) {
      this.readBags(items[0]);
      return this.readUnnamed(items[1]);
    }
    this.readBags(value);
  }

  /** Reads a value whose section is known from its key or heading. */
  readPart(part: ResultSection, value: Value, label: string = part): void {
    if (part === 'bags') return this.readBags(value);
    if (part === 'remark') return void this.leftOut.push(label);
    if (part === 'width') {
      if (!isWord(value) || !isCount(value)) throw unexpected('a width', value, this.line);
      this.width = Number(value);
    } else if (part === 'ordering') {
      if (this.ordering) throw new InputError('there is a second ordering.', this.line);
      this.ordering = isChain(value) && value.items.every(isWord) ? value.items : this.bagOf(value);
      if (!this.ordering) throw unexpected('a list of vertices', value, this.line);
    } else if (part === 'parents' && !isDict(value)) {
      const parents = isGroup(value) ? value.items : [value];
      if (!parents.every(isWord)) throw unexpected('one parent for each bag', value, this.line);
      this.listing.addParents(parents);
    } else if (part !== 'edges' && isGroup(value) && !isDict(value)) {
      // The i-th list holds the neighbours of the i-th bag.
      const lists = value.items.map((list) => (isGroup(list) ? list.items : [list]));
      const mentioned = lists.flat();
      const countsFromOne = !mentioned.includes('0') && mentioned.includes(String(lists.length));
      const first = countsFromOne ? 1 : 0;
      const links = this.listing.linksFrom(label, part === 'neighbours');
      lists.forEach((list, i) => list.forEach((other) => links.push([String(i + first), this.endOf(other)])));
    } else this.readTree(value, `${label} ${this.lists++}`, part);
  }

  /**
   * Reads a dict whose keys name sections. If the dict has a tree, an unknown key is a remark. Otherwise an unknown key
   * is refused if its value might be the tree.
   */
  private readKeys(dict: Dict): void {
    const keys = keysOf(dict);
    const isOwn = OWN_KEYS.every((key) => keys.includes(key));
    // A number under "edges" or "nodes" only counts them.
    const partIn = ({ key, value }: Entry): ResultSection | undefined => {
      const part = partOf(textOf(key));
      const isCounted = (part === 'bags' || part === 'edges') && isWord(value) && isCount(value);
      return isCounted || isNothing(value) ? 'remark' : part;
    };
    const hasTree = entriesOf(dict).some((entry) => isTreePart(partIn(entry)));
    for (const entry of entriesOf(dict)) {
      const label = textOf(entry.key);
      const part = partIn(entry);
      if (isOwn && (part === undefined || part === 'remark' || part === 'ordering')) continue;
      const isUnknown = !part || (part === 'remark' && isGroup(entry.value) && entry.value.items.length > 0);
      if (isUnknown && !hasTree && mayBeTree(entry.value))
        throw new InputError(
          `the key ${quoted(label)} is not understood. Use "bags", with "tree" or "parent".`,
          this.line,
        );
      this.readPart(part ?? 'remark', entry.value, label);
    }
  }

  private readBags(value: Value): void {
    if (this.hasBagList || this.listing.bags.length > 0) {
      throw new InputError(
        'this is a second list of bags. A tree is a list of pairs, or of parents.',
        this.line,
      );
    }
    this.hasBagList = true;
    if (!isGroup(value)) throw unexpected('a list of bags', value, this.line);
    if (isRecord(value)) return void this.readRecord(value);
    for (const item of value.items) {
      const name = isEntry(item) && isWord(item.key) ? item.key : undefined;
      const held = isEntry(item) && name !== undefined ? item.value : item;
      const node = this.nodeOf(held);
      if (isRecord(held)) this.readRecord(held, name);
      else if (node) this.listing.addBag(node.bag, name ?? node.name, this.line);
      else throw unexpected('a list of bags', item, this.line);
    }
  }

  /** Reads `{ "id": …, "bag": …, "parent": … }`, and returns the bag's index. "children" may be ids or such records. */
  private readRecord(record: Dict, key?: string): number {
    const entries = entriesOf(record);
    const bagEntry = entries.find((entry) => BAG_KEY.test(textOf(entry.key)));
    const idEntry =
      entries.find((entry) => /^(?:id|index|node)$/i.test(textOf(entry.key))) ??
      entries.find((entry) => entry.key === 'name');
    const bag = this.bagOf(bagEntry?.value);
    if (!bag) throw unexpected('a bag', bagEntry ?? record, this.line);
    const place = this.listing.addBag(bag, idEntry ? textOf(idEntry.value) : key, this.line);
    for (const entry of entries) {
      if (entry === bagEntry || entry === idEntry) continue;
      const part = partOf(textOf(entry.key));
      if (part !== 'parents' && part !== 'children' && part !== 'neighbours')
        throw new InputError(
          `the key ${quoted(textOf(entry.key))} of a bag is not understood. Use "id", "bag", and "parent" or "children".`,
          this.line,
        );
      const links = this.listing.linksFrom(part, part === 'neighbours');
      for (const other of isGroup(entry.value) ? entry.value.items : [entry.value])
        if (!isNothing(other))
          links.push([place, isRecord(other) ? this.readRecord(other) : this.endOf(other)]);
    }
    return place;
  }

  /** Reads a tree node: a bag, `(name, bag)` as in Sage's labelled trees, or `(bag, attributes)` as in NetworkX. */
  private nodeOf(value: Value): { bag: Bag; name?: string } | undefined {
    const bag = this.bagOf(value);
    if (bag) return { bag };
    // NetworkX's node-link JSON has the bag itself as the id.
    const id = isDict(value) && value.items.length === 1 && this.bagOf(valueAt(value, /^id$/));
    if (id) return { bag: id };
    if (!isGroup(value) || value.items.length !== 2) return undefined;
    const [first, second] = value.items;
    const held = this.bagOf(isWord(first) ? second : first);
    if (held && isWord(first)) return { bag: held, name: first };
    // After a bag in braces, `{}` is an empty bag as Sage prints it, and not an empty dict of attributes.
    const hasAttributes =
      isAttributes(second) || (isEmptyDict(second) && isGroup(first) && first.style !== 'set');
    return held && hasAttributes ? { bag: held } : undefined;
  }

  /** The two ends of an edge: `(a, b)`, `{ source: a, target: b }`, or `(a, b, label)` as in Sage and NetworkX. */
  endsOf(value: Value): readonly Value[] | undefined {
    if (!isGroup(value)) return undefined;
    if (isDict(value)) {
      const source = valueAt(value, /^(?:source|from)$/);
      const target = valueAt(value, /^(?:target|to)$/);
      return source === undefined || target === undefined ? undefined : [source, target];
    }
    const { items } = value;
    const isLabel = (item: Value) =>
      item === 'None' ||
      isAttributes(item) ||
      (isEmptyDict(item) && (value.style === 'tuple' || value.style === 'words'));
    return items.length === 2 || (items.length === 3 && isLabel(items[2])) ? items.slice(0, 2) : undefined;
  }

  /** Whether this is an edge whose two bags are written out. Outside a list, only a tuple is one. */
  private isEdge(value: Value, isInList = false): boolean {
    return (
      isGroup(value) &&
      (isInList || value.style === 'tuple') &&
      !this.nodeOf(value) &&
      (this.endsOf(value)?.every((end) => this.nodeOf(end)) ?? false)
    );
  }

  private endOf(value: Value): End {
    if (isWord(value)) return value;
    const node = this.nodeOf(value);
    if (!node) throw unexpected('a bag, or the name of one', value, this.line);
    return node.name === undefined ? node.bag : this.listing.mention(node.bag, node.name);
  }

  readTree(value: Value, source: string, part?: ResultSection): void {
    if (isChain(value)) return this.readChain(value, source);
    if (isDict(value) && keysOf(value).some((key) => isTreePart(partOf(key)))) return this.readKeys(value);
    if (isDict(value)) return this.readNeighbours(entriesOf(value), source, part);
    if (!isGroup(value)) throw unexpected('the edges of the tree', value, this.line);
    if (isPair(value) || (this.isEdge(value) && !value.items.every(isPair)))
      return this.readEdge(value, source);
    if (value.items.length === 0) this.listing.linksFrom(source);
    for (const item of value.items) {
      if (isChain(item)) this.readChain(item, source);
      else this.readEdge(item, source);
    }
  }

  readEdge(value: Value, source: string): void {
    const ends = this.endsOf(value);
    if (!ends || isWord(ends[0]) !== isWord(ends[1]) || ends.some(isEntry))
      throw unexpected('an edge between two bags', value, this.line);
    this.listing.linksFrom(source, !isWord(ends[0])).push([this.endOf(ends[0]), this.endOf(ends[1])]);
  }

  /** Reads a path of bags, such as `X1 - X2` or `{a, b} - {b, c}`. With one-letter vertices, `ab - bc` is one too. */
  private readChain(chain: Chain, source: string): void {
    const spelled =
      this.listing.hasNames || !this.names.areLetters
        ? []
        : chain.items.filter(isWord).map((word) => Array.from(word));
    const isSpelled =
      spelled.length === chain.items.length &&
      this.listing.bags.length === 0 &&
      spelled.flat().every(this.names.has);
    const ends = isSpelled ? spelled : chain.items.map((item) => this.endOf(item));
    if (new Set(ends.map((end) => typeof end)).size > 1)
      throw unexpected('a chain of bags, or of their names', chain, this.line);
    const keys = ends.flatMap((end) => (typeof end === 'object' ? keyOf(end) : []));
    // Only the last bag may be the first again: that is a cycle.
    const path = keys.length > 3 && keys[0] === keys.at(-1) ? keys.slice(1) : keys;
    if (new Set(path).size < path.length)
      throw new InputError(
        'the same bag appears twice in this chain. Name the bags, as in "X1 = {a, b}", and join the names.',
        this.line,
      );
    const links = this.listing.linksFrom(source, keys.length > 0);
    ends.slice(1).forEach((end, i) => links.push([ends[i], end]));
  }

  /** Reads entries that map a bag to its neighbours, its children or its parent. */
  readNeighbours(entries: readonly Entry[], source: string, part?: ResultSection): void {
    const isDirected =
      part === 'parents' || part === 'children' || entries.every(({ value }) => isWord(value));
    const links = this.listing.linksFrom(source, !isDirected);
    for (const { key, value } of entries) {
      const written = this.endOf(key);
      const declaresBag = typeof written === 'object' && !this.listing.hasNames && !this.hasBagList;
      const end = declaresBag ? this.listing.addBag(written) : written;
      if (isNothing(value)) continue;
      // If the key is a bag written out, the value may be one such bag, and not a list of neighbours.
      const isOneBag =
        !isWord(key) &&
        isGroup(value) &&
        (value.items.length > 0 || value.style === 'frozenset') &&
        this.nodeOf(value);
      for (const other of isGroup(value) && !isOneBag ? value.items : [value]) {
        if (isEntry(other) && !isEmptyDict(other.value) && !isAttributes(other.value))
          throw unexpected('a neighbour', other, this.line);
        links.push([end, this.endOf(isEntry(other) ? other.key : other)]);
      }
    }
  }
}
