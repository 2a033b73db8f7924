import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isNumber } from '../lines';
import { cutShort, ELISION } from '../lists/printout';
import { additionOf, construct, isConstructor, isHarmless, mayChange } from './calls';
import { Draft, EDGES, mayBeGraph, type Named, namesEndsOf, VERTICES } from './draft';
import { EDGE_CALL } from './literal-rows';
import { looseDraft, withEntriesJoined } from './loose';
import {
  type Call,
  is,
  isScalar,
  listOf,
  type Pair,
  plainName,
  type Statement,
  type Term,
  wordOf,
} from './terms';
import { isDict, isFlat, notRun, unwrap } from './values';

const MOST_UNREAD = 200;
const CONTROL = /^(for|while|if|def|function|lambda|foreach|do)$/;

/** Follows a text of code from statement to statement, to find the graphs that it spells out. */
export class Program {
  /** Whether some statement shows that this is code for a graph, whatever else is wrong with it. */
  isAboutGraphs = false;
  /** Whether the graphs come from calls that build them, rather than from mere values. */
  hasBuilt = false;
  /** The lines that gave nothing to a graph, with their loose words. */
  readonly unread = new Map<number, string[]>();
  /** The calls that were passed over, also those on a line that gave edges. */
  readonly skippedCalls: Call[] = [];
  private readonly built = new Set<Draft>();
  private readonly graphs = new Map<string, Draft>();
  private readonly variables = new Map<string, Named>();
  /** Values that were printed, or whose variable was given another. */
  private readonly values: Named[] = [];
  /** Edges, rows and entries that stand in no list. */
  private readonly loose: Statement[] = [];
  private readonly linesWithData = new Set<number>();
  private line = 0;

  follow(statements: Iterable<Statement>): Draft[] {
    let vertices: { items: Term[]; line: number } | undefined;
    for (const { term, line } of withEntriesJoined(statements)) {
      const startsLine = line !== this.line;
      this.line = line;
      const word = is(term, 'call') ? term.name : typeof term === 'string' ? term : '';
      if (startsLine && CONTROL.test(word)) {
        this.isAboutGraphs = word === 'def' || this.built.size + this.variables.size > 0;
        throw notRun(`its ${quoted(word)}`, line);
      }
      if (vertices?.line === line && isScalar(term)) vertices.items.push(term);
      else if (
        is(term, 'pair') &&
        !term.assigns &&
        isScalar(term.value) &&
        VERTICES.test(plainName(wordOf(term.key)))
      ) {
        // `Vertices: a, b, c`
        vertices = { items: [term.value], line };
      } else this.visit(term, line);
    }
    if (vertices) {
      const { items, line } = vertices;
      this.values.push(
        items.length > 1
          ? { name: 'vertices', term: listOf(items, line), line }
          : { name: 'n', term: items[0], line },
      );
    }
    const drafts = this.drafts();
    for (const line of this.linesWithData)
      if (!this.unread.get(line)?.every(isNumber)) this.unread.delete(line);
    return drafts;
  }

  /** The variables that hold a number, a string or a pair. Inside a list, their names are taken for vertices. */
  get constants(): Named[] {
    return [...this.variables.values()].filter(
      ({ term }) => isScalar(term) || (isFlat(term) && term.opener === '('),
    );
  }

  private visit(term: Term, line: number): void {
    if (typeof term === 'string') return this.visitWord(term, line);
    if (term.kind === 'pair') return this.visitPair(term);
    const value = unwrap(term);
    if (is(value, 'call')) return void this.visitCall(value);
    const name = term.kind === 'call' ? term.name : '';
    const isBesideEdge = this.loose.at(-1)?.line === line;
    const isEdgeOfTuples =
      is(value, 'list') &&
      value.opener === '(' &&
      value.items.length === 2 &&
      value.items.every((item) => isFlat(item) && item.opener === '(');
    if (isBesideEdge && (isDict(value) || isScalar(value))) this.loose.push({ term: value, line });
    else if (isDict(value) && this.unread.has(line) && value.items.length === 0) return;
    else if (is(value, 'link') || isEdgeOfTuples || (isFlat(value) && !VERTICES.test(plainName(name))))
      this.loose.push({ term: value, line });
    else this.values.push({ name: VERTICES.test(plainName(name)) ? 'vertices' : '', term: value, line });
  }

  private visitWord(word: string, line: number): void {
    if (ELISION.test(word)) throw cutShort(line);
    if (/^([+*|&^@]|del)$/.test(word)) throw notRun(quoted(word), line);
    if (this.loose.at(-1)?.line === line && isNumber(word)) this.loose.push({ term: word, line });
    else if (!/^[.!?]$/.test(word) && !this.isKnown(word.replace(/\..*/, ''))) this.leaveUnread(line, word);
  }

