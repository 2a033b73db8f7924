import type { Point } from '../graph/drawing';
import {
  canonicalOrder,
  type Edge,
  type Graph,
  graphFromEnds,
  invert,
  type Network,
  withWeights,
} from '../graph/graph';
import { LIMITS } from '../graph/limits';
import { parseWeight } from '../graph/weights';
import { pluralise, quoted, shorten } from '../graph/words';
import { InputError, limitError } from './error';
import type { Snapshot } from './workspace/document';

/** A line of the input that was left out of the graph. */
export interface Omission {
  readonly line: number;
  readonly text: string;
  /** Completes the sentence "The line was left out as …", for example "a heading". */
  readonly reason: string;
  /** The warning that reports this same line, if there is one. */
  readonly warning?: string;
}

/** The graph that a reader has found in its input, with all that the user should be told about it. */
export interface ParsedGraph {
  readonly graph: Graph;
  readonly warnings: readonly string[];
  readonly leftOut?: readonly Omission[];
  /** Present if the input placed every vertex. */
  readonly positions?: readonly Point[];
  /** How many graphs the input holds, in a format that can hold several. */
  readonly graphCount?: number;
  /** Set by a reader that had to assume something, which its warnings state. */
  readonly isGuess?: boolean;
  /** Present if this is the primal graph of the input. Completes "primal graph of …", for example "a query". */
  readonly primalOf?: string;
  /** Present if the input is a whole workspace. */
  readonly snapshot?: Snapshot;
}

/** Throws if these numbers are past the limits. Call it on a header's numbers before allocating memory for them. */
export function checkGraphSize(vertices: number, edges: number, line?: number): void {
  if (vertices > LIMITS.vertices) {
    throw limitError(
      `${pluralise(vertices, 'vertex', 'vertices')} are more than`,
      LIMITS.vertices,
      'vertices',
      line,
    );
  }
  if (edges > LIMITS.edges)
    throw limitError(`${pluralise(edges, 'edge')} are more than`, LIMITS.edges, 'edges', line);
}

const MAX_WARNINGS = 8;
const MAX_OMISSIONS = 100;

/**
 * Collects vertices and edges for every reader. It enforces the limits, drops repeated edges and self-loops, and sorts
 * the vertices at the end.
 */
export class GraphBuilder {
  readonly names: string[] = [];
  private readonly index = new Map<string, number>();
  /** Edge i joins `ends[2 * i]` and `ends[2 * i + 1]`. The array doubles when it is full. */
  private ends = new Int32Array(64);
  edgeCount = 0;
  /** The lower triangle of the adjacency matrix: row v has one bit for each vertex w < v. */
  private readonly adjacencyRows: (Uint8Array | undefined)[] = [];
  private readonly positions = new Map<number, Point>();
  private readonly weights = new Map<number, number>();
  private firstBadWeight?: string;
  private readonly warnings: string[] = [];
  private readonly leftOut: Omission[] = [];
  private readonly loops = new Set<number>();
  private readonly declared = new Set<number>();
  private arcs?: Edge[];
  /** Uses the builder's vertex numbers. `finish` converts them to those of the sorted graph. */
  network?: Network;
  networkFault?: string;
  private firstLoopLine: number | undefined;

  has(name: string): boolean {
    return this.index.has(name);
  }

  /** Returns the number of the vertex with this name, and adds the vertex if it is new. */
  vertex(name: string, line?: number): number {
    const known = this.index.get(name);
    if (known !== undefined) return known;
    if (name === '') throw new InputError('a vertex has no name.', line);
    if (this.names.length === LIMITS.vertices) {
      throw limitError('the graph has more than', LIMITS.vertices, 'vertices', line);
    }
    this.index.set(name, this.names.length);
    this.adjacencyRows.push(undefined);
    return this.names.push(name) - 1;
  }

  /** Like `vertex`, for formats that should declare each vertex exactly once. Warns of a second declaration. */
  declare(name: string, line?: number): number {
    const v = this.vertex(name, line);
    if (this.declared.has(v))
      this.warn(`The vertex ${quoted(name)} is declared more than once. It was read as one vertex.`);
    this.declared.add(v);
    return v;
  }

  warnOfUndeclared(): void {
    const undeclared = this.names.filter((_, v) => !this.declared.has(v));
    if (undeclared.length > 0)
      this.warn(
        `Added ${pluralise(undeclared.length, 'vertex', 'vertices')} that the file uses but never declares, such as ${quoted(undeclared[0])}.`,
      );
  }

  clique(members: readonly number[], line?: number): void {
    const distinct = [...new Set(members)];
    distinct.forEach((v, i) => distinct.slice(0, i).forEach((w) => this.join(v, w, line)));
  }

  /** Adds the arcs from the parents to a variable of a Bayesian network, and makes them all a clique (moralisation). */
  family(child: number | undefined, parents: readonly number[], line?: number): void {
    if (child === undefined) return;
    this.arcs ??= [];
    this.clique([child, ...parents], line);
    for (const parent of new Set(parents)) if (parent !== child) this.arcs.push([parent, child]);
    checkGraphSize(0, this.arcs.length, line);
  }

  /** Adds the vertices `first`, `first` + 1, … */
  numberedVertices(count: number, first: number, line?: number): void {
    checkGraphSize(count, 0, line);
    for (let i = 0; i < count; i++) this.vertex(String(first + i), line);
  }

  edge(from: string, to: string, line?: number): void {
    this.join(this.vertex(from, line), this.vertex(to, line), line);
  }

