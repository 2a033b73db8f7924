/** A node of the syntax tree. A plain string is a word without quotes, or a number. */
export type Term = string | TextTerm | ListTerm | CallTerm | LinkTerm | PairTerm;

/** A string in quotes. */
export interface TextTerm {
  readonly kind: 'text';
  readonly value: string;
}

/** A list, tuple, set or dict. A matrix is a list of its rows. */
export interface ListTerm {
  readonly kind: 'list';
  readonly opener: string;
  readonly items: readonly Term[];
  readonly line: number;
}

/** `nx.Graph(…)` or `Graph[…]`. In `f(x).g(y)`, the name is `.g` and `f(x)` is the first item. */
export interface CallTerm {
  readonly kind: 'call';
  readonly name: string;
  readonly opener: string;
  readonly items: readonly Term[];
  readonly line: number;
}

/** Terms joined by arrows or dashes: `a <-> b`, or a chain such as `a-b-c`. `sign` is the first arrow. */
export interface LinkTerm {
  readonly kind: 'link';
  readonly sign: string;
  readonly items: readonly Term[];
  readonly line: number;
}

/** `key: value`, or an assignment. */
export interface PairTerm {
  readonly kind: 'pair';
  readonly assigns: boolean;
  readonly key: Term;
  readonly value: Term;
  readonly line: number;
}

export interface Statement {
  readonly term: Term;
  readonly line: number;
}

type Compound = Exclude<Term, string>;

/** Whether a term is of the given kind, as in `is(term, 'list')`. */
export const is = <K extends Compound['kind']>(
  term: Term | undefined,
  kind: K,
): term is Extract<Compound, { kind: K }> => typeof term === 'object' && term.kind === kind;

/** Whether a term is a word, a number or a string. */
export const isScalar = (term: Term | undefined): term is string | TextTerm =>
  typeof term === 'string' || is(term, 'text');

/** The text of a scalar, without quotes. For any other term, it is ''. */
export const wordOf = (term: Term | undefined): string =>
  typeof term === 'string' ? term : is(term, 'text') ? term.value : '';

export const listOf = (items: readonly Term[], line: number): ListTerm => ({
  kind: 'list',
  opener: '[',
  items,
  line,
});

/**
 * A name in lower case, without its module, `_` and `!`. So `nx.add_edges_from` and `addEdgesFrom` both give
 * `addedgesfrom`. All patterns for the names of calls and variables are tested against this form.
 */
export const normaliseName = (name: string): string =>
  name
    .replace(/\.$/, '')
    .replace(/^.*\./, '')
    .replace(/[_!\s]/g, '')
    .toLowerCase();
