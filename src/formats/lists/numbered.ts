import { pluralise } from '../../graph/words';
import { checkGraphSize } from '../builder';
import { InputError } from '../error';
import type { ReadingBuilder } from '../guess/reading-builder';
import { isCount, linesOf, wordsOf } from '../lines';
import type { Source } from '../reader';
import { type InputRow, type RowInput, textOf } from './row-input';

/** The sorted neighbours of one vertex. The position of this list among the lists says which vertex it is. */
interface NeighbourList {
  readonly numbers: Int32Array;
  readonly line: number;
}

function numbersOf(words: readonly string[], line: number): NeighbourList {
  const numbers = new Int32Array(words.length);
  words.forEach((word, i) => {
    if (!isCount(word) || word.length > 9)
      throw new InputError('the neighbours must be whole numbers.', line);
    numbers[i] = Number(word);
  });
  return { numbers: numbers.sort(), line };
}

function includes(sorted: Int32Array, value: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value;
}

/**
 * Counts the entries that the list of the other end confirms, and those that it does not. `fault` describes the
 * first entry that is not confirmed. `first` is the number of the first vertex, 0 or 1.
 */
function symmetryOf(lists: readonly NeighbourList[], first: number) {
  let mutual = 0;
  let oneSided = 0;
  let fault: InputError | undefined;
  lists.forEach(({ numbers, line }, i) => {
    for (let at = 0; at < numbers.length; at++) {
      const w = numbers[at];
      const other = lists[w - first] as NeighbourList | undefined;
      if (other && w !== i + first && w !== numbers[at - 1] && includes(other.numbers, i + first)) mutual++;
      else if (other) {
        oneSided++;
        if (fault) continue;
        const isLoopOrRepeat = w === i + first || w === numbers[at - 1];
        const cause = isLoopOrRepeat
          ? 'loops and repeats are not allowed'
          : `the line of vertex ${w} does not list ${i + first}`;
        fault = new InputError(`vertex ${i + first} lists ${w}, but ${cause}.`, line);
      }
    }
  });
  return { mutual, oneSided, fault };
}

const withoutRepeats = ({ numbers, line }: NeighbourList, vertex: number): NeighbourList => ({
  numbers: numbers.filter((w, at) => w !== vertex && w !== numbers[at - 1]),
  line,
});

const countEntries = (lists: readonly NeighbourList[]) =>
  lists.reduce((sum, { numbers }) => sum + numbers.length, 0);

const lowestVertexNumber = (lists: readonly NeighbourList[]) =>
  lists.some(({ numbers }) => numbers[0] === 0) ? 0 : 1;

function build(lists: readonly NeighbourList[], n: number, first: number, reading: ReadingBuilder): void {
  reading.numberedVertices(n, first);
  lists.forEach(({ numbers, line }, v) => {
    for (const w of numbers) {
      if (w >= first + n) throw new InputError(`vertex ${w} is out of range: there are ${n} vertices.`, line);
      reading.join(v, w - first, line);
    }
  });
}

/**
 * METIS: "n m flags weights", then a line for each vertex, blank if it has no neighbours. The flags' three digits
 * say whether a line starts with a size, then has weights, and whether a weight follows each neighbour.
 */
