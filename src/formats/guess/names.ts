import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isNumber, lineAt } from '../lines';
import type { Account } from './account';

/** A name such as `b`, `17` or `v12`, which is no word of a sentence. */
export const isTerse = (name: string): boolean => name.length <= 2 || /^\p{L}?_?\d+$/u.test(name);

export const isFraction = (name: string): boolean =>
  isNumber(name) && !Number.isInteger(Number(name.replace(',', '.')));

const PARTNERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

function isUnbalanced(name: string): boolean {
  const open: string[] = [];
  for (const [bracket] of name.matchAll(/[()[\]{}]/g)) {
    if (!Object.hasOwn(PARTNERS, bracket)) open.push(bracket);
    else if (open.pop() !== PARTNERS[bracket]) return true;
  }
  return open.length > 0;
}

/** An assignment, half a bracket or quotation, an arrow, a call with nothing in it, or a tag. */
const isCode = (name: string) =>
  isUnbalanced(name) ||
  (name.includes('=') && !/^[a-z]+:\/\//.test(name)) ||
  /^"[^"]*$|^[^"]*[^"\d]"$|^(?:<?-+>|<-+|--+|[→←↔|])$|\w\(\)|^\w+\.\w+\(|^<\/\w+>$|^\{\}$|^\\[a-z]+[ [{(]/.test(
    name,
  );

/** What would separate names in another notation. */
const isMisread = (name: string) => /.[,;:]$|\S\s*(?:->|→|↔)\s*\S/.test(name);

/** A variable with its value, as the vertices of a constraint problem are named. */
const ASSIGNMENT = /^[\p{L}\w.]+[!<>]?=[\p{L}\w.+-]+$/u;

const MOST_LOOKED_UP = 20;

/** Names that stand in no quotes must look like names. Otherwise the text was split at the wrong places. */
export function checkNames(account: Account, text: string): void {
  const assignments = account.names.filter((name) => ASSIGNMENT.test(name));
  const areNames = 2 * assignments.length >= account.names.length;
  const bare = areNames
    ? assignments.slice(0, MOST_LOOKED_UP).find((name) => !text.includes(`"${name}"`))
    : undefined;
  if (bare) account.guess(`${quoted(bare)} was read as the name of a vertex, not as code.`);
  const suspects = account.names
    .filter((name) => (isCode(name) || isMisread(name)) && !(areNames && ASSIGNMENT.test(name)))
    .slice(0, MOST_LOOKED_UP);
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
    account.doubt(
      `${quoted(name)} contains a character that usually separates names, so the lines do not all have the same form. If it is a name, put it in quotes.`,
      line,
    );
  }
}

const ELLIPSIS = /^(?:\.{3,}|\. \. \.|[…⋮⋯⋱]|···|\\[cdlv]?dots[bc]?)$/;
/** `3...10`, `..` and `v1…` may also be names. */
const HOLDS_ELLIPSIS = /\.{3}|[…⋮⋯⋱]|\\[cdlv]?dots|^\.\.$|\d\.\.\d/;

/** An ellipsis stands for vertices that the text does not list. Under a heading, it may be data. */
export function checkEllipses(account: Account, text: string): void {
  const suspects = account.names
    .filter((name) => ELLIPSIS.test(name) || HOLDS_ELLIPSIS.test(name))
    .slice(0, MOST_LOOKED_UP)
    .filter((name) => !text.includes(`"${name}"`) && !text.includes(`'${name}'`));
  const bare = suspects.find((name) => ELLIPSIS.test(name));
  if (bare && !account.check?.includes('heading'))
    account.doubt(
      `${quoted(bare)} stands for a part of the graph that is not listed. Write out every edge. If it is a name, put it in quotes.`,
      lineAt(text, Math.max(0, text.indexOf(bare))),
    );
  else if (suspects.length > 0)
    account.guess(
      `${quoted(suspects[0])} was read as one vertex, though it may stand for a part of the graph that is not listed.`,
    );
}

/** In `a -> b c` and `A-B:C`, what follows the arrow is several vertices, not one with a long name. */
export function checkCompounds(account: Account, text: string): void {
  const { names } = account;
  const compounds = names.filter((name) => {
    if (account.has(/^\w+(?=[[{(])/.exec(name)?.[0] ?? '')) return true;
    const parts = name.split(/[\s:|]+/).filter(Boolean);
    return (
      parts.length > 1 &&
      (parts.every((part) => account.has(part) || isTerse(part)) ||
        parts.slice(1).some((part) => account.has(part) && account.has(parts[0])))
    );
  });
  const [name] = compounds;
  if (name === undefined || text.includes(`"${name}"`) || text.includes(`'${name}'`)) return;
  if (
    names.some(
      (other) => !compounds.includes(other) && (isTerse(other) || 4 * compounds.length >= names.length),
    )
  )
    account.doubt(
      `${quoted(name)} seems to be several vertices. Put commas between them, or quotes around it if it is one name.`,
      lineAt(text, Math.max(0, text.indexOf(name))),
    );
}
