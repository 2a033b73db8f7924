import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isNumber } from '../lines';
import { ELLIPSIS_WORD, truncatedError } from '../lists/printout';
import { additionOf, construct, isConstructor, isReadOnly, mayMutate } from './calls';
import {
  areTupleVerticesAndEdges,
  EDGES_NAME,
  GraphSpec,
  mayBeGraph,
  type NamedValue,
  VERTICES_NAME,
} from './graph-spec';
import { EDGE_CALL } from './literal-rows';
import { looseEdgesSpec, withEntriesJoined } from './loose-edges';
import {
  type CallTerm,
  is,
  isScalar,
  listOf,
  normaliseName,
  type PairTerm,
  type Statement,
  type Term,
  wordOf,
} from './terms';
import { holdsDicts, isDict, isFlat, isOperator, notRun, unwrap } from './values';

/** A text with more unread lines than this, or more unread words in one line, is not code for a graph. */
const MAX_UNREAD = 200;
const CONTROL = /^(for|while|if|def|function|lambda|foreach|do)$/;

const isEdgesName = (name: string) => EDGES_NAME.test(normaliseName(name));
const isVerticesName = (name: string) => VERTICES_NAME.test(normaliseName(name));
const isFlatTuple = (term: Term) => isFlat(term) && term.opener === '(';
const isFlatPair = (term: Term) => isFlat(term) && term.items.length === 2;

/** `((0, 0), (0, 1))` */
const isEdgeOfTuples = (term: Term) =>
  is(term, 'list') && term.opener === '(' && term.items.length === 2 && term.items.every(isFlatTuple);

const isMatrix = (term: Term) =>
  is(term, 'list') && term.items.length > 0 && term.items.every((row) => isFlat(row) && row.opener !== '(');

/** The start of `Vertices: a, b, c`, or `Nodes: 5`. */
const startsVertexLine = ({ assigns, key, value }: PairTerm) =>
  !assigns && isScalar(value) && isVerticesName(wordOf(key));

/** `'b': {'weight': 3}`, but not `'b': {'c': {}}`, which is a vertex with its own neighbours. */
const isNeighbourWithAttributes = (term: Term) =>
  is(term, 'pair') && isDict(term.value) && !holdsDicts(term.value);

/** Whether `key: value` is a vertex with its neighbours, and not a label before a whole graph. */
function isAdjacencyEntry(key: Term, name: string, value: Term): boolean {
  if (is(key, 'list') || isFlat(value)) return true;
  if (isDict(value) && value.items.every(isNeighbourWithAttributes) && !/^(g|graph|adj\w*)$/i.test(name))
    return true;
  const looksLikeVertex = name.length <= 2 && !/^[EG]$/.test(name);
  return is(value, 'list') && looksLikeVertex;
}

/** Splits the values of a text into one group for each graph. `graphValues` are the values that may hold edges. */
function groupByGraph(
  values: readonly NamedValue[],
  graphValues: readonly NamedValue[],
): (readonly NamedValue[])[] {
  // Of several lists, each is a graph of its own, unless the names say which one holds the edges.
  const edgeLists = graphValues.filter(({ name }) => isEdgesName(name));
  if (graphValues.length > 1 && edgeLists.length !== 1) return graphValues.map((value) => [value]);
  // If there are only strings, each may be a graph in graph6.
  if (values.every(({ term }) => is(term, 'text'))) return values.map((value) => [{ ...value, name: '' }]);
  return [values];
}

/**
 * Goes through the statements of a text once, in order, to find the graphs that are written out in it. README.md
 * lists the statements and calls that it understands.
 */
export class Interpreter {
  /** Whether some statement shows that this is code for a graph. Then an error in it is final. */
  isAboutGraphs = false;
  /** Whether the graphs come from constructors or additions, and not from literals alone. */
  hasBuilt = false;
  /** The lines that gave nothing to a graph, each with the words in it that were not understood. */
  readonly unread = new Map<number, string[]>();
  /** The unknown calls that were skipped, including those in a line that gave edges. */
  readonly skippedCalls: CallTerm[] = [];
  private readonly built = new Set<GraphSpec>();
  /** The built graphs, by the name of their variable. */
  private readonly graphs = new Map<string, GraphSpec>();
  /** The graphs that were copied, each with the name under which it was first changed after that. */
  private readonly copied = new Map<GraphSpec, string | undefined>();
  private readonly variables = new Map<string, NamedValue>();
  /** The values that have no variable: printed values, and earlier values of a variable that was assigned again. */
  private readonly values: NamedValue[] = [];
  /** Edges, rows and dict entries that are statements of their own, outside any list. */
  private readonly loose: Statement[] = [];
  private readonly linesWithData = new Set<number>();
  private line = 0;