  private isKnown = (name: string) => this.graphs.has(name) || this.variables.has(name);

  private leaveUnread(line: number, word?: string): void {
    const words = this.unread.get(line) ?? [];
    this.unread.set(line, words);
    if (word !== undefined) words.push(word);
    if (this.unread.size > MOST_UNREAD || words.length > MOST_UNREAD)
      throw new InputError('this is not code for a graph.', line);
  }

  private visitPair(pair: Pair): void {
    const { key, line } = pair;
    // A type or a second name may stand before the value.
    let { value, assigns } = pair;
    while (is(value, 'pair') && value.assigns) {
      value = value.value;
      assigns = true;
    }
    const name = is(key, 'call') ? key.name : wordOf(key);
    const plain = unwrap(value);
    const isPart = EDGES.test(plainName(name)) || VERTICES.test(plainName(name));
    const isLabel = isPart && (assigns || name.length > 1);
    const held = this.variables.get(name)?.term;
    const changesList =
      isPart && is(key, 'call') && key.opener === '[' && is(held, 'list') && held.items.length > 0;
    if (assigns && (changesList || (this.graphs.has(name) && isScalar(plain) && !is(key, 'call')))) {
      this.isAboutGraphs = true;
      throw notRun('an assignment', line);
    }

    if (
      isLabel &&
      EDGES.test(plainName(name)) &&
      (is(plain, 'link') || (isFlat(plain) && plain.items.length === 2 && !assigns))
    ) {
      this.loose.push({ term: plain, line });
    } else if (
      is(key, 'call') &&
      !isPart &&
      (isScalar(plain) || key.items.length === 1) &&
      !this.isMatrix(plain)
    ) {
      // `N(a) = {b, c}` and `adj[0] = [1, 2]` give neighbours; `A(1, 2) = 1` changes a matrix.
      if (isScalar(plain) && !/^(G|g|graph)\./.test(name)) throw notRun('an assignment', line);
      if (!isScalar(plain)) this.loose.push({ term: { ...pair, key: key.items[0], value }, line });
    } else if (
      !assigns &&
      !isLabel &&
      (is(key, 'list') ||
        isFlat(plain) ||
        (isDict(plain) &&
          plain.items.every(
            (item) =>
              is(item, 'pair') &&
              isDict(item.value) &&
              !item.value.items.some((field) => is(field, 'pair') && isDict(field.value)),
          ) &&
          !/^(g|graph|adj\w*)$/i.test(name)) ||
        (is(plain, 'list') && name.length <= 2 && !/^[EG]$/.test(name)))
    ) {
      this.loose.push({ term: pair, line });
    } else if (!assigns && isScalar(plain)) {
      this.leaveUnread(line, name);
    } else if (!is(plain, 'call') || !this.visitCall(plain, name)) {
      const term =
        is(plain, 'list') && plain.items.length === 2 && /^g(raph)?$/i.test(name) && isFlat(plain)
          ? undefined
          : value;
      const before = this.variables.get(name);
      if (before && mayBeGraph(before) && is(plain, 'list')) this.values.push(before);
      if (term !== undefined) this.variables.set(name, { name, term: this.lookUp(term), line });
    }
    this.linesWithData.add(line);
  }

  private isMatrix = (term: Term) =>
    is(term, 'list') && term.items.length > 0 && term.items.every((row) => isFlat(row) && row.opener !== '(');

  /** The value of a variable, also inside wrappers and keywords. Names inside lists are always vertices. */
  private lookUp(term: Term): Term {
    if (typeof term === 'string') return this.variables.get(term)?.term ?? term;
    if (is(term, 'pair')) return { ...term, value: this.lookUp(term.value) };
    return is(term, 'call') && term.name !== 'c'
      ? { ...term, items: term.items.map((item) => this.lookUp(item)) }
      : term;
  }

