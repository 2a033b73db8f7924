import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isNumber, lineAt } from '../lines';
import { anyOf } from '../lists/patterns';
import type { ReadingBuilder } from './reading-builder';

/** Whether a name is short or numbered, such as `b`, `17` or `v12`, and so is hardly a word of a sentence. */
export const isShortName = (name: string): boolean => name.length <= 2 || /^\p{L}?_?\d+$/u.test(name);

export const isFraction = (name: string): boolean =>
  isNumber(name) && !Number.isInteger(Number(name.replace(',', '.')));

const OPENER_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

function isUnbalanced(name: string): boolean {
  const open: string[] = [];
  for (const [bracket] of name.matchAll(/[()[\]{}]/g)) {
    if (!Object.hasOwn(OPENER_OF, bracket)) open.push(bracket);
    else if (open.pop() !== OPENER_OF[bracket]) return true;
  }
  return open.length > 0;
}

const CODE_FRAGMENT = anyOf({
  unclosedQuote: /^"[^"]*$/,
  // After a digit, the mark may mean inches.
  unopenedQuote: /^[^"]*[^"\d]"$/,
  arrowOrBar: /^(?:<?-+>|<-+|--+|[→←↔|])$/,
  callWithoutArguments: /\w\(\)/,
  methodCall: /^\w+\.\w+\(/,
  closingTag: /^<\/\w+>$/,
  emptyDict: /^\{\}$/,
  latexCommand: /^\\[a-z]+[ [{(]/,
});

const isUrl = (name: string) => /^[a-z]+:\/\//.test(name);

const isCode = (name: string) =>
  isUnbalanced(name) || (name.includes('=') && !isUrl(name)) || CODE_FRAGMENT.test(name);

/** Whether a name holds punctuation or an arrow that would separate names in another notation. */
const holdsSeparator = (name: string) => /.[,;:]$|\S\s*(?:->|→|↔)\s*\S/.test(name);

/** A variable with its value, as the vertices of a constraint problem are named. */
const ASSIGNMENT = /^[\p{L}\w.]+[!<>]?=[\p{L}\w.+-]+$/u;

/** Each name costs a search of the whole text, so only this many are checked. */
const MAX_NAMES_CHECKED = 20;

/** Checks that the names without quotes look like names. If not, the text was split at the wrong places. */
export function checkNames(reading: ReadingBuilder, text: string): void {
  const assignments = reading.names.filter((name) => ASSIGNMENT.test(name));
  const assignmentsAreNames = 2 * assignments.length >= reading.names.length;
  const unquoted = assignmentsAreNames
    ? assignments.slice(0, MAX_NAMES_CHECKED).find((name) => !text.includes(`"${name}"`))
    : undefined;
  if (unquoted) reading.guess(`${quoted(unquoted)} was read as the name of a vertex, not as code.`);
  const suspects = reading.names
    .filter(
      (name) => (isCode(name) || holdsSeparator(name)) && !(assignmentsAreNames && ASSIGNMENT.test(name)),
    )
    .slice(0, MAX_NAMES_CHECKED);
  for (const name of suspects) {
    const isQuoted = name.includes('"')
      ? text.includes(`"${name.replaceAll('"', '""')}"`) || text.includes(`'${name}'`)
      : ['""', "''", '“”', '‘’'].some(([open, close]) => text.includes(open + name + close));
    if (isQuoted) continue;
    const line = lineAt(text, Math.max(0, text.indexOf(name)));
    if (isCode(name))
      throw new InputError(
        `${quoted(name)} looks like code, not like a name. If it is a name, put it in quotes.`,
        line,
      );
    reading.markUnlikely(
      `${quoted(name)} contains a character that usually separates names, so the lines do not all have the same form. If it is a name, put it in quotes.`,
      line,
    );
  }
}

const ELLIPSIS = /^(?:\.{3,}|\. \. \.|[…⋮⋯⋱]|···|\\[cdlv]?dots[bc]?)$/;
/** `3...10`, `..` and `v1…` may also be names. */
const HOLDS_ELLIPSIS = /\.{3}|[…⋮⋯⋱]|\\[cdlv]?dots|^\.\.$|\d\.\.\d/;

/**
 * An ellipsis stands for vertices that the text does not list, so the graph would be incomplete. Only in a table
 * with a heading may it be a name.
 */
export function checkEllipses(reading: ReadingBuilder, text: string): void {
  const suspects = reading.names
    .filter((name) => ELLIPSIS.test(name) || HOLDS_ELLIPSIS.test(name))
    .slice(0, MAX_NAMES_CHECKED)
    .filter((name) => !text.includes(`"${name}"`) && !text.includes(`'${name}'`));
  const unquoted = suspects.find((name) => ELLIPSIS.test(name));
  if (unquoted && !reading.check?.includes('heading'))
    reading.markUnlikely(
      `${quoted(unquoted)} stands for a part of the graph that is not listed. Write out every edge. If it is a name, put it in quotes.`,
      lineAt(text, Math.max(0, text.indexOf(unquoted))),
    );
  else if (suspects.length > 0)
    reading.guess(
      `${quoted(suspects[0])} was read as one vertex, though it may stand for a part of the graph that is not listed.`,
    );
}

/** Looks for a name that is really several vertices, such as what follows the arrow in `a -> b c` and `A-B:C`. */
export function checkCompoundNames(reading: ReadingBuilder, text: string): void {
  const { names } = reading;
  const compounds = names.filter((name) => {
    if (reading.has(/^\w+(?=[[{(])/.exec(name)?.[0] ?? '')) return true;
    const parts = name.split(/[\s:|]+/).filter(Boolean);
    if (parts.length <= 1) return false;
    const joinsVertices = reading.has(parts[0]) && parts.slice(1).some((part) => reading.has(part));
    return joinsVertices || parts.every((part) => reading.has(part) || isShortName(part));
  });
  const [name] = compounds;
  if (name === undefined || text.includes(`"${name}"`) || text.includes(`'${name}'`)) return;
  const areCommon = 4 * compounds.length >= names.length;
  if (names.some((other) => !compounds.includes(other) && (isShortName(other) || areCommon)))
    reading.markUnlikely(
      `${quoted(name)} seems to be several vertices. Put commas between them, or quotes around it if it is one name.`,
      lineAt(text, Math.max(0, text.indexOf(name))),
    );
}