  run(statements: Iterable<Statement>): GraphSpec[] {
    let vertices: { items: Term[]; line: number } | undefined;
    for (const { term, line } of withEntriesJoined(statements)) {
      const startsLine = line !== this.line;
      this.line = line;
      const callName = is(term, 'call') ? term.name : '';
      const word = typeof term === 'string' ? term : callName;
      if (startsLine && CONTROL.test(word)) {
        this.isAboutGraphs = word === 'def' || this.built.size + this.variables.size > 0;
        throw notRun(`its ${quoted(word)}`, line);
      }
      if (vertices?.line === line && isScalar(term)) vertices.items.push(term);
      else if (is(term, 'pair') && startsVertexLine(term)) vertices = { items: [term.value], line };
      else this.visit(term, line);
    }
    if (vertices) {
      const { items, line } = vertices;
      this.values.push(
        items.length > 1
          ? { name: 'vertices', term: listOf(items, line), line }
          : { name: 'n', term: items[0], line },
      );
    }
    const specs = this.specs();
    // A line that gave data counts as read, unless all of its unread words are numbers, which may be lost vertices.
    for (const line of this.linesWithData)
      if (!this.unread.get(line)?.every(isNumber)) this.unread.delete(line);
    return specs;
  }

  /** The variables that hold a number, a string or a tuple. Inside a list, their names are read as vertices. */
  get constants(): NamedValue[] {
    return [...this.variables.values()].filter(({ term }) => isScalar(term) || isFlatTuple(term));
  }

  private visit(term: Term, line: number): void {
    if (typeof term === 'string') return this.visitWord(term, line);
    if (term.kind === 'pair') return this.visitPair(term);
    const value = unwrap(term);
    if (is(value, 'call')) return void this.visitCall(value);
    const listsVertices = term.kind === 'call' && isVerticesName(term.name);
    const followsEdge = this.loose.at(-1)?.line === line;
    const isEdgeData = followsEdge && (isDict(value) || isScalar(value));
    // In `a b {}`, the empty attributes belong to a line of words, which is not code.
    const endsUnreadLine = isDict(value) && value.items.length === 0 && this.unread.has(line);
    if (endsUnreadLine && !isEdgeData) return;
    const isEdgeOrRow = is(value, 'link') || isEdgeOfTuples(value) || (isFlat(value) && !listsVertices);
    if (isEdgeData || isEdgeOrRow) this.loose.push({ term: value, line });
    else this.values.push({ name: listsVertices ? 'vertices' : '', term: value, line });
  }

  private visitWord(word: string, line: number): void {
    if (ELLIPSIS_WORD.test(word)) throw truncatedError(line);
    if (/^([+*|&^@]|del)$/.test(word)) throw notRun(quoted(word), line);
    if (this.loose.at(-1)?.line === line && isNumber(word)) this.loose.push({ term: word, line });
    else if (!/^[.!?]$/.test(word) && !this.isKnown(word.replace(/\..*/, ''))) this.markUnread(line, word);
  }

  private isKnown = (name: string) => this.graphs.has(name) || this.variables.has(name);

  private markUnread(line: number, word?: string): void {
    const words = this.unread.get(line) ?? [];
    this.unread.set(line, words);
    if (word !== undefined) words.push(word);
    if (this.unread.size > MAX_UNREAD || words.length > MAX_UNREAD)
      throw new InputError('this is not code for a graph.', line);
  }

  private visitPair(pair: PairTerm): void {
    const { key, line } = pair;
    // A type or a second name may come before the value, as in `edges: list = […]` and `a = b = […]`.
    let { value, assigns } = pair;
    while (is(value, 'pair') && value.assigns) {
      value = value.value;
      assigns = true;
    }
    const name = is(key, 'call') ? key.name : wordOf(key);
    const literal = unwrap(value);
    const namesPart = isEdgesName(name) || isVerticesName(name);
    // Before a colon, `e` and `v` may be vertices.
    const labelsPart = namesPart && (assigns || name.length > 1);
    if (assigns && this.overwritesData(key, name, literal)) {
      this.isAboutGraphs = true;
      throw notRun('an assignment', line);
    }

    const isOneEdge = is(literal, 'link') || (isFlatPair(literal) && !assigns);
    const isIndexed = is(key, 'call') && !namesPart && !isMatrix(literal);
    if (labelsPart && isEdgesName(name) && isOneEdge) {
      // `Edges: a-b` and `Edges: (a, b)` start a line of edges.
      this.loose.push({ term: literal, line });
    } else if (isIndexed && isScalar(literal)) {
      // `A(1, 2) = 1` changes a matrix, but `G.graph['name'] = 'x'` only sets an attribute.
      if (!/^(G|g|graph)\./.test(name)) throw notRun('an assignment', line);
    } else if (isIndexed && key.items.length === 1) {
      // `N(a) = {b, c}` and `adj[0] = [1, 2]` give the neighbours of a vertex.
      this.loose.push({ term: { ...pair, key: key.items[0], value }, line });
    } else if (!assigns && !labelsPart && isAdjacencyEntry(key, name, literal)) {
      this.loose.push({ term: pair, line });
    } else if (!assigns && isScalar(literal)) {
      this.markUnread(line, name);
    } else {
      const isGraph = is(literal, 'call') && this.visitCall(literal, name);
      const sameGraph = typeof value === 'string' && this.graphs.get(value);
      if (sameGraph) this.nameGraph(name, sameGraph);
      else if (!isGraph) this.assign(name, value, literal, line);
    }
    this.linesWithData.add(line);
  }

