import { countedVertices } from '../../graph/words';
import type { Parsed } from '../builder';
import { asJson } from '../code/document';
import { type Listing, listingOf } from '../code/listing';
import { readWrappedPairs } from '../code/wrapped-pairs';
import { InputError, LimitError, SureError } from '../error';
import { graph6 } from '../graph6';
import { lineAt, linesOf, take } from '../lines';
import { readAdjacencyList, readMultiline } from '../lists/adjacency-list';
import { firstNumber, readCases, readCounted, readPairs } from '../lists/counted';
import { readEdgeColumns, readEdgeList, readLabelled } from '../lists/edge-list';
import { type Tidied, tidyHomework } from '../lists/homework';
import { layoutOf, PLAIN, under } from '../lists/layout';
import { readMatrix } from '../lists/matrix';
import { notationOf, pointedNotation } from '../lists/notation';
import { readMetis, readNumberedLists } from '../lists/numbered';
import { hasBanner, type Printout, withoutDecorations } from '../lists/printout';
import { readCliques, readSif, sifSheetOf } from '../lists/relations';
import { isComment } from '../lists/rows';
import { type Notation, type Sheet, sheetOf } from '../lists/sheet';
import { readNodeLink } from '../node-link';
import { headOf, type Source } from '../reader';
import type { Account } from './account';
import type { Attempt } from './choose';
import type { Way } from './formats';
import { checkEllipses, checkNames } from './names';
import { looksLikeCode } from './refusal';

const withText = (source: Source, text: string): Source => ({ ...source, text, head: headOf(text) });

/** Every way to read a text that does not say what it is. Of two that are as convincing, the earlier is meant. */
export function* attemptsFor(source: Source): Generator<Attempt> {
  const sif = sifSheetOf(source);
  if (sif)
    yield {
      way: 'sif',
      read(account) {
        readSif(sif, PLAIN, source.extension, account);
        sif.explain?.(account);
      },
    };
  yield { way: 'metis', read: (account) => readMetis(source, account) };
  const whole = tidyHomework(source.text);
  let isBuilt = false;
  if (mayBeCode(whole.text) && !hasBanner(whole.text)) {
    yield* guarded(
      source,
      () => {
        const listing = listingOf(whole.text, source.index);
        ({ isBuilt } = listing);
        return codeAttempts(listing, source, whole);
      },
      true,
    );
  }
  if (isBuilt) return;
  if (mayBeCode(source.text))
    yield {
      way: 'edge-list:wrapped',
      isCode: true,
      read: (account) => readWrappedPairs(source.text, account),
    };
  yield* guarded(source, function* () {
    const printout = withoutDecorations(source.text);
    const tidy = printout.text === source.text ? whole : tidyHomework(printout.text);
    // What a console has answered may be the graph, where the commands only ask for it.
    if (printout.leftOut.length > 0 && mayBeCode(tidy.text))
      yield* guarded(
        source,
        () => codeAttempts(listingOf(tidy.text, source.index), source, tidy, printout),
        true,
      );
    yield* textAttempts(source, tidy, printout);
  });
}

