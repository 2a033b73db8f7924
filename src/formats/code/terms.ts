/** What the parser makes of code. A plain string is a bare word or a number. */
export type Term = string | Text | List | Call | Link | Pair;

/** A string in quotes. */
export interface Text {
  readonly kind: 'text';
  readonly value: string;
}

/** A list, tuple, set or dict. A matrix is a list of its rows. */
export interface List {
  readonly kind: 'list';
  readonly opener: string;
  readonly items: readonly Term[];
  readonly line: number;
}

/** `nx.Graph(…)` or `Graph[…]`. In `f(x).g(y)`, the name is `.g` and `f(x)` is the first item. */
export interface Call {
  readonly kind: 'call';
  readonly name: string;
  readonly opener: string;
  readonly items: readonly Term[];
  readonly line: number;
}

/** `a <-> b`, or a chain such as `a-b-c`. */
export interface Link {
  readonly kind: 'link';
  readonly sign: string;
  readonly items: readonly Term[];
  readonly line: number;
}

/** `key: value`, or an assignment. */
export interface Pair {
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

export const is = <K extends Compound['kind']>(
  term: Term | undefined,
  kind: K,
): term is Extract<Compound, { kind: K }> => typeof term === 'object' && term.kind === kind;

export const isScalar = (term: Term | undefined): term is string | Text =>
  typeof term === 'string' || is(term, 'text');

export const wordOf = (term: Term | undefined): string =>
  typeof term === 'string' ? term : is(term, 'text') ? term.value : '';

export const listOf = (items: readonly Term[], line: number): List => ({
  kind: 'list',
  opener: '[',
  items,
  line,
});

/** A name without its module, letter case and underscores: `nx.add_edges_from` and `addEdgesFrom` are alike. */
export const plainName = (name: string): string =>
  name
    .replace(/\.$/, '')
    .replace(/^.*\./, '')
    .replace(/[_!\s]/g, '')
    .toLowerCase();
