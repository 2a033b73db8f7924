// Reads the model strings of R's bnlearn, such as `[a][b|a][c|a:b]`: alone, inside R code, or in a printed network.
import type { Edge } from '../../graph/graph';
import { LIMITS } from '../../graph/limits';
import { faultOfArcs } from '../../graph/probabilities';
import { quoted } from '../../graph/words';
import { checkDeclared, GraphBuilder, type Parsed } from '../builder';
import { InputError } from '../error';
import { graph6 } from '../graph6';
import { lineAt, lineCounter, linesOf } from '../lines';
import { openingOf, pastComments } from '../opening';
import type { Reader, Source } from '../reader';

const STRING_START = /(?:^|["']|model:)[ \t]*/;
/** R puts an index such as `[1]` in front of a printed value. That index is not a variable. */
const PAST_R_INDEX = /(?:\[1\][ \t]+(?=\[\D))?(?!\[\d+\][ \t]+["'])/;
const BEFORE_VARIABLE = /(?=\[[^[\]"',][^[\]",]*\])/;
/** Matches up to the opening bracket of the first variable. */
const START = new RegExp(STRING_START.source + PAST_R_INDEX.source + BEFORE_VARIABLE.source, 'gm');
/** One variable in brackets. Line breaks, prompts and quotes may come before it, if the string is written in pieces. */
const VARIABLE = /[\s"',+]*(?!\[\d+\][ \t]+["'])\[([^[\]"]*)\]/y;
const WITH_PARENTS = /\[[^[\]|"]*\|/;
const PRINT_OUT = /^[ \t]*model:\s*\[/m;

const READ_ONLY_CALL = /(library|require|modelstring|print|plot|graphviz\.plot)\(/;
const BARE_NAME = /[\w.]*$/;
const END_OF_CALL = /[\s"'),;]*(sep\s*=[\s"'),;]*)?$/;
const BUILDING_CALL = /\b(model2network|paste0?)\(/;
/** Lines of R that do not change the network. They are skipped without a warning. */
const HARMLESS = new RegExp(
  String.raw`^[>+\s]*(#|${READ_ONLY_CALL.source}|${BARE_NAME.source}|${END_OF_CALL.source})|${BUILDING_CALL.source}`,
);
/** R code that changes the network, so that the model string no longer describes it. */
const CHANGING = /\b((set|drop|reverse)\.(arc|edge)|(add|remove)\.node)\(|\b(arcs|amat)\([\w.]*\)\s*(<-|=)/;

/** An unbroken series of variables in brackets, with its start and end as offsets in the text. */
interface Run {
  /** What each pair of brackets holds, and where. */
  readonly variables: readonly { text: string; offset: number }[];
  readonly start: number;
  readonly end: number;
}

function firstRun(text: string): Run | undefined {
  START.lastIndex = pastComments(text);
  // A comment may end in the middle of a line, and the search must see the start of that line.
  while (/[ \t]/.test(text[START.lastIndex - 1] ?? '')) START.lastIndex--;
  if (!START.test(text)) return undefined;
  const start = START.lastIndex;
  const variables: { text: string; offset: number }[] = [];
  let end = start;
  VARIABLE.lastIndex = start;
  for (let match; variables.length <= LIMITS.vertices && (match = VARIABLE.exec(text));) {
    end = VARIABLE.lastIndex;
    variables.push({ text: match[1], offset: end - match[1].length });
  }
  return { variables, start, end };
}

/**
 * Checks the text around the model string. Throws if it holds more variables, or code that changes the network. Warns
 * of other lines that are not understood.
 */
function checkSurroundings(text: string, { start, end }: Run, builder: GraphBuilder): void {
  const before = text.slice(0, start);
  const after = text.slice(end);
  const lastLine = lineAt(text, end);
  const isPrintOut = PRINT_OUT.test(text);
  for (const [part, firstLine] of [
    [before, 1],
    [after, lastLine],
  ] as const) {
    for (const { text: line, number } of linesOf(part)) {
      const at = firstLine + number - 1;
      const code = line.split('#', 1)[0].replace(/^\[1\](\s|$)/, '');
      const goesOn = part === after && number === 1 && !/^\s*(["')]|$)/.test(code);
      const hasVariable = /^[\s"',+]*\[|\]\[|\|[^|\]]*\]/.test(code) || WITH_PARENTS.test(code);
      if (goesOn || hasVariable)
        throw new InputError(`expected one unbroken model string, but found ${quoted(line)}.`, at);
      if (CHANGING.test(code))
        throw new InputError('this changes the network. Paste what modelstring() prints afterwards.', at);
      const touches = at === lastLine || /["']$/.test(code);
      if (!isPrintOut && !touches && !HARMLESS.test(code.slice(0, 200)))
        builder.skip(at, line, 'text outside the model string');
    }
  }
}

function read(text: string): Parsed {
  if (/^[ \t]*model:\s*\[(partially directed|undirected) graph\]/m.test(text))
    throw new InputError(
      'this bnlearn print-out has undirected arcs, and so no model. Paste what arcs() prints.',
    );
  const run = firstRun(text);
  if (!run) throw new InputError('expected a model string, such as [a][b|a][c|a:b].');
  const builder = new GraphBuilder();
  const lineOf = lineCounter(text);
  let arcs = 0;
  const families = run.variables.map(({ text: variable, offset }) => {
    const line = lineOf(offset);
    const [child, parents, more] = variable.split('|', 3);
    const names = [child, ...(parents?.split(':', LIMITS.vertices) ?? [])].map((name) => name.trim());
    if (more !== undefined || child.includes(':') || parents?.includes(','))
      throw new InputError(`expected [child|parent:parent], but found ${quoted(`[${variable}]`)}.`, line);
    arcs += names.length - 1;
    checkDeclared(0, arcs, line);
    return { names, line };
  });

  // A line break inside a name may or may not replace a space. If the name also appears unbroken with a space, that
  // spelling is used. Otherwise the pieces are joined.
  const isBroken = (name: string) => /[\r\n]/.test(name);
  const squeezed = (name: string) => name.replace(/\s/g, '');
  const spaced = new Map<string, string>();
  for (const { names } of families)
    for (const name of names) if (name.includes(' ') && !isBroken(name)) spaced.set(squeezed(name), name);
  const mended = (name: string) => {
    if (!isBroken(name)) return name;
    const joined = name
      .split(/[\r\n]/)
      .map((piece) => piece.trim())
      .join('');
    if (!spaced.has(squeezed(name))) spaced.set(squeezed(name), joined);
    return spaced.get(squeezed(name)) ?? joined;
  };

  for (const { names, line } of families) {
    if (builder.has(mended(names[0])))
      throw new InputError(`the variable ${quoted(names[0])} is listed twice. Paste one model string.`, line);
    builder.declare(mended(names[0]), line);
  }
  const directed: Edge[] = [];
  for (const { names, line } of families) {
    const [child, ...parents] = names.map((name) => builder.vertex(mended(name), line));
    builder.family(child, parents, line);
    for (const parent of parents) directed.push([parent, child]);
  }
  const cycle = faultOfArcs(builder.names, directed);
  if (cycle) builder.warn(cycle);
  checkSurroundings(text, run, builder);
  const counted = /^[ \t]*nodes:[ \t]*(\d+)/m.exec(text.slice(run.end))?.[1];
  if (counted !== undefined && Number(counted) !== families.length)
    throw new InputError(`the print-out counts ${counted} nodes, but its model has ${families.length}.`);
  builder.warnOfUndeclared();
  return builder.finish();
}

function recognises(source: Source): boolean {
  const opening = openingOf(source);
  const run = firstRun(opening);
  if (!run) return false;
  if (PRINT_OUT.test(opening) || /\b(model2network|modelstring)\(/.test(opening)) return true;
  // Brackets and bars are characters of graph6 too.
  if (/[?@^`{}~\\]/.test(opening) && graph6.recognises(source)) return false;
  const { variables, start, end } = run;
  const own = opening.slice(start, end);
  // Cells of a table may be in brackets, and so may the rows of a matrix.
  const hasCommaAfterFirst = /^["']?,/.test(own.slice(own.indexOf(']') + 1));
  const isTable = hasCommaAfterFirst && !/\bpaste0?\(/.test(opening);
  if (variables.length < 2 || isTable) return false;
  if (WITH_PARENTS.test(source.text)) return true;
  return own.includes('][') && variables.every(({ text }) => /^[\p{L}.][\p{L}\d._]*$/u.test(text));
}

export const modelString: Reader = {
  id: 'model-string',
  name: 'Bayesian network (model string)',
  recognises,
  read: ({ text }) => read(text),
};
