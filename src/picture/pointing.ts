import { commonVertices } from '../graph/decomposition';
import { degree, type Edge, type Graph, neighbours } from '../graph/graph';
import { stateCount } from '../graph/table-size';
import { formatPercent, formatVertexCount, pluralise, shorten } from '../graph/words';
import { rootedForestOf } from '../layout/rooted';
import { formatLabel } from '../trace/label';
import { absentEdgesOf, markOf } from '../trace/marks';
import { name, say, type Sentence, set } from '../trace/sentence';
import type { Bag } from '../trace/step';
import type { Frame } from '../trace/timeline';
import type { Subject } from './shapes';
import { tableEntriesOfBag } from './table-entries';

/** What is highlighted ("lit") in every view while the user points at something. */
export interface Lit {
  readonly vertices: ReadonlySet<number>;
  readonly bags: ReadonlySet<number>;
  readonly links: ReadonlySet<number>;
  /** For a tree edge: the bags `below` it, and the vertices that lie only `within` those bags. */
  readonly sides?: { readonly below: ReadonlySet<number>; readonly within: ReadonlySet<number> };
  /** Set if `vertices` are the vertices of one bag, which the drawing then shades as one region. */
  readonly isRegion?: true;
  readonly edges?: readonly Edge[];
  readonly caption?: Sentence;
}

export const NOTHING_LIT: Lit = { vertices: new Set(), bags: new Set(), links: new Set() };

/** A vertex's degree in this frame. Fill edges count, but deleted edges and removed neighbours do not. */
export function degreeInFrame(graph: Graph, v: number, frame: Frame): number {
  const { fill, statuses } = frame;
  const around = new Set(neighbours(graph, v));
  for (const batch of fill) for (const [a, b] of batch) if (a === v || b === v) around.add(a + b - v);
  for (const [a, b] of absentEdgesOf(frame)) if (a === v || b === v) around.delete(a + b - v);
  return [...around].filter((w) => statuses[w] !== 'removed').length;
}

function describeDegree(graph: Graph, v: number, frame: Frame | undefined): string {
  const initial = degree(graph, v);
  if (frame?.statuses[v] === 'removed') return `removed · degree ${initial} at first`;
  const now = frame ? degreeInFrame(graph, v, frame) : initial;
  return now === initial ? `degree ${initial}` : `degree ${now} now, ${initial} at first`;
}

function describeState(
  { network }: Graph,
  { vertex, state }: Subject & { kind: 'vertex' },
  frame?: Frame,
): string | undefined {
  const beliefs = markOf(frame, 'beliefs');
  if (!network || !beliefs || state === undefined) return undefined;
  const share =
    beliefs.turns[vertex] <= beliefs.turn ? `: ${formatPercent(beliefs.marginals[vertex][state])}` : '';
  return ` = ${shorten(network.states[vertex][state], 30)}${share}`;
}

function sidesOf(link: number, bags: ReadonlyMap<number, Bag>, separator: readonly number[]): Lit['sides'] {
  const { children } = rootedForestOf(bags);
  const below = new Set([link]);
  const within = new Set<number>();
  for (const id of below) {
    for (const child of children.get(id) ?? []) below.add(child);
    for (const v of bags.get(id)?.vertices ?? []) within.add(v);
  }
  for (const v of separator) within.delete(v);
  return { below, within };
}

/** What to highlight, and what caption to show, while the user points at `subject`. */
export function litBy(
  subject: Subject | null,
  graph: Graph,
  bags: ReadonlyMap<number, Bag>,
  frame?: Frame,
): Lit {
  if (!subject) return NOTHING_LIT;
  if (subject.kind === 'vertex' && subject.set !== undefined) {
    const members = markOf(frame, 'painted')?.sets[subject.set];
    if (!members) return NOTHING_LIT;
    return {
      ...NOTHING_LIT,
      vertices: new Set(members),
      caption: say`Set ${subject.set + 1}: ${set(members)}`,
    };
  }
  if (subject.kind === 'vertex' || subject.kind === 'edge') {
    const ends = subject.kind === 'vertex' ? [subject.vertex] : subject.edge;
    const containing = new Map([...bags].filter(([, bag]) => ends.every((v) => bag.vertices.includes(v))));
    const links = [...containing].flatMap(([id, bag]) => (containing.has(bag.parent) ? id : []));
    const where = bags.size > 0 ? `in ${pluralise(containing.size, 'bag')}` : '';
    let caption = say`Edge ${name(ends[0])} – ${name(ends[ends.length - 1])}${where && `: ${where}`}`;
    if (subject.kind === 'vertex') {
      const label = frame?.labels[subject.vertex] ?? null;
      const term = frame?.phase.terms?.label;
      const facts = [
        describeDegree(graph, subject.vertex, frame),
        label === null || term === 'degree' ? '' : `${term} ${formatLabel(label, 24)}`,
        graph.network && pluralise(stateCount(graph, subject.vertex), 'state'),
        where,
      ];
      const details = describeState(graph, subject, frame) ?? `: ${facts.filter(Boolean).join(' · ')}`;
      caption = say`${name(subject.vertex)}${details}`;
    }
    return {
      vertices: new Set(ends),
      bags: new Set(containing.keys()),
      links: new Set(links),
      edges: subject.kind === 'edge' ? [subject.edge] : undefined,
      caption,
    };
  }

  const bag = bags.get(subject.bag);
  if (!bag) return NOTHING_LIT;
  if (subject.kind === 'bag') {
    const count = tableEntriesOfBag(graph, bags, subject.bag);
    const entries = count ? `, ${count} table entries` : '';
    const caption = say`Bag of ${formatVertexCount(bag.vertices.length)}${entries}: ${set(bag.vertices)}`;
    return {
      ...NOTHING_LIT,
      vertices: new Set(bag.vertices),
      bags: new Set([subject.bag]),
      isRegion: true,
      caption,
    };
  }
  const above = bags.get(bag.parent);
  if (!above) return NOTHING_LIT;
  const common = commonVertices(bag.vertices, above.vertices);
  const caption =
    common.length > 0
      ? say`These bags share ${frame?.phase.unsound ? '' : 'the separator '}${set(common)}`
      : say`These bags share no vertex`;
  return {
    ...NOTHING_LIT,
    vertices: new Set(common),
    links: new Set([subject.bag]),
    sides: frame?.phase.unsound ? undefined : sidesOf(subject.bag, bags, common),
    caption,
  };
}