  /** Whether an assignment changes an item of a list of edges or vertices, or replaces a graph by a scalar. */
  private overwritesData(key: Term, name: string, literal: Term): boolean {
    if (!is(key, 'call')) return this.graphs.has(name) && isScalar(literal);
    const current = this.variables.get(name)?.term;
    const hasItems = is(current, 'list') && current.items.length > 0;
    return key.opener === '[' && hasItems && (isEdgesName(name) || isVerticesName(name));
  }

  /** Gives a variable a value. `literal` is that value without its wrappers. */
  private assign(name: string, value: Term, literal: Term, line: number): void {
    const previous = this.variables.get(name);
    if (previous && mayBeGraph(previous) && is(literal, 'list')) this.values.push(previous);
    // `G = (V, E)` only names the two sets.
    const isDefinition = /^g(raph)?$/i.test(name) && isFlatPair(literal);
    if (!isDefinition) this.variables.set(name, { name, term: this.lookUp(value), line });
  }

  /**
   * Replaces variables by their values, also in arguments. A name inside a list, or inside R's `c(…)`, stays as it
   * is, because it is always read as a vertex.
   */
  private lookUp(term: Term): Term {
    if (typeof term === 'string') return this.variables.get(term)?.term ?? term;
    if (is(term, 'pair')) return { ...term, value: this.lookUp(term.value) };
    return is(term, 'call') && term.name !== 'c'
      ? { ...term, items: term.items.map((item) => this.lookUp(item)) }
      : term;
  }

  /** Interprets a call whose result is assigned to the variable `target`, if any. Returns whether it gives a graph. */
  private visitCall(call: CallTerm, target?: string): boolean {
    const { line } = call;
    const addition = additionOf(call);
    let spec: GraphSpec | undefined;
    if (isConstructor(call)) {
      this.isAboutGraphs = true;
      const original = this.graphs.get(wordOf(call.items[0]));
      if (original && target !== undefined && !this.copied.has(original))
        this.copied.set(original, undefined);
      const items = call.items.map((item) => this.lookUp(item));
      if (items.some((item) => this.isSetDifference(item))) throw notRun('"-"', line);
      spec = original ?? construct(call, items);
      this.built.add(spec);
    } else if (addition) {
      this.isAboutGraphs = true;
      const [owner, items] = this.targetGraphOf(call);
      // Most additions use only their first argument, so the rest of `E + F` would be lost.
      if (isOperator(items[1]) && !is(items[0], 'pair')) throw notRun(quoted(items[1]), line);
      addition(
        owner,
        items.map((item) => this.lookUp(item)),
        line,
      );
      spec = items.length < call.items.length ? owner : undefined;
    } else if (EDGE_CALL.test(normaliseName(call.name)) && target === undefined) {
      this.loose.push({ term: call, line });
    } else if (isReadOnly(call)) {
      for (const item of call.items) if (is(item, 'call') && isConstructor(item)) this.visitCall(item);
    } else if (mayMutate(call) || (target !== undefined && this.isKnown(target))) {
      this.isAboutGraphs = this.built.size + this.variables.size > 0;
      throw notRun(call, line);
    } else if (target === undefined) {
      this.skippedCalls.push(call);
      this.markUnread(line);
    }
    if (spec && target !== undefined) this.nameGraph(target, spec);
    return spec !== undefined;
  }

  private nameGraph(name: string, spec: GraphSpec): void {
    this.graphs.set(name, spec);
    this.variables.delete(name);
  }

