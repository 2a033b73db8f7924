import { InputError } from '../formats/error';
import { readGraph as read } from '../formats/read';
import { treeInFields } from '../formats/results/fields';
import { joinBags } from '../graph/join-bags';
import { describeFault, validate as faultsOf } from '../graph/validate';
import { quoted } from '../graph/words';
import { namedGraph, publicGraph } from './graphs';
import type * as Api from './api';

export const readGraph: typeof Api.readGraph = (input, options) => publicGraph(read(input, options));

export const validate: typeof Api.validate = (input, decomposition) => {
  const { bags } = decomposition;
  const { graph } = namedGraph(input);
  const refusal = (condition: string, message: string) => ({
    valid: false,
    faults: [{ condition, message }],
  });
  const index = new Map(graph.names.map((name, v) => [name, v]));
  const stranger = bags.flat().find((name) => !index.has(String(name)));
  if (stranger !== undefined)
    return refusal('vertices', `The graph has no vertex ${quoted(String(stranger))}.`);
  let tree;
  try {
    tree = treeInFields(decomposition) ?? decomposition.tree;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refusal('tree', error.message);
  }
  const stray = tree?.find(
    (edge) => edge.length !== 2 || !edge.every((id) => Number.isInteger(id) && id in bags),
  );
  if (stray)
    return refusal('tree', `The tree edge ${JSON.stringify(stray)} is no pair of indices into the bags.`);
  const members = bags.map((bag) => bag.map((name) => index.get(String(name)) ?? -1));
  const faults = faultsOf(
    graph,
    tree ? { bags: members, edges: tree.map(([a, b]) => [a, b]) } : joinBags(members),
  );
  return {
    valid: faults.length === 0,
    ...(!tree && bags.length > 1 && { joined: true }),
    faults: faults.map((fault) => ({ condition: fault.condition, message: describeFault(graph, fault) })),
  };
};