export function readMetis({ text, extension }: Source, reading: ReadingBuilder): void {
  if (extension === 'metis') reading.markFormatCertain();
  let header: number[] | undefined;
  let skipped = 0;
  let stride = 1;
  let lastLine = 0;
  let flags = '';
  // A blank line may be an isolated vertex or only spacing, so the lists are collected both ways.
  const withBlanks: NeighbourList[] = [];
  const withoutBlanks: NeighbourList[] = [];
  const weightsByLine = new Map<number, string>();
  for (const line of linesOf(text)) {
    const blanks = line.number - lastLine - 1;
    lastLine = line.number;
    for (let i = blanks; i > 0 && header && withBlanks.length < header[0]; i--)
      withBlanks.push(numbersOf([], line.number - i));
    if (/^\s*[%#]/.test(line.text)) {
      reading.leaveOut(line.number, line.text, 'a comment');
      continue;
    }
    const words = wordsOf(line);
    if (!header) {
      flags = (words[2] ?? '').padStart(3, '0');
      const areCounts = words.length >= 2 && words.length <= 4 && words.every(isCount);
      if (!areCounts || !/^[01]{3}$/.test(flags) || words[0] === '0')
        throw new InputError(
          'a METIS file starts with "VERTICES EDGES", and perhaps the flags for weights.',
          line.number,
        );
      header = words.map(Number);
      if (reading.isFormatCertain) checkGraphSize(header[0], header[1], line.number);
      skipped = Number(flags[0]) + (flags[1] === '1' ? header[3] || 1 : 0);
      stride = 1 + Number(flags[2]);
      continue;
    }
    if (words.length < skipped || (words.length - skipped) % stride !== 0)
      throw new InputError(`the flags ${flags} ask for weights that this line does not have.`, line.number);
    const list = numbersOf(
      words.filter((_, i) => i >= skipped && (i - skipped) % stride === 0),
      line.number,
    );
    if (flags[1] === '1') weightsByLine.set(line.number, words[Number(flags[0])]);
    withBlanks.push(list);
    if (withoutBlanks.push(list) > header[0] + 5) break;
    checkGraphSize(withoutBlanks.length - 5, 0, line.number);
  }
  if (!header) throw new InputError('the header "VERTICES EDGES" is missing.');

  const [n, m] = header;
  const lists = withoutBlanks.length >= n ? withoutBlanks : withBlanks;
  const first = lowestVertexNumber(lists);
  const hasExtension = extension === 'metis' || extension === 'graph';
  // Some programs write loops and repeated edges. They are accepted only if the file name or the flags show METIS.
  const simple =
    hasExtension || header.length > 2 ? lists.map((list, v) => withoutRepeats(list, v + first)) : lists;
  const { mutual, oneSided, fault } = symmetryOf(simple, first);
  const dropped = countEntries(lists) - countEntries(simple);
  // Mostly symmetric lists show that this is METIS. But lines of two numbers can be edges that agree by chance.
  const isExpected = hasExtension && lists.length === n;
  const isMostlySymmetric = isExpected
    ? mutual >= Math.max(2, oneSided)
    : mutual >= Math.max(6, 3 * oneSided);
  if (isMostlySymmetric && withoutBlanks.some(({ numbers }) => numbers.length * stride + skipped !== 2))
    reading.markFormatCertain();
  checkGraphSize(n, m, 1);
  const lacksItsLine = (w: number) => w - first >= lists.length && w - first < n;
  if (lists.length > n || lists.some(({ numbers }) => numbers.some(lacksItsLine)))
    throw new InputError(
      `the METIS header announces ${n} vertices, but ${lists.length > n ? 'more' : `only ${lists.length}`} lines follow.`,
    );
  if (fault) throw fault;
  build(lists, n, first, reading);
  lists.forEach(({ line }, v) => reading.setWeight(v, weightsByLine.get(line)));
  if (weightsByLine.size > 0 && header[3] > 1)
    reading.warn(`Each vertex has ${header[3]} weights. Only the first was read.`);
  // A loop is listed once or twice, and a repeated edge twice.
  const counts = [reading.edgeCount, 2 * reading.edgeCount];
  if (reading.edgeCount > 0 || hasExtension)
    counts.push(reading.edgeCount + dropped, reading.edgeCount + dropped / 2);
  if (!counts.includes(m)) {
    if (!reading.isFormatCertain)
      throw new InputError(
        `the METIS header announces ${pluralise(m, 'edge')}, but the lists hold ${reading.edgeCount}.`,
      );
    reading.checkEdgeCount(m, reading.edgeCount);
  }
  if (hasExtension) reading.markFormatCertain();
  if (withoutBlanks.length === 0 && !hasExtension) {
    if (n < 2 || text.split(/\r\n?|\n/).length < lastLine + n + 1)
      reading.ruleOut('no line follows the counts.');
    reading.guess('The empty lines were read as vertices without neighbours.');
  }
  reading.markChecked(
    reading.edgeCount === m ? 'the counts match and the lists are symmetric' : 'the lists are symmetric',
  );
}

/**
 * Row i lists the neighbours of vertex i. A row may start with the degree, and a first line may give the number of
 * vertices. Of these variants, the first whose lists are symmetric is used.
 */
export function readNumberedLists(input: RowInput, reading: ReadingBuilder): void {
  const all: InputRow[] = [];
  for (const row of input.rows()) {
    if (row.kind) throw new InputError('the rows must be lists of numbers.', row.line);
    numbersOf(row.cells.slice(0, 3), row.line);
    if (all.push(row) > 10_001) throw new InputError('there are more rows than a graph may have vertices.');
  }
  const hasCount =
    !input.literal &&
    all.length > 2 &&
    all[0].cells.length <= 2 &&
    all[0].cells[0] === String(all.length - 1);
  const options = [hasCount, false].flatMap((counts) => {
    const rows = all.slice(counts ? 1 : 0);
    const hasDegrees = !input.literal && rows.every(({ cells }) => cells[0] === String(cells.length - 1));
    return [...new Set([hasDegrees, false])].map((degrees) => {
      const lists = rows.map(({ cells, line }) => numbersOf(cells.slice(degrees ? 1 : 0), line));
      const first =
        lists.some(({ numbers }) => numbers.at(-1) === lists.length) || !input.literal
          ? lowestVertexNumber(lists)
          : 0;
      return { counts, lists, first, ...symmetryOf(lists, first) };
    });
  });
  const { counts, lists, first, fault } =
    options.find((option) => !option.fault) ?? options[options.length - 1];
  build(lists, lists.length, first, reading);
  if (counts) reading.leaveOut(all[0].line, textOf(all[0]), 'the count of vertices');

  const name = input.literal?.name ?? '';
  const arePairs = all.slice(counts ? 1 : 0).every(({ cells }) => cells.length === 2);
  const repeatsPairs = new Set(lists.map(({ numbers }) => String(numbers))).size < lists.length;
  const mayBeEdges = arePairs && !name.startsWith('adj') && !(input.literal && repeatsPairs);
  if (reading.edgeCount === 0 || /edge/.test(name) || mayBeEdges) reading.ruleOut('the rows may be edges.');
  if (!fault) return reading.markChecked('the lists are symmetric');
  reading.guess(`Row i was read as the neighbours of vertex i, counted from ${first}.`);
  const isRagged =
    lists.some(({ numbers }) => numbers.length < 2) && lists.some(({ numbers }) => numbers.length !== 1);
  const hasLoops = lists.some(({ numbers }, v) => includes(numbers, v + first));
  if (name.startsWith('adj') && !hasLoops) reading.markChecked('its name shows the format');
  else if (!input.literal || !isRagged || hasLoops) reading.ruleOut('the lists are not symmetric.');
}
