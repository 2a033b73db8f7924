import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isCount } from '../lines';
import { keyOfBag, type ListedBags, type WrittenBag } from './bag-collector';
import { parentsByIndent, type ResultRow, rowsOf, rowValueOf } from './rows';
import { type ResultSection, sectionOf } from './sections';
import { isPair, StructureReader, type VertexNames } from './structure-reader';
import {
  type Group,
  groupOf,
  isChain,
  isGroup,
  isNullWord,
  isSet,
  isWord,
  textOf,
  unexpectedValueError,
  type Value,
} from './values';

/** All that a text says about a result, with the vertices still as words. */
export interface ListedResult extends ListedBags {
  readonly ordering?: WrittenBag;
  /** The width that the text claims. */
  readonly width?: number;
  /** The labels of remarks, such as a solver's name. */
  readonly leftOut: readonly string[];
}

/** A bag that stands by itself in the text, and not in a list. */
interface LooseBag {
  readonly row: ResultRow;
  readonly group: Group;
  readonly bag: WrittenBag;
}

/** Makes the first word of a row its label, if it is a word such as `width` or `edges` and no vertex has that name. */
function withLabel(row: ResultRow, names: VertexNames): ResultRow {
  const [first, ...values] = row.values;
  if (row.label !== undefined || !isWord(first) || names.has(first)) return row;
  return sectionOf(first) ? { ...row, label: first, values } : row;
}

/** Whether two bags have the same kind of brackets and of label. A line in another style is not taken for a bag. */
function haveSameStyle(a: LooseBag, b: LooseBag): boolean {
  const styleOf = ({ row, group }: LooseBag) =>
    [isSet(group) || group.style, row.label === undefined || Number(/\d$/.test(row.label))].join();
  return styleOf(a) === styleOf(b);
}

/**
 * Refuses lists that are probably not bags. A list that repeats a vertex may be a list of parents. A repeated bag on a
 * line with several values may be the end of a tree edge.
 */
function checkRepeats(loose: readonly LooseBag[]): void {
  const seen = new Set<string>();
  for (const { row, group, bag } of loose) {
    if (!isSet(group) && new Set(bag).size < bag.length)
      throw new InputError(
        'this list repeats a vertex, so it is not a bag. If it is the tree, put "parent:" before it.',
        row.line,
      );
    const key = keyOfBag(bag);
    if (seen.has(key) && row.values.length > 1 && group.style !== 'words' && loose[0].row !== row)
      throw new InputError(
        'a bag appears a second time. To give an edge of the tree, write "{a, b} - {b, c}".',
        row.line,
      );
    seen.add(key);
  }
}

/** Refuses lines without braces or labels, if they could be an ordering or tree edges as well as bags. */
function checkPlainLines(loose: readonly LooseBag[], { count }: VertexNames): void {
  if (loose.length < 2 || loose[0].row.label !== undefined || isSet(loose[0].group)) return;
  if (loose.some(({ bag }) => new Set(bag).size >= count))
    throw new InputError(
      'one list holds every vertex, as an ordering does, but there is a second list. Put bags in braces.',
      loose[1].row.line,
    );
  const seen = new Set<string>();
  const firstCoveringAll = loose.findIndex(
    ({ bag }) => bag.reduce((set, word) => set.add(word), seen).size >= count,
  );
  const lastNonPair = loose.findLastIndex(({ bag }) => bag.length !== 2 || !bag.every(isCount));
  // The lines before `end` must be bags. The pairs of numbers after them could be the edges of a tree on those bags.
  const end = 1 + Math.max(firstCoveringAll, lastNonPair);
  const pairs = loose.slice(end);
  const areEnoughForTree = pairs.length >= Math.max(1, end - 2);
  const areBagNumbers = pairs.every(({ bag }) => bag.every((word) => Number(word) <= end));
  if (firstCoveringAll >= 0 && areEnoughForTree && areBagNumbers)
    throw new InputError(
      'from here on, the pairs may be bags or edges of the tree. Put "edges:" above edges, or put bags in braces.',
      pairs[0].row.line,
    );
}

