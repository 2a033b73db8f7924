import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isCount } from '../lines';
import { BagCollector, keyOfBag, type LinkEnd, type WrittenBag } from './bag-collector';
import { isTreeSection, type ResultSection, sectionOf } from './sections';
import {
  type Chain,
  type Group,
  isChain,
  isGroup,
  isKeyValue,
  isNullWord,
  isSet,
  isWord,
  type KeyValue,
  textOf,
  unexpectedValueError,
  type Value,
} from './values';

/** What the reader must know about the graph's names. */
export interface VertexNames {
  readonly count: number;
  readonly has: (word: string) => boolean;
  /** Set if each vertex name is one letter, so that `abc` can be a bag. */
  readonly areLetters: boolean;
}

type Dict = Group & { readonly items: readonly KeyValue[] };
const isDict = (value: Value | undefined): value is Dict =>
  isGroup(value) && value.items.length > 0 && value.items.every(isKeyValue);
const entriesOf = (value: Group): KeyValue[] => value.items.filter(isKeyValue);
const keysOf = (value: Group) => entriesOf(value).map(({ key }) => (isWord(key) ? key : ''));
const isEmptyDict = (value: Value) => isGroup(value) && value.style === 'set' && value.items.length === 0;
/** Whether this is a dict of plain attributes, such as NetworkX's `{'weight': 1}`. */
const isAttributes = (value: Value) =>
  isDict(value) &&
  entriesOf(value).every((entry) => isWord(entry.key) && isWord(entry.value) && !sectionOf(entry.key));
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
  !keysOf(value).some((key) => sectionOf(key) === 'bags');
/** `solve --json` writes these keys, and others about its run, beside the bags and the tree. */
const SOLVE_OUTPUT_KEYS = ['lower', 'upper', 'results', 'ordering', 'bags', 'tree'];

/** Reads lists, dicts and chains into `collector`. Each `read` method uses all of its value, or throws. */
export class StructureReader {
  readonly collector = new BagCollector();
  readonly leftOut: string[] = [];
  ordering?: WrittenBag;
  width?: number;
  /** The line that is being read. */
  line?: number;
  hasBagList = false;
  /** Numbers the lists, so that each list of edges is a separate source and a second one is compared with the first. */
  private listCount = 0;

  constructor(private readonly names: VertexNames) {}

  /** The vertices in a flat list, or undefined for any other value. A tuple is a vertex if the graph has that name. */
  bagOf(value: Value | undefined): WrittenBag | undefined {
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
    if (isKeyValue(value)) return this.readNeighbours([value], 'neighbours');
    if (!isGroup(value)) throw unexpectedValueError('a list of bags', value, this.line);
    const { items } = value;
    const source = `list ${this.listCount++}`;
    const hasBags = this.collector.bags.length > 0;
    if (isRecord(value)) return this.readBags(value);
    if (isDict(value)) {
      const wrapped = items.length === 1 && valueAt(value, /^(?:tree[_ ]?)?decomposition$|^(?:td|result)$/i);
      if (wrapped) return this.readUnnamed(wrapped);
      const hasSectionKey = keysOf(value).some((key) => (sectionOf(key) ?? 'remark') !== 'remark');
      if (hasSectionKey) return this.readKeys(value);
      return hasBags || !isWord(value.items[0].key) ? this.readTree(value, source) : this.readBags(value);
    }
    if (this.isEdge(value)) return this.readEdge(value, 'pairs');
    const isWrittenOut = (item: Value) => isChain(item) || this.isEdge(item, value.style !== 'tuple');
    if (items.length > 0 && items.every(isWrittenOut)) return this.readTree(value, source);
    if (hasBags && items.every(isPair)) return this.readTree(value, source);
    if (hasBags && items.every(isWord) && !isSet(value)) return this.readSection('parents', value);
    // A function has returned `(bags, edges)` or `(width, bags)`.
    const isCollection = (item: Value) => isGroup(item) && !this.nodeOf(item);
    if (items.length === 2 && isWord(items[0]) && isCollection(items[1])) {
      this.readSection('width', items[0]);
      return this.readUnnamed(items[1]);
    }
    if (items.length === 2 && isCollection(items[0]) && !isRecord(items[0])) {
      this.readBags(items[0]);
      return this.readUnnamed(items[1]);
    }
    this.readBags(value);
  }

