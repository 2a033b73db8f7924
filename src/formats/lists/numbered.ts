import { counted } from '../../graph/words';
import { checkDeclared } from '../builder';
import { InputError } from '../error';
import type { Account } from '../guess/account';
import { isCount, linesOf, wordsOf } from '../lines';
import type { Source } from '../reader';
import { type SheetRow, type Sheet, textOf } from './sheet';

/** The neighbours of one vertex, which is known by the place of its list. */
interface Neighbours {
  readonly numbers: Int32Array;
  readonly line: number;
}

function numbersOf(words: readonly string[], line: number): Neighbours {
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

/** How many entries the other end's list confirms, and what is wrong with the first that it does not. */
function symmetryOf(lists: readonly Neighbours[], first: number) {
  let mutual = 0;
  let oneSided = 0;
  let fault: InputError | undefined;
  lists.forEach(({ numbers, line }, i) => {
    for (let at = 0; at < numbers.length; at++) {
      const w = numbers[at];
      const other = lists[w - first] as Neighbours | undefined;
      if (other && w !== i + first && w !== numbers[at - 1] && includes(other.numbers, i + first)) mutual++;
      else if (other) {
        oneSided++;
        fault ??= new InputError(
          `vertex ${i + first} lists ${w}, but ${w === i + first || w === numbers[at - 1] ? 'loops and repeats are not allowed' : `the line of vertex ${w} does not list ${i + first}`}.`,
          line,
        );
      }
    }
  });
  return { mutual, oneSided, fault };
}

const withoutRepeats = ({ numbers, line }: Neighbours, own: number): Neighbours => ({
  numbers: numbers.filter((w, at) => w !== own && w !== numbers[at - 1]),
  line,
});

const sizeOf = (lists: readonly Neighbours[]) => lists.reduce((sum, { numbers }) => sum + numbers.length, 0);

const firstOf = (lists: readonly Neighbours[]) => (lists.some(({ numbers }) => numbers[0] === 0) ? 0 : 1);

function build(lists: readonly Neighbours[], n: number, first: number, account: Account): void {
  account.numberedVertices(n, first);
  lists.forEach(({ numbers, line }, v) => {
    for (const w of numbers) {
      if (w >= first + n) throw new InputError(`vertex ${w} is out of range: there are ${n} vertices.`, line);
      account.join(v, w - first, line);
    }
  });
}

/**
 * METIS: "n m flags weights", then a line for each vertex, blank if it has no neighbours. The flags' three digits
 * say whether a line starts with a size, then has weights, and whether a weight follows each neighbour.
 */
export function readMetis({ text, extension }: Source, account: Account): void {
  if (extension === 'metis') account.claim();
  let header: number[] | undefined;
  let skipped = 0;
  let stride = 1;
  let lastLine = 0;
  let flags = '';
  const [spaced, packed]: Neighbours[][] = [[], []];
  const weightsByLine = new Map<number, string>();
  for (const line of linesOf(text)) {
    const blanks = line.number - lastLine - 1;
    lastLine = line.number;
    for (let i = blanks; i > 0 && header && spaced.length < header[0]; i--)
      spaced.push(numbersOf([], line.number - i));
    if (/^\s*[%#]/.test(line.text)) {
      account.leaveOut(line.number, line.text, 'a comment');
      continue;
    }
    const words = wordsOf(line);
    if (!header) {
      flags = (words[2] ?? '').padStart(3, '0');
      if (
        words.length < 2 ||
        words.length > 4 ||
        !words.every(isCount) ||
        !/^[01]{3}$/.test(flags) ||
        words[0] === '0'
      )
        throw new InputError(
          'a METIS file starts with "VERTICES EDGES", and perhaps the flags for weights.',
          line.number,
        );
      header = words.map(Number);
      if (account.isClaimed) checkDeclared(header[0], header[1], line.number);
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
    spaced.push(list);
    if (packed.push(list) > header[0] + 5) break;
    checkDeclared(packed.length - 5, 0, line.number);
  }
  if (!header) throw new InputError('the header "VERTICES EDGES" is missing.');

  const [n, m] = header;
  const lists = packed.length >= n ? packed : spaced;
  const first = firstOf(lists);
  const isNamed = extension === 'metis' || extension === 'graph';
  // Some programs write loops and repeated edges. Without a name or flags, these speak against METIS.
  if (extension === 'metis') account.claim();
  const simple =
    isNamed || header.length > 2 ? lists.map((list, v) => withoutRepeats(list, v + first)) : lists;
  const { mutual, oneSided, fault } = symmetryOf(simple, first);
  const dropped = sizeOf(lists) - sizeOf(simple);
  // Lines of two numbers can be edges that agree by chance.
  if (
    mutual >= (isNamed && lists.length === n ? 2 : 6) &&
    mutual >= (isNamed && lists.length === n ? 1 : 3) * oneSided &&
    packed.some(({ numbers }) => numbers.length * stride + skipped !== 2)
  )
    account.claim();
  checkDeclared(n, m, 1);
  if (
    lists.length > n ||
    lists.some(({ numbers }) => numbers.some((w) => w - first >= lists.length && w - first < n))
  )
    throw new InputError(
      `the METIS header announces ${n} vertices, but ${lists.length > n ? 'more' : `only ${lists.length}`} lines follow.`,
    );
  if (fault) throw fault;
  build(lists, n, first, account);
  lists.forEach(({ line }, v) => account.weigh(v, weightsByLine.get(line)));
  if (weightsByLine.size > 0 && header[3] > 1)
    account.warn(`Each vertex has ${header[3]} weights. Only the first was read.`);
  // A loop is listed once or twice, and a repeated edge twice.
  const counts = [account.edgeCount, 2 * account.edgeCount];
  if (account.edgeCount > 0 || isNamed)
    counts.push(account.edgeCount + dropped, account.edgeCount + dropped / 2);
  if (!counts.includes(m)) {
    if (!account.isClaimed)
      throw new InputError(
        `the METIS header announces ${counted(m, 'edge')}, but the lists hold ${account.edgeCount}.`,
      );
    account.checkEdgeCount(m, account.edgeCount);
  }
  if (isNamed) account.claim();
  if (packed.length === 0 && !isNamed) {
    if (n < 2 || text.split(/\r\n?|\n/).length < lastLine + n + 1)
      account.ruleOut('no line follows the counts.');
    account.guess('The empty lines were read as vertices without neighbours.');
  }
  account.confirm(
    account.edgeCount === m ? 'the counts match and the lists are symmetric' : 'the lists are symmetric',
  );
}

/** Row i lists the neighbours of vertex i, perhaps after their number, and under the number of vertices. */
export function readNumberedLists(sheet: Sheet, account: Account): void {
  const all: SheetRow[] = [];
  for (const row of sheet.rows()) {
    if (row.kind) throw new InputError('the rows must be lists of numbers.', row.line);
    numbersOf(row.cells.slice(0, 3), row.line);
    if (all.push(row) > 10_001) throw new InputError('there are more rows than a graph may have vertices.');
  }
  const hasCount =
    !sheet.literal &&
    all.length > 2 &&
    all[0].cells.length <= 2 &&
    all[0].cells[0] === String(all.length - 1);
  const options = [hasCount, false].flatMap((counts) => {
    const rows = all.slice(counts ? 1 : 0);
    const hasDegrees = !sheet.literal && rows.every(({ cells }) => cells[0] === String(cells.length - 1));
    return [...new Set([hasDegrees, false])].map((degrees) => {
      const lists = rows.map(({ cells, line }) => numbersOf(cells.slice(degrees ? 1 : 0), line));
      const first =
        lists.some(({ numbers }) => numbers.at(-1) === lists.length) || !sheet.literal ? firstOf(lists) : 0;
      return { counts, lists, first, ...symmetryOf(lists, first) };
    });
  });
  const { counts, lists, first, fault } =
    options.find((option) => !option.fault) ?? options[options.length - 1];
  build(lists, lists.length, first, account);
  if (counts) account.leaveOut(all[0].line, textOf(all[0]), 'the count of vertices');

  const name = sheet.literal?.name ?? '';
  const arePairs = all.slice(counts ? 1 : 0).every(({ cells }) => cells.length === 2);
  const repeatsPairs = new Set(lists.map(({ numbers }) => String(numbers))).size < lists.length;
  if (
    account.edgeCount === 0 ||
    /edge/.test(name) ||
    (arePairs && !name.startsWith('adj') && !(sheet.literal && repeatsPairs))
  )
    account.ruleOut('the rows may be edges.');
  if (!fault) return account.confirm('the lists are symmetric');
  account.guess(`Row i was read as the neighbours of vertex i, counted from ${first}.`);
  const isRagged =
    lists.some(({ numbers }) => numbers.length < 2) && lists.some(({ numbers }) => numbers.length !== 1);
  const hasLoops = lists.some(({ numbers }, v) => includes(numbers, v + first));
  if (name.startsWith('adj') && !hasLoops) account.confirm('its name shows the format');
  else if (!sheet.literal || !isRagged || hasLoops) account.ruleOut('the lists are not symmetric.');
}
