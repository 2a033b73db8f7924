import { ascending, type Graph, neighbours } from '../../graph/graph';

/** What the user plays: the robber, too few cops to win, or enough cops to win. */
export const SIDES = ['robber', 'few-cops', 'enough-cops'] as const;
export type Side = (typeof SIDES)[number];

/**
 * One cop's flight, and the robber's vertex after it. `from` is −1 for a cop who is not on the graph yet. The first
 * round only places the robber. In the last round, `robber` is −1 if the robber has not answered yet.
 */
export type Round<Vertex = number> = readonly [from: Vertex, to: Vertex, robber: Vertex];

export interface Game<Vertex = number> {
  readonly side: Side;
  readonly rounds: readonly Round<Vertex>[];
}

/** The vertices that the robber can reach along paths on which none of these cops stands. */
export function regionOf(graph: Graph, robber: number, cops: readonly number[]): number[] {
  const region = new Set([robber]);
  const blocked = new Set(cops);
  for (const v of region) for (const w of neighbours(graph, v)) if (!blocked.has(w)) region.add(w);
  return [...region].sort(ascending);
}

/** The same game with each vertex converted, for example from its number to its name. */
export const mapGameVertices = <A, B>({ side, rounds }: Game<A>, convert: (vertex: A) => B): Game<B> => ({
  side,
  rounds: rounds.map(([from, to, robber]) => [convert(from), convert(to), convert(robber)]),
});

/**
 * Whether `copCount` cops catch the robber in these rounds: the moves are legal until the robber has nowhere to run.
 */
export function isCaught(graph: Graph, [start, ...rounds]: readonly Round[], copCount: number): boolean {
  let cops = Array<number>(copCount).fill(-1);
  let robber = start?.[2] ?? -1;
  for (const [from, to, answer] of rounds) {
    const flyingCop = cops.indexOf(from);
    if (robber < 0 || flyingCop < 0) return false;
    const region = regionOf(graph, robber, cops.with(flyingCop, -1));
    if (region.every((v) => v === to)) return true;
    cops = cops.with(flyingCop, to);
    robber = region.includes(answer) && answer !== to ? answer : -1;
  }
  return false;
}