  join(v: number, w: number, line?: number): void {
    if (v === w) {
      this.loops.add(v);
      this.firstLoopLine ??= line;
      return;
    }
    const low = Math.min(v, w);
    const high = Math.max(v, w);
    const row = (this.adjacencyRows[high] ??= new Uint8Array((high >> 3) + 1));
    if (row[low >> 3] & (1 << (low & 7))) return;
    if (this.edgeCount === LIMITS.edges)
      throw limitError('the graph has more than', LIMITS.edges, 'edges', line);
    row[low >> 3] |= 1 << (low & 7);
    if (2 * this.edgeCount === this.ends.length) {
      const grown = new Int32Array(2 * this.ends.length);
      grown.set(this.ends);
      this.ends = grown;
    }
    this.ends[2 * this.edgeCount] = v;
    this.ends[2 * this.edgeCount++ + 1] = w;
  }

  setPosition(v: number, x: number, y: number): void {
    if (Number.isFinite(x) && Number.isFinite(y)) this.positions.set(v, { x, y });
  }

  /** Sets the weight of a vertex, if `text` is given. A text that is not a number is dropped with a warning. */
  setWeight(v: number, text: string | undefined): void {
    if (text === undefined) return;
    const weight = parseWeight(text);
    if (weight === undefined) {
      this.firstBadWeight ??= text;
      return;
    }
    if (weight !== (this.weights.get(v) ?? weight))
      this.warn('The file gives some vertices more than one weight. The last one was used.');
    this.weights.set(v, weight);
  }

  warn(warning: string): void {
    if (this.warnings.length < MAX_WARNINGS && !this.warnings.includes(warning)) this.warnings.push(warning);
  }

  /** Records that a line was left out, without raising a warning. Use it for lines that are clearly not data. */
  leaveOut(line: number, text: string, reason: string, warning?: string): void {
    if (this.leftOut.length < MAX_OMISSIONS)
      this.leftOut.push({ line, text: shorten(text.trim(), 80), reason, warning });
  }

  /** Records that a line was left out because the format does not allow it, and warns the user. */
  skip(line: number, text: string, reason = 'a heading'): void {
    const warning = `Line ${line}, ${quoted(text.trim())}, was skipped as ${reason}.`;
    this.leaveOut(line, text, reason, warning);
    this.warn(warning);
  }

  /** Warns if the header's edge count matches neither the number of listed edges nor the number of distinct edges. */
  checkEdgeCount(declared: number, entries: number): void {
    if (declared === entries || declared === this.edgeCount) return;
    this.warn(
      `The header announces ${pluralise(declared, 'edge')}, but the file lists ${entries.toLocaleString('en-US')}.`,
    );
  }

  /** Builds the graph. `labels` replace the names if all names then differ. A vertex without a label keeps its name. */
  finish(labels?: ReadonlyMap<number, string>): ParsedGraph {
    let { names } = this;
    if (labels && labels.size > 0) {
      const labelled = names.map((name, v) => labels.get(v)?.replace(/\s+/g, ' ').trim() || name);
      if (new Set(labelled).size === names.length) names = labelled;
    }
    const order = canonicalOrder(names);
    const rank = invert(order);
    const graph = graphFromEnds(
      order.map((v) => names[v]),
      this.ends.subarray(0, 2 * this.edgeCount).map((v) => rank[v]),
    );
    const positions = order.flatMap((v) => this.positions.get(v) ?? []);
    const warnings = [...this.warnings, ...this.describeLoops(names), ...this.describeWeights(names)];
    const weights = order.map((v) => this.weights.get(v) ?? 1);
    const arcs = this.arcs?.map(([parent, child]): Edge => [rank[parent], rank[child]]);
    const { networkFault } = this;
    const network = this.network && {
      ...this.network,
      states: order.map((v) => this.network?.states[v] ?? []),
      factors: this.network.factors.map(({ scope, values }) => ({
        scope: scope.map((v) => rank[v]),
        values,
      })),
    };
    return {
      graph: {
        ...withWeights(graph, weights),
        ...(arcs && { arcs }),
        ...(network && { network }),
        ...(networkFault && { networkFault }),
      },
      warnings,
      leftOut: this.leftOut.toSorted((a, b) => a.line - b.line),
      positions: positions.length === order.length && order.length > 0 ? positions : undefined,
    };
  }

  private describeWeights(names: readonly string[]): string[] {
    const notes: string[] = [];
    if (this.firstBadWeight !== undefined)
      notes.push(`Dropped vertex weights that are not numbers, such as ${quoted(this.firstBadWeight)}.`);
    const unweighted = this.weights.size > 0 ? names.filter((_, v) => !this.weights.has(v)) : [];
    if (unweighted.length > 0)
      notes.push(
        `Gave the weight 1 to ${pluralise(unweighted.length, 'vertex', 'vertices')} without a weight, such as ${quoted(unweighted[0])}.`,
      );
    return notes;
  }

  private describeLoops(names: readonly string[]): string[] {
    const [first] = this.loops;
    if (this.loops.size === 0) return [];
    const where = `vertex ${shorten(names[first], 40)}${this.firstLoopLine ? ` (line ${this.firstLoopLine})` : ''}`;
    const dropped =
      this.loops.size === 1
        ? `the self-loop at ${where}`
        : `self-loops at ${this.loops.size} vertices, the first at ${where}`;
    return [`Dropped ${dropped}.`];
  }
}
