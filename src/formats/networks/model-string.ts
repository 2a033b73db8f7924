// Reads the model strings of R's bnlearn, such as `[a][b|a][c|a:b]`: alone, inside R code, or in a printed network.
import type { Edge } from '../../graph/graph';
import { LIMITS } from '../../graph/limits';
import { faultOfArcs } from '../../graph/probabilities';
import { quoted } from '../../graph/words';
import { checkGraphSize, GraphBuilder, type ParsedGraph } from '../builder';
import { InputError } from '../error';
import { graph6 } from '../graph6';
import { lineAt, lineCounter, linesOf } from '../lines';
import { openingOf, skipComments } from '../opening';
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
const HARMLESS_CODE = new RegExp(
  String.raw`^[>+\s]*(#|${READ_ONLY_CALL.source}|${BARE_NAME.source}|${END_OF_CALL.source})|${BUILDING_CALL.source}`,
);
/** R code that changes the network, so that the model string no longer describes it. */
const CHANGING_CODE =
  /\b((set|drop|reverse)\.(arc|edge)|(add|remove)\.node)\(|\b(arcs|amat)\([\w.]*\)\s*(<-|=)/;

/** An unbroken series of variables in brackets, with its start and end as offsets in the text. */
interface VariableSequence {
  /** What each pair of brackets holds, and where. */
  readonly variables: readonly { text: string; offset: number }[];
  readonly start: number;
  readonly end: number;
}

function findVariables(text: string): VariableSequence | undefined {
  START.lastIndex = skipComments(text);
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
function checkSurroundings(text: string, { start, end }: VariableSequence, builder: GraphBuilder): void {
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
      const continuesString = part === after && number === 1 && !/^\s*(["')]|$)/.test(code);
      const hasVariable = /^[\s"',+]*\[|\]\[|\|[^|\]]*\]/.test(code) || WITH_PARENTS.test(code);
      if (continuesString || hasVariable)
        throw new InputError(`expected one unbroken model string, but found ${quoted(line)}.`, at);
      if (CHANGING_CODE.test(code))
        throw new InputError('this changes the network. Paste what modelstring() prints afterwards.', at);
      const adjoinsString = at === lastLine || /["']$/.test(code);
      if (!isPrintOut && !adjoinsString && !HARMLESS_CODE.test(code.slice(0, 200)))
        builder.skip(at, line, 'text outside the model string');
    }
  }
}

function read(text: string): ParsedGraph {
  if (/^[ \t]*model:\s*\[(partially directed|undirected) graph\]/m.test(text))
    throw new InputError(
      'this bnlearn print-out has undirected arcs, and so no model. Paste what arcs() prints.',
    );
  const sequence = findVariables(text);
  if (!sequence) throw new InputError('expected a model string, such as [a][b|a][c|a:b].');
  const builder = new GraphBuilder();
  const lineOf = lineCounter(text);
  let arcs = 0;
  const families = sequence.variables.map(({ text: variable, offset }) => {
    const line = lineOf(offset);
    const [child, parents, more] = variable.split('|', 3);
    const names = [child, ...(parents?.split(':', LIMITS.vertices) ?? [])].map((name) => name.trim());
    if (more !== undefined || child.includes(':') || parents?.includes(','))
      throw new InputError(`expected [child|parent:parent], but found ${quoted(`[${variable}]`)}.`, line);
    arcs += names.length - 1;
    checkGraphSize(0, arcs, line);
    return { names, line };
  });

  // A line break inside a name may or may not replace a space. If the name also appears unbroken with a space, that
  // spelling is used. Otherwise the pieces are joined.
  const isBroken = (name: string) => /[\r\n]/.test(name);
  const withoutSpaces = (name: string) => name.replace(/\s/g, '');
  const spellings = new Map<string, string>();
  for (const { names } of families)
    for (const name of names)
      if (name.includes(' ') && !isBroken(name)) spellings.set(withoutSpaces(name), name);
  const unbrokenName = (name: string) => {
    if (!isBroken(name)) return name;
    const joined = name
      .split(/[\r\n]/)
      .map((piece) => piece.trim())
      .join('');
    if (!spellings.has(withoutSpaces(name))) spellings.set(withoutSpaces(name), joined);
    return spellings.get(withoutSpaces(name)) ?? joined;
  };

  for (const { names, line } of families) {
    if (builder.has(unbrokenName(names[0])))
      throw new InputError(`the variable ${quoted(names[0])} is listed twice. Paste one model string.`, line);
    builder.declare(unbrokenName(names[0]), line);
  }
  const directed: Edge[] = [];
  for (const { names, line } of families) {
    const [child, ...parents] = names.map((name) => builder.vertex(unbrokenName(name), line));
    builder.family(child, parents, line);
    for (const parent of parents) directed.push([parent, child]);
  }
  const cycle = faultOfArcs(builder.names, directed);
  if (cycle) builder.warn(cycle);
  checkSurroundings(text, sequence, builder);
  const declaredCount = /^[ \t]*nodes:[ \t]*(\d+)/m.exec(text.slice(sequence.end))?.[1];
  if (declaredCount !== undefined && Number(declaredCount) !== families.length)
    throw new InputError(
      `the print-out counts ${declaredCount} nodes, but its model has ${families.length}.`,
    );
  builder.warnOfUndeclared();
  return builder.finish();
}

function recognises(source: Source): boolean {
  const opening = openingOf(source);
  const sequence = findVariables(opening);
  if (!sequence) return false;
  if (PRINT_OUT.test(opening) || /\b(model2network|modelstring)\(/.test(opening)) return true;
  // Brackets and bars are characters of graph6 too.
  if (/[?@^`{}~\\]/.test(opening) && graph6.recognises(source)) return false;
  const { variables, start, end } = sequence;
  const modelText = opening.slice(start, end);
  // Cells of a table may be in brackets, and so may the rows of a matrix.
  const hasCommaAfterFirst = /^["']?,/.test(modelText.slice(modelText.indexOf(']') + 1));
  const isTable = hasCommaAfterFirst && !/\bpaste0?\(/.test(opening);
  if (variables.length < 2 || isTable) return false;
  if (WITH_PARENTS.test(source.text)) return true;
  return modelText.includes('][') && variables.every(({ text }) => /^[\p{L}.][\p{L}\d._]*$/u.test(text));
}

export const modelString: Reader = {
  id: 'model-string',
  name: 'Bayesian network (model string)',
  recognises,
  read: ({ text }) => read(text),
};
