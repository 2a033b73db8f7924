import type { Point } from '../../graph/drawing';
import type { Edge, Factor, Network } from '../../graph/graph';
import { faultOfArcs } from '../../graph/probabilities';
import { NO_PROBABILITIES } from '../../graph/table-size';
import { pluralise, quoted } from '../../graph/words';
import { checkGraphSize, GraphBuilder, type ParsedGraph } from '../builder';
import { InputError } from '../error';
import { areDistinct } from './blocks';
import { conditionalFactors, type RawRow, type RawTable, type TableConvention, TableFault } from './tables';

export interface NetworkNode {
  readonly name: string;
  /** `decision` and `utility` are the nodes of an influence diagram. Any other is a chance variable. */
  readonly kind: string;
  readonly states: readonly string[];
  readonly position?: Point;
  readonly line: number;
}

/** A variable with its parents and the rows of its table, all by name. */
export interface NamedFamily {
  readonly child: string;
  readonly parents: readonly string[];
  readonly rows: readonly RawRow[];
  readonly line: number;
}

const describeUnusable = (fault: string) => `${fault} The graph was read without its probabilities.`;

/** Whether this is the warning that `setNetwork` gives for this fault. */
export const repeatsFault = (warning: string, fault: string): boolean => warning === describeUnusable(fault);

/**
 * Gives the graph the factors that `read` returns. If `read` throws a `TableFault`, the graph keeps that reason
 * instead. The user is warned, unless the file simply has no probabilities.
 */
export function setNetwork(
  builder: GraphBuilder,
  states: Network['states'] | undefined,
  read: () => Factor[],
): void {
  try {
    const factors = read();
    builder.network = states && { states, factors };
  } catch (error) {
    if (!(error instanceof TableFault)) throw error;
    builder.network = states && { states, factors: [], fault: error.message };
    if (error.message === NO_PROBABILITIES) return;
    if (!states) builder.networkFault = error.message;
    builder.warn(describeUnusable(error.message));
  }
}

/** Throws a `TableFault` if the arcs form a directed cycle. */
export function checkArcs(
  names: readonly string[],
  families: readonly Pick<RawTable, 'child' | 'parents'>[],
): void {
  const arcs = families.flatMap(({ child, parents }) => parents.map((parent): Edge => [parent, child]));
  const fault = faultOfArcs(names, arcs);
  if (fault) throw new TableFault(fault);
}

const describeNodes = (names: readonly string[], kind: string) =>
  names.length === 1
    ? `the ${kind} node ${quoted(names[0])}`
    : `${pluralise(names.length, `${kind} node`)}, such as ${quoted(names[0])}`;

/** Collects a network whose nodes have names. A family may come before the nodes that it names. */
export class NetworkBuilder {
  readonly graph = new GraphBuilder();
  /** Set by a reader that meets probabilities which it cannot turn into a table. */
  unsupported?: string;
  private readonly states: (readonly string[] | undefined)[] = [];
  private readonly decisions: string[] = [];
  private readonly utilities = new Set<string>();
  private readonly families: NamedFamily[] = [];
  private arcCount = 0;

  node({ name, kind, states, position, line }: NetworkNode): void {
    if (kind === 'utility') {
      checkGraphSize(this.utilities.add(name).size, 0, line);
      return;
    }
    const v = this.graph.declare(name, line);
    if (kind === 'decision') this.decisions.push(name);
    // If the names of the states are missing or repeated, the states are numbered.
    this.states[v] = areDistinct(states) ? states : states.map((_, i) => String(i));
    if (position) this.graph.setPosition(v, position.x, position.y);
  }

  /** The names of all nodes so far. */
  get names(): string[] {
    return [...this.graph.names, ...this.utilities];
  }

  family(family: NamedFamily): void {
    this.arcCount += family.parents.length;
    checkGraphSize(0, this.arcCount, family.line);
    this.families.push(family);
  }

  finish(convention: TableConvention = {}): ParsedGraph {
    const { graph, utilities, decisions } = this;
    const tables = this.families.flatMap((family) => this.addToMoralGraph(family));
    const { names } = graph;
    if (names.length === 0) throw new InputError('the network has no variables.');
    graph.warnOfUndeclared();
    if (utilities.size > 0)
      graph.warn(
        `Left out ${describeNodes([...utilities], 'utility')}. A utility is not a variable, but the variables that it depends on are joined.`,
      );

    const states = names.map((_, v) => this.states[v] ?? []);
    const firstWithoutStates = states.findIndex(({ length }) => length === 0);
    setNetwork(graph, firstWithoutStates < 0 ? states : undefined, () => {
      checkArcs(names, tables);
      if (decisions.length > 0)
        throw new TableFault(
          `This is an influence diagram, with ${describeNodes(decisions, 'decision')}. A decision counts as a variable, but it has no distribution.`,
        );
      if (this.unsupported) throw new TableFault(this.unsupported);
      const tablesWithRows = tables.filter(({ rows }) => rows.length > 0);
      // A file that declares no states at all is only a sketch of the arcs.
      if (states.some(({ length }) => length > 0))
        tablesWithRows.forEach((table) => this.checkParents(table));
      const isSketch =
        tablesWithRows.length === 0 || (firstWithoutStates >= 0 && tablesWithRows.length < names.length);
      if (isSketch) throw new TableFault(NO_PROBABILITIES);
      if (firstWithoutStates >= 0)
        throw new TableFault(`The variable ${quoted(names[firstWithoutStates])} has no list of states.`);
      return conditionalFactors(tablesWithRows, { names, states }, convention, (warning) =>
        graph.warn(warning),
      );
    });
    return graph.finish();
  }

  private checkParents({ child, parents, line }: RawTable): void {
    const { names } = this.graph;
    const undeclared = parents.find((v) => this.states[v] === undefined);
    if (undeclared !== undefined)
      throw new TableFault(
        `The table of ${quoted(names[child])}, at line ${line}, has the parent ${quoted(names[undeclared])}, which the file never declares.`,
      );
  }

  /** Adds a family to the moral graph. Returns a list with its table, or an empty list for a utility node. */
  private addToMoralGraph({ child: name, parents: parentNames, rows, line }: NamedFamily): RawTable[] {
    const { graph, utilities } = this;
    const child = utilities.has(name) ? undefined : graph.vertex(name, line);
    const parents = parentNames
      .filter((parent) => !utilities.has(parent))
      .map((parent) => graph.vertex(parent, line));
    if (child === undefined) {
      graph.clique(parents, line);
      return [];
    }
    graph.family(child, parents, line);
    return [{ child, parents, rows, line }];
  }
}
