// Reads CNF formulas, conjunctive queries, products of factors and einsum strings. Each is a list of scopes, and is
// read as its primal graph: two variables are adjacent if some scope holds both.
import { LIMITS } from '../graph/limits';
import { pluralise, quoted } from '../graph/words';
import type { ParsedGraph } from './builder';
import { isKnownCall } from './code/calls';
import { InputError, limitError } from './error';
import { ReadingBuilder } from './guess/reading-builder';
import { isNumber, lineCounter, linesOf, take, wordsOf } from './lines';
import { openingOf } from './opening';
import type { Reader, Source } from './reader';

/** The variables of one clause, atom, factor or tensor. In the primal graph they are a clique. */
interface VariableScope {
  readonly names: readonly string[];
  readonly line: number;
}

/** A text that is recognised as a list of scopes. */
interface ScopeList {
  /** Completes "primal graph of …", for example "a query". */
  readonly subject: string;
  scopes(reading: ReadingBuilder): Iterable<VariableScope>;
}

const CNF_HEADER = /^p[ \t]+(w?cnf|dnf)[ \t]+(\d+)[ \t]+(\d+)/im;

function* clausesOf(source: Source, reading: ReadingBuilder): Generator<VariableScope> {
  const [, kind, variables, announced] = CNF_HEADER.exec(openingOf(source)) ?? [];
  if (kind) reading.numberedVertices(Number(variables), 1);
  else reading.guess('There is no "p cnf" header. Each list of numbers up to a 0 was read as a clause.');
  const isWeighted = kind?.toLowerCase() === 'wcnf';
  let clause: { names: string[]; line: number } | undefined;
  let count = 0;
  for (const line of linesOf(source.text)) {
    // SATLIB ends its files with "%" and "0". The lines "a" and "e" of QDIMACS only quantify variables.
    if (line.text === '%' && count > 0) break;
    if (/^\s*([c#%]|[pae]\s)/i.test(line.text)) continue;
    for (const word of wordsOf(line)) {
      const isWeight = isWeighted && !clause;
      clause ??= { names: [], line: line.number };
      if (isWeight) continue;
      if (!/^[+-]?\d+$/.test(word))
        throw new InputError(
          `a clause must be whole numbers followed by 0, but this has ${quoted(word)}.`,
          line.number,
        );
      const name = String(Math.abs(Number(word)));
      if (name === '0') {
        yield clause;
        clause = undefined;
        count++;
      } else if (kind && !reading.has(name))
        throw new InputError(`variable ${name} is out of range: there are ${variables}.`, line.number);
      else clause.names.push(name);
    }
  }
  if (clause) {
    yield clause;
    count++;
    if (count < Number(announced))
      reading.guess(
        `The numbers from line ${clause.line} on do not end with 0, and were read as one clause.`,
      );
  }
  if (kind && count !== Number(announced))
    reading.warn(
      `The header announces ${pluralise(Number(announced), 'clause')}, but the file lists ${count}.`,
    );
}

function recogniseFormula(source: Source): ScopeList | undefined {
  const opening = openingOf(source);
  const areClauses = opening.split('\n').every((line) => /^(-?[1-9]\d*\s+)+0$/.test(line));
  // Without a header, lines that end in 0 need a further sign: the extension, or several lines and a negation.
  const isCnf =
    CNF_HEADER.test(opening) || (areClauses && (source.extension === 'cnf' || /-.*\n|\n.*-/.test(opening)));
  return isCnf ? { subject: 'a CNF formula', scopes: (reading) => clausesOf(source, reading) } : undefined;
}

const ATOM_SYMBOL = /\\?\p{L}[\p{L}\p{N}_]{0,80}(?:\{[\w,]{1,40}\})?/u;
const ATOM_ARGUMENTS = /[^()[\]:;]*/;
/** `R(a,b)` or `T[i,j]`. The groups are the symbol, and the arguments in round or in square brackets. */
const ATOM = new RegExp(
  String.raw`(${ATOM_SYMBOL.source}) ?(?:\((${ATOM_ARGUMENTS.source})\)|\[(${ATOM_ARGUMENTS.source})\])`,
  'uy',
);

const SEPARATOR = /[\s,;*+·⋅×∧⋈&$¬]|\.(?!\.)/;
const LATEX_SEPARATOR = /\\(?:cdot|times|wedge|land|bowtie|[,;! ])/;
const OPERATOR_WORD = /(?:and|not|join)\b/;
const DIVISION_BY_Z = /\/ ?Z\b/;
const COMMENT = /[#%].*/;
const FILLERS = [SEPARATOR, LATEX_SEPARATOR, OPERATOR_WORD, DIVISION_BY_Z, COMMENT];
const BETWEEN_ATOMS = new RegExp(`(?:${FILLERS.map(({ source }) => source).join('|')}){0,999}`, 'iy');

/** What follows the head of a rule, or the left side of a product, with the product's normalising constant. */
const AFTER_HEAD = /\s*(?::-|<-|←|:?=|∝|\\propto)\s*(?:\(?1 ?\/ ?Z\)?|\\frac\{1\}\{Z\})?/y;

const HEAD_WITHOUT_VARIABLES = /\p{L}\w{0,30} ?(?::-|←)|[A-Z] ?= /u;
const QUANTIFIER = /(?:[∃∀]|\\(?:exists|forall) )\w+(?:, ?\w+)*[\s.:]*/;
const SUMMATION = /(?:[∑Σ]|\\sum)_(?:\{[\w, ]*\}|\w)\s*/;
/** What may come before the first atom without changing any scope. */
const PREAMBLE = new RegExp(
  String.raw`(?:${HEAD_WITHOUT_VARIABLES.source})?\s*(?:${QUANTIFIER.source}|${SUMMATION.source}){0,99}`,
  'uy',
);

const VARIABLE = /^\??\p{L}[\p{L}\p{N}_'.]*$/u;
const isConstant = (term: string) => isNumber(term) || /^(_|"[^"]*"|'[^']*')$/.test(term);

interface Atom extends VariableScope {
  readonly symbol: string;
}

/** After this many atoms, the text is clearly a list of atoms. */
const ATOMS_BEFORE_COUNTING = 1000;
const COMMENT_OR_END_OF_ATOM = new RegExp(`${COMMENT.source}|[)\\]]`, 'g');

/** Counts the remaining atoms by their closing brackets, so that a list over the limit is refused before it is parsed. */
function checkAtomCount(text: string, from: number, lineOf: (at: number) => number): void {
  let count = ATOMS_BEFORE_COUNTING;
  COMMENT_OR_END_OF_ATOM.lastIndex = from;
  for (let found; (found = COMMENT_OR_END_OF_ATOM.exec(text));)
    if (')]'.includes(found[0]) && ++count > LIMITS.edges)
      throw limitError('the list is longer than', LIMITS.edges, 'edges', lineOf(found.index));
}

/** Parses a text that consists only of atoms, perhaps after a head such as `Q(a) :-`. Otherwise returns undefined. */
function atomsOf(text: string): { head?: Atom; body: Atom[] } | undefined {
  const lineOf = lineCounter(text);
  let at = 0;
  const match = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  let head: Atom | undefined;
  const body: Atom[] = [];
  match(BETWEEN_ATOMS);
  for (match(PREAMBLE); at < text.length; match(BETWEEN_ATOMS)) {
    const line = lineOf(at);
    const [, symbol, round, square] = match(ATOM) ?? [];
    if (symbol === undefined || isKnownCall(symbol)) return undefined;
    // A probability may give each variable a value, as in `P(A=a)`.
    const noise = /^Pr?$/.test(symbol) ? /[{}\\]|=.*/g : /[{}\\]/g;
    const terms = (round ?? square).split(/[,|∣]|\\mid\b/).map((term) => term.replace(noise, '').trim());
    if (square !== undefined && terms.some(isConstant)) return undefined;
    const atom = { symbol, names: terms.filter(Boolean), line };
    if (!atom.names.every((term) => VARIABLE.test(term) || isConstant(term))) return undefined;
    if (!head && body.length === 0 && match(AFTER_HEAD)) {
      head = atom;
      match(PREAMBLE);
    } else if (body.push(atom) === ATOMS_BEFORE_COUNTING) checkAtomCount(text, at, lineOf);
  }
  return { head, body };
}

/** Whether the atoms are vertex names in an edge list: each line has exactly two atoms, and some atom is repeated. */
const areEndsOfEdges = (body: readonly Atom[]) =>
  body.length > 2 &&
  body.every(({ line }, i) => line === body[i ^ 1]?.line && line !== body[i + 2]?.line) &&
  new Set(body.map(({ symbol, names }) => String([symbol, names]))).size < body.length;

const PRODUCT_OPERATOR = /[|∣*·⋅×]|\\(mid|cdot|times)/;
/** An atom directly after another, unless the word after the bracket is "and", "join" or "not". */
const ADJACENT_ATOMS = /\) ?[\p{L}\\](?!nd |oin |ot )/u;
const SIGN_OF_PRODUCT = new RegExp(`${PRODUCT_OPERATOR.source}|${ADJACENT_ATOMS.source}`, 'iu');

/** A conjunctive query such as `R(a,b), S(b,c)`, or a product such as `P(A)P(B|A)`. */
function recogniseAtoms({ text }: Source): ScopeList | undefined {
  const { head, body = [] } = atomsOf(text) ?? {};
  const isSingleAtom = !head && body.length === 1;
  const isFunctionCall = isSingleAtom && body[0].names.some(isConstant);
  const hasNoEdges = body.every(({ names }) => names.length < 2);
  if (isFunctionCall || hasNoEdges || areEndsOfEdges(body)) return undefined;
  const isRule = /:-|<-|←/.test(text);
  const isProduct = !isRule && SIGN_OF_PRODUCT.test(text);
  const hasVariables = body.some(({ names }) => !names.every(isConstant));
  return {
    subject: isProduct ? 'a product' : 'a query',
    *scopes(reading) {
      const known = new Set(body.flatMap(({ names }) => names));
      if (head && head.names.length > 1 && (isRule || head.names.length < known.size))
        reading.guess(`The variables of the head ${quoted(head.symbol)} were not joined to one another.`);
      if (isSingleAtom)
        reading.guess(
          `${quoted(body[0].symbol)} was read as one set of variables, though it may be a function call.`,
        );
      const runTogether = [...known].find(
        (name) =>
          name.length > 1 && /^\p{L}+$/u.test(name) && Array.from(name).every((letter) => known.has(letter)),
      );
      if (runTogether)
        reading.guess(`${quoted(runTogether)} was read as one variable. Put commas between variables.`);
      if (!hasVariables) reading.guess('The numbers and strings in brackets were read as variables.');
      for (const { names, line } of body) {
        const constant = hasVariables ? names.find((term) => term !== '_' && isConstant(term)) : undefined;
        if (constant) reading.guess('Numbers and strings were left out, as constants.');
        yield {
          names: hasVariables
            ? names.filter((term) => !isConstant(term))
            : names.map((term) => term.replace(/^["']|["']$/g, '')),
          line,
        };
      }
    },
  };
}

const MAX_EINSUM_LENGTH = 2 ** 18;
const EINSUM_CALL = /^(?:\w+ ?= ?)?[\w.]*(?:einsum|contract)\w*\(\s*(['"])([^'"]*)\1[^()]*\);?$/;

/** `ij,jk->ik`, alone or in its call. The output is a scope too. */
function recogniseEinsum({ head, text: whole }: Source): ScopeList | undefined {
  const lines = head.filter(({ text }) => !/^(#|import |from \S+ import )/.test(text));
  if (lines.length !== 1 || whole.length > MAX_EINSUM_LENGTH) return undefined;
  const [{ number: line }] = lines;
  // `head` holds only the start of a long line, so the line is taken from the whole text.
  const { text } = take(linesOf(whole), head.length)[head.indexOf(lines[0])];
  const inCall = EINSUM_CALL.exec(text)?.[2];
  const [left, right, more] = (inCall ?? text.replace(/^(['"])(.*)\1$/, '$2')).split(/->|→/);
  if (more !== undefined || !/^[\p{L}\s,.]+$/u.test(left) || !/^[\p{L}\s.]*$/u.test(right ?? ''))
    return undefined;
  // einops puts spaces between its indices, which may then be words.
  const indexPattern = /\p{L} +\p{L}/u.test(left) ? /\p{L}+|\.{3}/gu : /\p{L}|\.{3}/gu;
  const inputs = left.split(',').map((operand): string[] => operand.match(indexPattern) ?? []);
  const uses = new Map<string, number>();
  for (const name of inputs.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  // Without `->`, the output has the indices that appear exactly once, as in NumPy.
  const output =
    right?.match(indexPattern) ??
    (right === undefined ? [...uses.keys()].filter((name) => uses.get(name) === 1) : []);
  const isValidOutput = output.every((name) => uses.has(name)) && new Set(output).size === output.length;
  const isClearlyEinsum = right !== undefined && inputs.length > 1 && inputs.some(({ length }) => length > 1);
  if (!isValidOutput || (inCall === undefined && !isClearlyEinsum)) return undefined;
  return {
    subject: 'an einsum string',
    scopes(reading) {
      if (uses.has('...')) reading.guess('The indices that "..." stands for were read as one vertex.');
      return [...inputs, output].map((names) => ({ names, line }));
    },
  };
}

const TITLE = /^\p{L}[\p{L}\d.'-]*( [\p{L}\d.'-]+)*:?$/u;

/** Recognises a list of scopes. An einsum string, a query or a product may have a title on the line above it. */
function recogniseScopeList(source: Source): ScopeList | undefined {
  const whole = recogniseFormula(source) ?? recogniseEinsum(source) ?? recogniseAtoms(source);
  const [first] = source.head;
  if (whole || source.head.length < 2 || !TITLE.test(first.text.slice(0, 200))) return whole;
  const text = source.text.replace(first.text, '');
  const below = { ...source, text, head: source.head.slice(1) };
  const list = recogniseEinsum(below) ?? recogniseAtoms(below);
  return (
    list && {
      subject: list.subject,
      scopes(reading) {
        reading.skip(first.number, first.text, 'a title');
        return list.scopes(reading);
      },
    }
  );
}

/** Scopes can repeat the same pairs without adding an edge, so the limit on edges does not bound the work. */
const MAX_PAIRS = 50 * LIMITS.edges;

function read(source: Source): ParsedGraph {
  const list = recogniseScopeList(source);
  if (!list) throw new InputError('expected a CNF formula, a query, a product or an einsum string.');
  const reading = new ReadingBuilder(false);
  let pairs = 0;
  for (const { names, line } of list.scopes(reading)) {
    const members = [...new Set(names)].map((name) => reading.vertex(name, line));
    pairs += (members.length * (members.length - 1)) / 2;
    if (pairs > MAX_PAIRS) throw limitError('the scopes hold more than', MAX_PAIRS, 'pairs', line);
    reading.clique(members, line);
  }
  return { ...reading.finish(), isGuess: reading.isGuess, primalOf: list.subject };
}

export const scopes: Reader = {
  id: 'scopes',
  name: 'primal graph',
  recognises: (source) => recogniseScopeList(source) !== undefined,
  read,
};