  /** `{…} - {…}`, which the parser has read as an edge between two sets. */
  private isSetDifference(term: Term): boolean {
    const isSet = (end: Term) => is(end, 'list') && end.opener === '{';
    return is(term, 'link') && term.sign === '-' && term.items.every((end) => isSet(this.lookUp(end)));
  }

  /** Whether a call is written as `add_edge(G, a, b)`, and not as `G.add_edge(a, b)` or `add_edge(a, b)`. */
  private takesGraphFirst({ name, items }: CallTerm, receiver: string): boolean {
    const [first, second] = items;
    const isIdentifier = (term: Term) => typeof term === 'string' && /^\p{L}/u.test(term);
    if (!isIdentifier(first) || this.isKnown(receiver)) return false;
    if (this.graphs.has(wordOf(first)) || name.endsWith('!') || /^(nx|networkx)$/.test(receiver)) return true;
    if (receiver !== '' || second === undefined) return false;
    // The first argument is a graph if it is unlike the second, as in `addEdge(g, 0, 1)` and `AddEdge(g, {1, 2})`.
    return items.length > 2 ? !isIdentifier(second) : !isScalar(second);
  }

  /** The graph that a call adds to, and the call's other arguments. An unknown name starts a new graph. */
  private targetGraphOf(call: CallTerm): [GraphSpec, readonly Term[]] {
    const { name, items, line } = call;
    const receiver = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    if (name.startsWith('.')) throw notRun('a chain of calls', line);
    const isFirst = this.takesGraphFirst(call, receiver);
    const owner = isFirst ? wordOf(items[0]) : receiver;
    const value = this.variables.get(owner);
    if (value && is(value.term, 'call')) throw notRun(value.term, value.line);
    if (value && mayBeGraph(value)) throw notRun(quoted(name), line);
    let spec = this.graphs.get(owner);
    if (!spec) this.built.add((spec = new GraphSpec()));
    this.graphs.set(owner, spec);
    if (this.copied.has(spec)) {
      // A graph and its copy share one `GraphSpec`, which is right only while at most one of them is changed.
      if ((this.copied.get(spec) ?? owner) !== owner)
        throw notRun('a change to both a graph and its copy', line);
      this.copied.set(spec, owner);
    }
    return [spec, isFirst ? items.slice(1) : items];
  }

  private markLineUnused(line: number): void {
    this.markUnread(line);
    this.linesWithData.delete(line);
  }

  /** Marks the unused values that are calls. They were not run, and the user is told so. */
  private markCallsUnused(unused: readonly NamedValue[]): void {
    for (const { line, term } of unused) if (is(unwrap(term), 'call')) this.markLineUnused(line);
  }

  /** The graphs of the text: the built graphs if any has edges, or else the loose edges, or else the literals. */
  private specs(): GraphSpec[] {
    const built = [...this.built].filter((spec) => !spec.isEmpty);
    const values = [...this.values, ...this.variables.values()].sort((a, b) => a.line - b.line);
    if (built.some(({ hasEdges }) => hasEdges)) {
      for (const { line } of this.loose) this.markUnread(line);
      this.markCallsUnused(values);
      this.hasBuilt = true;
      return built;
    }

    if (values.length === 2 && areTupleVerticesAndEdges(values[0], values[1]))
      values[0] = { ...values[0], name: 'vertices' };
    const [firstLoose] = this.loose;
    const graphValues = values.filter(mayBeGraph);
    const isLoneList = this.loose.length === 1 && is(firstLoose.term, 'list');
    if (isLoneList && (graphValues.length > 0 || !isFlat(firstLoose.term)))
      values.push({ name: '', ...firstLoose });
    else if (this.loose.length > 0) {
      if (graphValues.length > 0)
        throw new InputError('these edges are outside the list that holds the other edges.', firstLoose.line);
      const spec = looseEdgesSpec(this.loose);
      this.markCallsUnused(spec.addValues(values.filter(({ term }) => !is(term, 'text'))));
      // Words before the first edge are its label.
      if (this.unread.has(firstLoose.line)) this.linesWithData.add(firstLoose.line);
      return [spec];
    }
    const specs = groupByGraph(values, graphValues).map((group) => {
      const spec = new GraphSpec();
      const unused = spec.addValues(group);
      this.markCallsUnused(unused);
      for (const { line } of unused.filter(mayBeGraph)) this.markLineUnused(line);
      return spec;
    });
    const found = specs.filter(({ hasEdges }) => hasEdges);
    const unknown = values.find(({ term }) => is(unwrap(term), 'call'));
    if (found.length === 0 && unknown && is(unknown.term, 'call')) throw notRun(unknown.term, unknown.line);
    return found.length > 0 ? found : built;
  }
}