const mayBeCode = (text: string) => {
  const head = headOf(text).filter((line) => !isComment(line.text));
  return (
    head.length === 0 ||
    head.some((line) => /[([{\uf3d4\uf3d5]|^(\w+ ?= ?)?[rb]?(['"])[!-~]+\2$/.test(line.text))
  );
};

/** If the text cannot even be split into rows, that is the one failed attempt. */
function* guarded(source: Source, attempts: () => Iterable<Attempt>, isCode = false): Generator<Attempt> {
  try {
    yield* attempts();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof LimitError && isCode && looksLikeCode(source)) throw error;
    yield {
      way: 'edge-list:plain',
      isCode,
      isStandIn: true,
      read(account) {
        if (error instanceof SureError) account.claim();
        throw error;
      },
    };
  }
}

function* codeAttempts(
  { sheet, code, document }: Listing,
  source: Source,
  tidy: Tidied,
  printout?: Printout,
): Generator<Attempt> {
  const explain = (account: Account) => {
    sheet.explain?.(account);
    explainTidying(tidy, printout, account);
  };
  if (document) {
    const read = (account: Account) => {
      account.claim();
      if (sheet.sample.length > 0)
        throw new InputError('this code adds edges to node-link data. Paste the data alone.', document.line);
      return readNodeLink(asJson(document));
    };
    yield { way: 'json', isCode: true, read };
    return;
  }
  if (code) {
    const read = (account: Account) => {
      const inner = { ...withText(source, code.text), index: 0 };
      if (
        sheet.sample.length > 0 ||
        inner.head.length === 0 ||
        !graph6.recognises({ ...inner, extension: '' })
      )
        throw new InputError('this string is not a graph in graph6 or sparse6.', code.line);
      explain(account);
      account.confirm('its length is right');
      return graph6.read(inner);
    };
    yield { way: 'graph6', isCode: true, read };
    return;
  }
  const vertices = sheet.vertices ?? tidy.vertices;
  for (const attempt of sheetAttempts({ ...sheet, vertices, explain }, source))
    yield { ...attempt, isCode: true };
}

function explainTidying({ guess }: Tidied, printout: Printout | undefined, account: Account): void {
  if (guess) account.guess(guess);
  if (printout?.hasPrompts && account.names.length > 0 && account.edgeCount === 0)
    account.doubt('the outputs of these commands hold no edges.');
  for (const { line, text, reason } of printout?.leftOut ?? []) account.leaveOut(line, text, reason);
  for (const { line, text, isSure } of printout?.footer ?? [])
    account[isSure ? 'skipSurely' : 'skip'](line, text, 'a footer');
}

const MOST_LINES_LISTED = 5000;

function* textAttempts(given: Source, tidy: Tidied, printout: Printout): Generator<Attempt> {
  const source = withText(given, tidy.text);
  const { text } = source;
  const sheetIn = (notation: Notation): Sheet => {
    const sheet = sheetOf({
      vertices: tidy.vertices,
      announced: printout.announced,
      headingLine: printout.headingLine,
      ...notation,
      explain(account) {
        notation.explain?.(account);
        explainTidying(tidy, printout, account);
        // Under a heading, every cell is data.
        if (!(sheet.delimited && account.check?.includes('heading'))) checkNames(account, text);
        const used = new Set(sheet.sample.map(({ line }) => line));
        const last = sheet.whole ? Infinity : sheet.sample[sheet.sample.length - 1].line;
        const comments = take(linesOf(text), MOST_LINES_LISTED).filter(
          (line) => line.number < last && !used.has(line.number) && isComment(line.text),
        );
        for (const line of comments) account.leaveOut(line.number, line.text, 'a comment');
        if (
          comments.filter((line) => /^[#%][\p{L}\d]\S*\s+\S+$/u.test(line.text)).length >=
          Math.max(2, used.size)
        )
          account.guess(
            'Many lines start with # or %, and were left out as comments. If a name starts with # or %, put it in quotes.',
          );
      },
    });
    return sheet;
  };

  const pointed = pointedNotation(source);
  if (pointed)
    yield* guarded(source, () =>
      [...sheetAttempts(sheetIn(pointed), source)].filter(({ way }) => way === 'adjacency-list:named'),
    );
  const sheet = sheetIn(notationOf(source, tidy.vertices?.cells));
  const mark = /^#[ \t]*$/m.exec(text.slice(0, 2 ** 20));
  if (mark && !sheet.delimited)
    yield {
      way: 'edge-list:labels',
      read: (account) => readLabelled(sheet, text, lineAt(text, mark.index), account),
    };
  yield* sheetAttempts(sheet, source);
}

function* sheetAttempts(sheet: Sheet, { text, extension, index = 0 }: Source): Generator<Attempt> {
  const layout = layoutOf(sheet);
  const attempt = (way: Way, read: (account: Account) => Parsed | void): Attempt => ({
    way,
    read(account) {
      const { vertices } = sheet;
      if (way !== 'matrix') for (const name of vertices?.cells ?? []) account.vertex(name, vertices?.line);
      read(account);
      if (way !== 'matrix') checkAgainstAnnounced(sheet, account);
      checkEllipses(account, text);
      sheet.explain?.(account);
    },
  });
  const adjacency = attempt('adjacency-list:named', (account) => readAdjacencyList(sheet, layout, account));
  if (sheet.keyed) {
    yield adjacency;
    return;
  }
  yield attempt('matrix', (account) => readMatrix(sheet, layout, account));
  yield attempt('adjacency-list:numbered', (account) => readNumberedLists(sheet, account));
  yield attempt('edge-list:cases', (account) => readCases(sheet, index, account));
  yield attempt('edge-list:counts', (account) => readCounted(sheet, layout, false, account));
  yield attempt('edge-list:pairs', (account) => readCounted(sheet, layout, true, account));
  yield attempt('adjacency-list:multiline', (account) => readMultiline(sheet, account));
  yield attempt('sif', (account) => readSif(sheet, layout, extension, account));
  yield adjacency;
  yield attempt('edge-list:columns', (account) => readEdgeColumns(sheet, account));
  yield attempt('edge-list:pairs', (account) => readPairs(sheet, account));
  yield attempt('edge-list:plain', (account) => readEdgeList(sheet, layout, account));

  // What the user may know better.
  const { titles, heading, isSure } = layout;
  const first = sheet.sample.at(titles.length);
  if (!isSure && (heading || titles.length > 0))
    yield attempt('edge-list:no-heading', (account) => {
      account.doubt('the first line does not look like an edge.');
      readEdgeList(sheet, PLAIN, account);
    });
  if (!heading && !sheet.literal && first && !first.kind && sheet.sample.length > titles.length + 1)
    yield attempt('edge-list:heading', (account) => {
      const recurs = sheet.sample.some(
        (row) => row !== first && row.cells.some((cell) => first.cells.slice(0, 2).includes(cell)),
      );
      account[recurs ? 'ruleOut' : 'doubt']('the first line looks like an edge.');
      readEdgeList(sheet, under(sheet, titles.length), account);
    });
  yield attempt('cliques', (account) => readCliques(sheet, layout, account));
}

/** Holds a reading to the vertices that the text lists or counts beside its edges. */
function checkAgainstAnnounced({ vertices, announced }: Sheet, account: Account): void {
  const listed = new Set(vertices?.cells);
  if (vertices && listed.size > 0 && account.names.length > listed.size) {
    const others = account.names.filter((name) => !listed.has(name));
    if (others.every((name) => /^\d+$/.test(name)) && !vertices.cells.some((name) => /^\d+$/.test(name)))
      account.doubt(
        'the edges use numbers, where this list of vertices has names. Leave the list out, or use its names.',
        vertices.line,
      );
    else
      account[2 * others.length > listed.size ? 'guess' : 'warn'](
        `The edges use ${countedVertices(others.length)} that line ${vertices.line} does not list.`,
      );
  }
  const n = announced?.vertices;
  if (n === undefined || n === account.names.length) return;
  const first = firstNumber(account, n);
  if (first !== undefined) account.numberedVertices(n, first, announced?.line);
  else
    account.guess(
      `Line ${announced?.line} announces ${countedVertices(n)}, but the edges have ${account.names.length}.`,
    );
}