  /** Reads a value whose section is known from its key or heading. */
  readSection(section: ResultSection, value: Value, label: string = section): void {
    if (section === 'bags') return this.readBags(value);
    if (section === 'remark') return void this.leftOut.push(label);
    if (section === 'width') {
      if (!isWord(value) || !isCount(value)) throw unexpectedValueError('a width', value, this.line);
      this.width = Number(value);
    } else if (section === 'ordering') {
      if (this.ordering) throw new InputError('there is a second ordering.', this.line);
      this.ordering = isChain(value) && value.items.every(isWord) ? value.items : this.bagOf(value);
      if (!this.ordering) throw unexpectedValueError('a list of vertices', value, this.line);
    } else if (section === 'parents' && !isDict(value)) {
      const parents = isGroup(value) ? value.items : [value];
      if (!parents.every(isWord)) throw unexpectedValueError('one parent for each bag', value, this.line);
      this.collector.addParents(parents);
    } else if (section !== 'edges' && isGroup(value) && !isDict(value)) {
      // The i-th list holds the neighbours of the i-th bag.
      const lists = value.items.map((list) => (isGroup(list) ? list.items : [list]));
      const mentioned = lists.flat();
      const countsFromOne = !mentioned.includes('0') && mentioned.includes(String(lists.length));
      const first = countsFromOne ? 1 : 0;
      const links = this.collector.linksFrom(label, section === 'neighbours');
      lists.forEach((list, i) => list.forEach((other) => links.push([String(i + first), this.endOf(other)])));
    } else this.readTree(value, `${label} ${this.listCount++}`, section);
  }

  /**
   * Reads a dict whose keys name sections. If the dict has a tree, an unknown key is a remark. Otherwise an unknown key
   * is refused if its value might be the tree.
   */
  private readKeys(dict: Dict): void {
    const keys = keysOf(dict);
    const isSolveOutput = SOLVE_OUTPUT_KEYS.every((key) => keys.includes(key));
    // A number under "edges" or "nodes" only counts them.
    const sectionOfEntry = ({ key, value }: KeyValue): ResultSection | undefined => {
      const section = sectionOf(textOf(key));
      const isCounted = (section === 'bags' || section === 'edges') && isWord(value) && isCount(value);
      return isCounted || isNullWord(value) ? 'remark' : section;
    };
    const hasTree = entriesOf(dict).some((entry) => isTreeSection(sectionOfEntry(entry)));
    for (const entry of entriesOf(dict)) {
      const label = textOf(entry.key);
      const section = sectionOfEntry(entry);
      if (isSolveOutput && (section === undefined || section === 'remark' || section === 'ordering'))
        continue;
      const isUnknown =
        !section || (section === 'remark' && isGroup(entry.value) && entry.value.items.length > 0);
      if (isUnknown && !hasTree && mayBeTree(entry.value))
        throw new InputError(
          `the key ${quoted(label)} is not understood. Use "bags", with "tree" or "parent".`,
          this.line,
        );
      this.readSection(section ?? 'remark', entry.value, label);
    }
  }