/** Reads bags, their tree, or an ordering. Throws if any row is not understood, so that nothing is silently lost. */
export function readListedResult(lines: readonly string[], names: VertexNames): ListedResult {
  const { rows: written, drawnAt } = rowsOf(lines);
  const rows = written.map((row) => withLabel(row, names));
  const reader = new StructureReader(names);
  const { collector } = reader;
  const loose: LooseBag[] = [];
  let heading: ResultSection | undefined;

  function addLoose(row: ResultRow, group: Group, bag: WrittenBag): void {
    const looseBag = { row, group, bag };
    if (!reader.hasBagList && (loose.length === 0 || haveSameStyle(loose[0], looseBag))) {
      collector.addBag(bag, row.label, row.line);
      loose.push(looseBag);
    } else if (row.label !== undefined)
      throw new InputError(
        `${quoted(row.label)} is not understood. Label the tree as "edges" or "parent".`,
        row.line,
      );
    else if (isPair(group) && !group.items.some(isNullWord)) reader.readEdge(group, 'pairs');
    else if (reader.hasBagList) reader.readUnnamed(group);
    else throw unexpectedValueError('a bag like those above, or an edge of the tree', group, row.line);
  }

  function readUnderHeading(row: ResultRow, section: ResultSection): void {
    const whole = rowValueOf(row);
    if (row.label !== undefined)
      reader.readNeighbours([{ kind: 'entry', key: row.label, value: whole }], section, section);
    else if (section === 'edges') reader.readTree(whole, section);
    else reader.readSection(section, whole);
  }

  // On paper, `abc, acd` are two bags.
  const isSpelledOut = (values: readonly Value[]) =>
    names.areLetters &&
    values.length > 1 &&
    values.every((value) => isWord(value) && Array.from(value).every(names.has)) &&
    values.some((value) => !names.has(textOf(value)));
  const holdsTwoBags = (row: ResultRow) =>
    row.label === undefined &&
    row.values.length > 1 &&
    reader.endsOf(rowValueOf(row))?.every((end) => reader.bagOf(end));
  // Each line is a tree edge with both bags written out, as from `print(u, v)` or NetworkX's edge list.
  const hasEdgePerLine = rows.length > 1 && rows.every(holdsTwoBags);

  const isOnlyRow = rows.length === 1;
  const isChainOfVertices = (value: Value) =>
    isChain(value) && value.items.every((item) => isWord(item) && names.has(item));
  // A function has returned a width and a decomposition, and they were printed without brackets around them.
  const isWordAndCollection = (values: readonly Value[]) =>
    values.length === 2 && isWord(values[0]) && isGroup(values[1]) && !reader.bagOf(values[1]);

  function startHeading({ label = '', line }: ResultRow, section: ResultSection | undefined): void {
    if (!section && !/decomposition$/i.test(label))
      throw new InputError(`the heading ${quoted(label)} is not understood.`, line);
    // Before any bags, the heading "tree" stands above the bags themselves, which are indented or joined by dashes.
    const isTreeOfBags = section === 'edges' && collector.bags.length === 0 && /^tree$/i.test(label);
    heading = section === 'bags' || isTreeOfBags ? undefined : section;
    if (heading === 'edges') collector.linksFrom(heading);
  }

  /** Reads a row that no label or heading assigns to a section. Its shape decides what it is. */
  function readRowByShape(row: ResultRow): void {
    const { label, values, line } = row;
    const whole = rowValueOf(row);
    const words = isWord(whole) ? groupOf('words', [whole]) : whole;
    const bag = reader.bagOf(words);
    if (hasEdgePerLine) reader.readEdge(whole, 'pairs');
    else if (isOnlyRow && isSpelledOut(values))
      for (const value of values) collector.addBag(Array.from(textOf(value)));
    else if (isOnlyRow && bag && isGroup(words) && !isSet(words)) reader.readSection('ordering', words);
    else if (isOnlyRow && isChainOfVertices(whole)) reader.readSection('ordering', whole);
    else if (bag && isGroup(words)) addLoose(row, words, bag);
    else if (label === undefined && values.every((value) => reader.bagOf(value))) {
      for (const value of values.filter(isGroup)) addLoose(row, value, reader.bagOf(value) ?? []);
    } else if (label === undefined && isWordAndCollection(values))
      reader.readUnnamed(groupOf('tuple', values));
    else if (values.length > 1 && values.some((value) => isWord(value) || reader.bagOf(value)))
      throw unexpectedValueError('bags, or edges of the tree', whole, line);
    else for (const value of values) reader.readUnnamed(value);
  }

  for (const row of rows) {
    const { label, values, line } = row;
    const section = label === undefined ? undefined : sectionOf(label);
    reader.line = line;
    if (values.length === 0) startHeading(row, section);
    else if (section && (section !== 'remark' || !isGroup(values[0]))) {
      reader.readSection(section, rowValueOf(row), label);
      heading = undefined;
    } else if (heading) readUnderHeading(row, heading);
    else readRowByShape(row);
  }

  // If the bags are indented differently, the indentation gives the tree.
  if (loose.some(({ row }) => row.indent !== loose[0].row.indent)) {
    if (loose.some(({ row }, i) => row.line === loose[i - 1]?.row.line))
      throw new InputError('an indented tree must have one bag on each line.');
    const links = collector.linksFrom('indentation');
    const indices = new Map(collector.bags.map((bag, index) => [bag, index]));
    const indexOf = (i: number) => indices.get(loose[i].bag) ?? i;
    parentsByIndent(loose.map(({ row }) => row)).forEach(
      (parent, i) => parent >= 0 && links.push([indexOf(i), indexOf(parent)]),
    );
  } else if (drawnAt !== undefined)
    throw new InputError(
      'this drawing is not understood. Indent each bag under its parent, or write "{a, b} - {b, c}".',
      drawnAt,
    );
  if (!collector.hasTree) {
    checkRepeats(loose);
    checkPlainLines(loose, names);
  }

  const { ordering, width, leftOut } = reader;
  const listed = collector.finish();
  const isEmpty = collector.hasNames
    ? listed.bags.every(({ length }) => length === 0)
    : listed.bags.length === 0 && !reader.hasBagList;
  if (isEmpty && (!ordering || listed.tree)) throw new InputError('expected a list of bags, or an ordering.');
  return { ...listed, ordering, width, leftOut };
}
