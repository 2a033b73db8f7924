import { type Graph, withWeights } from './graph';

/** A vertex without a weight counts as 1, so the weight of a set is then its size. */
export const weightOf = (graph: Graph, v: number): number => graph.weights?.[v] ?? 1;

/**
 * A copy of `graph` in which each vertex takes its weight from the vertex of the same name in `before`, or else has 1.
 */
export function withWeightsFrom(before: Graph, graph: Graph): Graph {
  const byName = new Map(before.weights?.map((weight, v) => [before.names[v], weight]));
  return withWeights(
    graph,
    graph.names.map((name) => byName.get(name) ?? 1),
  );
}

/** The number in a text such as "3", "−0.5" or "1e3", or undefined if the text is anything else. */
export function parseWeight(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  const isDecimal = plain.length < 400 && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain);
  // Adding 0 turns −0 into 0.
  return isDecimal && Number.isFinite(Number(plain)) ? Number(plain) + 0 : undefined;
}

export const formatWeight = (weight: number): string => String(weight).replace(/^-/, '−');