  private readBags(value: Value): void {
    if (this.hasBagList || this.collector.bags.length > 0) {
      throw new InputError(
        'this is a second list of bags. A tree is a list of pairs, or of parents.',
        this.line,
      );
    }
    this.hasBagList = true;
    if (!isGroup(value)) throw unexpectedValueError('a list of bags', value, this.line);
    if (isRecord(value)) return void this.readRecord(value);
    for (const item of value.items) {
      const name = isKeyValue(item) && isWord(item.key) ? item.key : undefined;
      const content = isKeyValue(item) && name !== undefined ? item.value : item;
      const node = this.nodeOf(content);
      if (isRecord(content)) this.readRecord(content, name);
      else if (node) this.collector.addBag(node.bag, name ?? node.name, this.line);
      else throw unexpectedValueError('a list of bags', item, this.line);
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
    if (!bag) throw unexpectedValueError('a bag', bagEntry ?? record, this.line);
    const index = this.collector.addBag(bag, idEntry ? textOf(idEntry.value) : key, this.line);
    for (const entry of entries) {
      if (entry === bagEntry || entry === idEntry) continue;
      const section = sectionOf(textOf(entry.key));
      if (section !== 'parents' && section !== 'children' && section !== 'neighbours')
        throw new InputError(
          `the key ${quoted(textOf(entry.key))} of a bag is not understood. Use "id", "bag", and "parent" or "children".`,
          this.line,
        );
      const links = this.collector.linksFrom(section, section === 'neighbours');
      for (const other of isGroup(entry.value) ? entry.value.items : [entry.value])
        if (!isNullWord(other))
          links.push([index, isRecord(other) ? this.readRecord(other) : this.endOf(other)]);
    }
    return index;
  }

  /** Reads a tree node: a bag, `(name, bag)` as in Sage's labelled trees, or `(bag, attributes)` as in NetworkX. */
  private nodeOf(value: Value): { bag: WrittenBag; name?: string } | undefined {
    const bag = this.bagOf(value);
    if (bag) return { bag };
    // NetworkX's node-link JSON has the bag itself as the id.
    const id = isDict(value) && value.items.length === 1 && this.bagOf(valueAt(value, /^id$/));
    if (id) return { bag: id };
    if (!isGroup(value) || value.items.length !== 2) return undefined;
    const [first, second] = value.items;
    const content = this.bagOf(isWord(first) ? second : first);
    if (content && isWord(first)) return { bag: content, name: first };
    // After a bag in braces, `{}` is an empty bag as Sage prints it, and not an empty dict of attributes.
    const hasAttributes =
      isAttributes(second) || (isEmptyDict(second) && isGroup(first) && first.style !== 'set');
    return content && hasAttributes ? { bag: content } : undefined;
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

  private endOf(value: Value): LinkEnd {
    if (isWord(value)) return value;
    const node = this.nodeOf(value);
    if (!node) throw unexpectedValueError('a bag, or the name of one', value, this.line);
    return node.name === undefined ? node.bag : this.collector.mention(node.bag, node.name);
  }

  readTree(value: Value, source: string, section?: ResultSection): void {
    if (isChain(value)) return this.readChain(value, source);
    if (isDict(value) && keysOf(value).some((key) => isTreeSection(sectionOf(key))))
      return this.readKeys(value);
    if (isDict(value)) return this.readNeighbours(entriesOf(value), source, section);
    if (!isGroup(value)) throw unexpectedValueError('the edges of the tree', value, this.line);
    if (isPair(value) || (this.isEdge(value) && !value.items.every(isPair)))
      return this.readEdge(value, source);
    if (value.items.length === 0) this.collector.linksFrom(source);
    for (const item of value.items) {
      if (isChain(item)) this.readChain(item, source);
      else this.readEdge(item, source);
    }
  }

  readEdge(value: Value, source: string): void {
    const ends = this.endsOf(value);
    if (!ends || isWord(ends[0]) !== isWord(ends[1]) || ends.some(isKeyValue))
      throw unexpectedValueError('an edge between two bags', value, this.line);
    this.collector.linksFrom(source, !isWord(ends[0])).push([this.endOf(ends[0]), this.endOf(ends[1])]);
  }

  /** Reads a path of bags, such as `X1 - X2` or `{a, b} - {b, c}`. With one-letter vertices, `ab - bc` is one too. */
  private readChain(chain: Chain, source: string): void {
    const spelled =
      this.collector.hasNames || !this.names.areLetters
        ? []
        : chain.items.filter(isWord).map((word) => Array.from(word));
    const isSpelled =
      spelled.length === chain.items.length &&
      this.collector.bags.length === 0 &&
      spelled.flat().every(this.names.has);
    const ends = isSpelled ? spelled : chain.items.map((item) => this.endOf(item));
    if (new Set(ends.map((end) => typeof end)).size > 1)
      throw unexpectedValueError('a chain of bags, or of their names', chain, this.line);
    const keys = ends.flatMap((end) => (typeof end === 'object' ? keyOfBag(end) : []));
    // Only the last bag may be the first again: that is a cycle.
    const path = keys.length > 3 && keys[0] === keys.at(-1) ? keys.slice(1) : keys;
    if (new Set(path).size < path.length)
      throw new InputError(
        'the same bag appears twice in this chain. Name the bags, as in "X1 = {a, b}", and join the names.',
        this.line,
      );
    const links = this.collector.linksFrom(source, keys.length > 0);
    ends.slice(1).forEach((end, i) => links.push([ends[i], end]));
  }

  /** Reads entries that map a bag to its neighbours, its children or its parent. */
  readNeighbours(entries: readonly KeyValue[], source: string, section?: ResultSection): void {
    const isDirected =
      section === 'parents' || section === 'children' || entries.every(({ value }) => isWord(value));
    const links = this.collector.linksFrom(source, !isDirected);
    for (const { key, value } of entries) {
      const written = this.endOf(key);
      const declaresBag = typeof written === 'object' && !this.collector.hasNames && !this.hasBagList;
      const end = declaresBag ? this.collector.addBag(written) : written;
      if (isNullWord(value)) continue;
      // If the key is a bag written out, the value may be one such bag, and not a list of neighbours.
      const isOneBag =
        !isWord(key) &&
        isGroup(value) &&
        (value.items.length > 0 || value.style === 'frozenset') &&
        this.nodeOf(value);
      for (const other of isGroup(value) && !isOneBag ? value.items : [value]) {
        if (isKeyValue(other) && !isEmptyDict(other.value) && !isAttributes(other.value))
          throw unexpectedValueError('a neighbour', other, this.line);
        links.push([end, this.endOf(isKeyValue(other) ? other.key : other)]);
      }
    }
  }
}
