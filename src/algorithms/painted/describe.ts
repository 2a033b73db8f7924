import { adjacent, type Edge, type Graph, vertices } from '../../graph/graph';
import { contractSets, type SetFault, type VertexSets } from '../../graph/vertex-sets';
import { formatVertexCount, pluralise } from '../../graph/words';
import { mark, type Mark } from '../../trace/marks';
import { list, name, say, type Sentence, set } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import { findingOf, type Outcome } from '../outcome';
import type { PaintedKind } from '.';

/** The sets that the user has painted, with their fault if they have one, or else the bound that they give. */
export interface Painting {
  readonly meantAs: PaintedKind;
  readonly sets: VertexSets;
  /** The index of the set that is being painted. The index after the last set stands for a new set. */
  readonly chosen?: number;
  readonly fault?: SetFault;
  readonly outcome?: Outcome;
}

const numbersOf = ([i, j]: Edge) => `${Math.min(i, j) + 1} and ${Math.max(i, j) + 1}`;

export function describeSetFault(fault: SetFault): Sentence {
  switch (fault.kind) {
    case 'disconnected':
      return say`Set ${fault.sets[0] + 1} is not connected: no path inside it leads from ${name(fault.parts[0][0])} to ${name(fault.parts[1][0])}.`;
    case 'overlap':
      return say`Sets ${numbersOf(fault.sets)} both contain ${list(fault.common)}. Branch sets must not share a vertex.`;
    case 'apart':
      return say`Sets ${numbersOf(fault.sets)} do not touch: they share no vertex, and no edge joins them.`;
  }
}

/** Two branch sets that no edge joins, or undefined if the minor is complete. */
export function findUnjoinedSets(graph: Graph, sets: VertexSets): Edge | undefined {
  const minor = contractSets(graph, sets);
  for (const i of vertices(minor)) {
    const j = vertices(minor).find((other) => other > i && !adjacent(minor, i, other));
    if (j !== undefined) return [i, j];
  }
  return undefined;
}

export const describeUnjoined = (pair: Edge): string => `No edge joins sets ${numbersOf(pair)}`;

function describeMinor(graph: Graph, sets: VertexSets, { value, finished }: Outcome): Sentence {
  const pair = findUnjoinedSets(graph, sets);
  const conclusion = `so the graph’s treewidth is at least ${value}.`;
  if (!pair)
    return say`Contract each set, and delete any other vertices. That gives the complete graph on ${formatVertexCount(sets.length)}. This minor has treewidth ${value}, ${conclusion}`;
  return say`Contract each set, and delete any other vertices. That gives a minor ${finished ? 'of treewidth' : 'whose treewidth is proved to be at least'} ${value}, ${conclusion} ${describeUnjoined(pair)}, so the minor is not complete.`;
}

function describeBramble(sets: VertexSets, outcome: Outcome): Sentence {
  const { value, finished } = outcome;
  const hitting = findingOf(outcome, 'hitting-set')?.vertices ?? [];
  const subject = sets.length === 1 ? 'This set is' : `These ${pluralise(sets.length, 'set')} form`;
  return finished
    ? say`${subject} a bramble of order ${value + 1}, so the treewidth is at least ${value}. The order is the fewest vertices that include a vertex of every set, such as ${set(hitting)}.`
    : say`${subject} a bramble of order at least ${value + 1}, so the treewidth is at least ${value}. The search has not finished. The order is at most ${hitting.length}, because ${set(hitting)} has a vertex of every set.`;
}

const INVITATIONS = {
  minor:
    'A minor is made by contracting connected sets of vertices, called branch sets. Drag across vertices to paint one set. Then choose New set, and paint the next one.',
  bramble:
    'A bramble is a family of connected sets, in which any two share a vertex or are joined by an edge. Drag across vertices to paint one set. Then choose New set, and paint the next one.',
};

export function describePainting(graph: Graph, { meantAs, sets, fault, outcome }: Painting): Sentence {
  if (sets.length === 0) return [INVITATIONS[meantAs]];
  if (fault) return describeSetFault(fault);
  if (meantAs === 'minor')
    return outcome
      ? describeMinor(graph, sets, outcome)
      : say`Contract each set, and delete any other vertices. That gives a minor. Its treewidth is being worked out…`;
  return outcome ? describeBramble(sets, outcome) : say`This is a bramble. Its order is being worked out…`;
}

/** The vertices that show a fault, and the legend's words for them. */
function faultyVerticesOf(fault: SetFault, sets: VertexSets): { vertices: readonly number[]; term: string } {
  switch (fault.kind) {
    case 'disconnected':
      return { vertices: fault.parts.slice(1).flat(), term: 'cut off from its set' };
    case 'overlap':
      return { vertices: fault.common, term: 'in two sets' };
    case 'apart':
      return {
        vertices: sets[fault.sets[1]],
        term: `set ${fault.sets[1] + 1} (does not touch set ${fault.sets[0] + 1})`,
      };
  }
}

export function marksOfPainting({ meantAs, sets, chosen, fault, outcome }: Painting): Mark[] {
  const shaded = fault?.sets[0] ?? chosen ?? -1;
  const hitting = findingOf(outcome, 'hitting-set')?.vertices ?? [];
  const marks: Mark[] = [
    { kind: 'painted', sets, chosen, faulty: fault?.sets ?? [], hitting },
    meantAs === 'minor' ? { kind: 'classes', sets } : { kind: 'bramble', sets, order: 0 },
    mark('picked', hitting),
  ];
  if (shaded in sets)
    marks.push({ kind: 'region', vertices: sets[shaded], term: `set ${shaded + 1}`, colour: shaded });
  if (fault) marks.push(mark('faulty', faultyVerticesOf(fault, sets).vertices));
  return marks;
}

export function phaseOfPainting({ meantAs, sets, fault, outcome }: Painting): Phase {
  const figure = meantAs === 'minor' ? `treewidth ${outcome?.value}` : `order ${(outcome?.value ?? 0) + 1}`;
  return {
    name: 'Painting',
    shows: meantAs === 'minor' ? 'minor' : 'sets',
    title: fault ? `Not yet a ${meantAs}` : `Your ${meantAs}${outcome?.finished ? `, of ${figure}` : ''}`,
    strip: 'none',
    stripTitle: '',
    isLive: true,
    terms: {
      class: meantAs === 'minor' ? 'branch set' : undefined,
      picked: outcome?.finished ? 'smallest hitting set' : 'hitting set',
      faulty: fault && faultyVerticesOf(fault, sets).term,
    },
  };
}