  /** Returns whether the call gives a graph, which then goes by the name `target`. */
  private visitCall(call: Call, target?: string): boolean {
    const { line } = call;
    const addition = additionOf(call);
    let draft: Draft | undefined;
    if (isConstructor(call)) {
      this.isAboutGraphs = true;
      draft =
        this.graphs.get(wordOf(call.items[0])) ??
        construct(
          call,
          call.items.map((item) => this.lookUp(item)),
        );
      this.built.add(draft);
    } else if (addition) {
      this.isAboutGraphs = true;
      const [owner, items] = this.ownerOf(call);
      addition(
        owner,
        items.map((item) => this.lookUp(item)),
        line,
      );
      draft = items.length < call.items.length ? owner : undefined;
    } else if (EDGE_CALL.test(plainName(call.name)) && target === undefined) {
      this.loose.push({ term: call, line });
    } else if (isHarmless(call)) {
      for (const item of call.items) if (is(item, 'call') && isConstructor(item)) this.visitCall(item);
    } else if (
      mayChange(call) ||
      (target !== undefined && (this.graphs.has(target) || this.variables.has(target)))
    ) {
      this.isAboutGraphs = this.built.size + this.variables.size > 0;
      throw notRun(call, line);
    } else if (target === undefined) {
      this.skippedCalls.push(call);
      this.leaveUnread(line);
    }
    if (draft && target !== undefined) {
      this.graphs.set(target, draft);
      this.variables.delete(target);
    }
    return draft !== undefined;
  }

  /** The graph that a call adds to, which stands before its dot or first among its arguments, and the rest of those. */
  private ownerOf({ name, items, line }: Call): [Draft, readonly Term[]] {
    const receiver = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    const [first, second] = items;
    if (name.startsWith('.')) throw notRun('a chain of calls', line);
    const isFirst =
      typeof first === 'string' &&
      /^\p{L}/u.test(first) &&
      !this.isKnown(receiver) &&
      (this.graphs.has(first) ||
        name.endsWith('!') ||
        /^(nx|networkx)$/.test(receiver) ||
        (receiver === '' &&
          second !== undefined &&
          (items.length > 2
            ? !/^\p{L}/u.test(typeof second === 'string' ? second : '')
            : !isScalar(second))));
    const owner = isFirst ? first : receiver;
    const value = this.variables.get(owner);
    if (value && is(value.term, 'call')) throw notRun(value.term, value.line);
    if (value && mayBeGraph(value)) throw notRun(quoted(name), line);
    let draft = this.graphs.get(owner);
    if (!draft) this.built.add((draft = new Draft()));
    this.graphs.set(owner, draft);
    return [draft, isFirst ? items.slice(1) : items];
  }

  private drafts(): Draft[] {
    const built = [...this.built].filter((draft) => !draft.isEmpty);
    const values = [...this.values, ...this.variables.values()].sort((a, b) => a.line - b.line);
    const leave = (unused: readonly Named[]) => {
      for (const { line, term } of unused) {
        if (!is(unwrap(term), 'call')) continue;
        this.leaveUnread(line);
        this.linesWithData.delete(line);
      }
    };
    if (built.some(({ hasEdges }) => hasEdges)) {
      for (const { line } of this.loose) this.leaveUnread(line);
      leave(values);
      this.hasBuilt = true;
      return built;
    }

    if (values.length === 2 && namesEndsOf(values[0], values[1]))
      values[0] = { ...values[0], name: 'vertices' };
    const [only] = this.loose;
    const wholes = values.filter(mayBeGraph);
    const isLoneList = this.loose.length === 1 && is(only.term, 'list');
    if (isLoneList && (wholes.length > 0 || !isFlat(only.term))) values.push({ name: '', ...only });
    else if (this.loose.length > 0) {
      if (wholes.length > 0)
        throw new InputError('these edges are outside the list that holds the other edges.', only.line);
      const draft = looseDraft(this.loose);
      leave(draft.take(values.filter(({ term }) => !is(term, 'text'))));
      for (const { line } of this.loose)
        if (this.unread.has(line) && line === only.line) this.linesWithData.add(line);
      return [draft];
    }
    // Of several lists, each is a graph of its own, unless the names say which holds the edges.
    const several =
      wholes.length > 1 && wholes.filter(({ name }) => EDGES.test(plainName(name))).length !== 1;
    const texts = values.filter(({ term }) => is(term, 'text'));
    const groups = several
      ? wholes.map((value) => [value])
      : texts.length === values.length
        ? texts.map(({ term, line }) => [{ name: '', term, line }])
        : [values];
    const drafts = groups.map((group) => {
      const draft = new Draft();
      const unused = draft.take(group);
      leave(unused);
      for (const { line } of unused.filter(mayBeGraph)) {
        this.leaveUnread(line);
        this.linesWithData.delete(line);
      }
      return draft;
    });
    const found = drafts.filter(({ hasEdges }) => hasEdges);
    const unknown = values.find(({ term }) => is(unwrap(term), 'call'));
    if (found.length === 0 && unknown && is(unknown.term, 'call')) throw notRun(unknown.term, unknown.line);
    return found.length > 0 ? found : built;
  }
}
