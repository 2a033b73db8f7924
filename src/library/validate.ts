import { measureOrdering } from '../algorithms/elimination/measure';
import { InputError } from '../formats/error';
import { orderingOf } from '../formats/ordering';
import { treeInFields } from '../formats/results/fields';
import type { Graph } from '../graph/graph';
import { joinBags } from '../graph/join-bags';
import { describeFault, validate as faultsOf } from '../graph/validate';
import { quoted } from '../graph/words';
import type * as Api from './api';
import { isCollection, kindOf } from './arguments';
import { toInternalGraph } from './graphs';

const invalidVerdict = (condition: string, message: string): Api.Verdict => ({
  valid: false,
  faults: [{ condition, message }],
});

function validateOrdering(graph: Graph, names: readonly unknown[]): Api.Verdict {
  try {
    const ordering = Int32Array.from(orderingOf([{ words: names.map(String) }], graph));
    return { valid: true, width: measureOrdering(graph, ordering).width, faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return invalidVerdict('ordering', error.message);
  }
}

function parseBags(bags: unknown): unknown[][] {
  if (!isCollection(bags)) throw new TypeError(`The bags must be an array, not ${kindOf(bags)}.`);
  return [...bags].map((bag) => {
    if (isCollection(bag)) return [...bag];
    throw new TypeError(`A bag must be an array of vertices, not ${kindOf(bag)}.`);
  });
}

function validateDecomposition(
  graph: Graph,
  given: { bags: unknown; tree?: Api.Decomposition['tree'] },
): Api.Verdict {
  const bags = parseBags(given.bags);
  const decomposition = { ...given, bags };
  const index = new Map(graph.names.map((name, v) => [name, v]));
  const unknownVertex = bags
    .flat()
    .map(String)
    .find((name) => !index.has(name));
  if (unknownVertex !== undefined)
    return invalidVerdict('vertices', `The graph has no vertex ${quoted(unknownVertex)}.`);
  let tree: Api.Decomposition['tree'] | undefined;
  try {
    tree = treeInFields(decomposition) ?? decomposition.tree;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return invalidVerdict('tree', error.message);
  }
  if (tree && typeof tree.find !== 'function')
    throw new TypeError(`The tree must be an array of pairs of indices into the bags, not ${kindOf(tree)}.`);
  const isPairOfBags = (edge: readonly number[]) =>
    isCollection(edge) && edge.length === 2 && edge.every((id) => Number.isInteger(id) && id in bags);
  for (const edge of tree ?? [])
    if (!isPairOfBags(edge))
      return invalidVerdict(
        'tree',
        `The tree edge ${JSON.stringify(edge)} is not a pair of indices into the list of bags.`,
      );
  const members = bags.map((bag) => bag.map((name) => index.get(String(name)) ?? -1));
  const faults = faultsOf(
    graph,
    tree ? { bags: members, edges: tree.map(([a, b]) => [a, b]) } : joinBags(members),
  );
  return {
    valid: faults.length === 0,
    ...(!tree && bags.length > 1 && { joined: true }),
    faults: faults.map((fault) => ({
      condition: fault.condition,
      message: describeFault(graph, fault, members),
    })),
  };
}

export const validate: typeof Api.validate = (input, result: unknown) => {
  const { graph } = toInternalGraph(input);
  if (typeof result === 'object' && result !== null) {
    if ('bags' in result && result.bags !== undefined) return validateDecomposition(graph, result);
    const list = 'ordering' in result ? result.ordering : result;
    if (isCollection(list)) {
      const items = [...list];
      return items.some(isCollection)
        ? validateDecomposition(graph, { bags: items })
        : validateOrdering(graph, items);
    }
  }
  throw new TypeError(
    `The second argument of validate must be { bags, tree } or an ordering, which is an array of vertices. It is ${kindOf(result)}.`,
  );
};
