import { commonVertices } from '../../graph/decomposition';
import { componentName } from '../../graph/drawing';
import { adjacent, type Graph } from '../../graph/graph';
import { formatVertexCount, pluralise } from '../../graph/words';
import { type Mark, mark } from '../../trace/marks';
import type { Recorder } from '../../trace/recorder';
import { list, name, say, type Sentence, set, singularOrPlural, walk } from '../../trace/sentence';
import type { Change, CodeBlock, Phase } from '../../trace/step';
import { STILL_TREE } from '../reshape';
import type { Cut, Refinement, WorkingBag } from './refinement';

export const MSVS_CODE: CodeBlock = {
  title: 'Split bags',
  lines: [
    { key: 'begin', depth: 0, text: 'start from any tree decomposition' },
    { key: 'choose', depth: 0, text: 'while a largest bag X can be split:' },
    {
      key: 'build',
      depth: 1,
      text: 'H ← the graph on X; in H, make each set shared with a neighbouring bag a clique',
    },
    { key: 'paths', depth: 1, text: 'find non-adjacent s, t with the fewest disjoint paths in H' },
    { key: 'separate', depth: 1, text: 'S ← a minimum s–t separator' },
    { key: 'components', depth: 1, text: 'find the components of H − S' },
    { key: 'split', depth: 1, text: 'replace X by the bag S, and a bag S ∪ Y for each component Y' },
    {
      key: 'reattach',
      depth: 1,
      text: 'attach each neighbouring bag to the S ∪ Y whose Y it meets, or else to S',
    },
    { key: 'stop', depth: 0, text: 'stop when H is a clique for every largest bag' },
  ],
};

const SPLITTING: Phase = {
  ...STILL_TREE,
  name: 'Splitting',
  terms: { path: 'disjoint path', terminal: 's and t' },
};

/**
 * Up to this many neighbouring bags are reattached in one step each. More are grouped by the bag that they attach to.
 */
const MAX_SINGLE_NEIGHBOURS = 4;
/** At the end, at most this many of the largest bags get a step that explains why they cannot be split. */
const MAX_UNSPLITTABLE_SHOWN = 6;

interface NeighbourBag {
  readonly bag: WorkingBag;
  readonly common: number[];
  readonly isParent: boolean;
}

const neighboursOf = (bag: WorkingBag): NeighbourBag[] =>
  [...(bag.parent ? [bag.parent] : []), ...bag.children].map((other) => ({
    bag: other,
    common: commonVertices(other.vertices, bag.vertices),
    isParent: other === bag.parent,
  }));

const addBag = ({ id, vertices, parent }: WorkingBag, origin?: number, slot?: number): Change => ({
  kind: 'bag',
  id,
  bag: { vertices, parent: parent?.id ?? -1, origin, slot },
});

/** The marks that show a bag's H. */
const marksOfH = ({ vertices }: WorkingBag, cliques: number[][], isTinted = true): Mark[] => [
  { kind: 'scope', vertices, isTinted },
  { kind: 'cliques', sets: cliques, term: 'added in H' },
];

const markBag = ({ id }: WorkingBag): Mark => ({ kind: 'bag', id });

/** The sets that are cliques in a bag's H, and the number of edges of H that the graph lacks. */
function cliquesOfH(graph: Graph, bag: WorkingBag): { cliques: number[][]; added: number } {
  const around = neighboursOf(bag);
  const cliques = around.map(({ common }) => common).filter((common) => common.length > 1);
  const n = graph.names.length;
  const added = new Set<number>();
  for (const clique of cliques) {
    for (const v of clique) for (const w of clique) if (v < w && !adjacent(graph, v, w)) added.add(v * n + w);
  }
  return { cliques, added: added.size };
}

function defineH(neighbourCount: number, cliques: readonly number[][], added: number): Sentence {
  const definition = 'Let H be the graph on the vertices of this bag.';
  if (neighbourCount === 0)
    return say`${definition} There is no other bag yet, so H is the whole graph. MSVS now looks for the fewest vertices whose removal disconnects H.`;
  if (cliques.length === 0)
    return say`${definition} No neighbouring bag shares two or more vertices with this bag, so H needs no added edges.`;
  const which =
    neighbourCount === 1
      ? say`The set ${set(cliques[0])}, shared with the`
      : say`Each set that is shared with a`;
  return say`${definition} ${which} neighbouring bag${neighbourCount === 1 ? ',' : ''} must stay together, so H joins every two of its vertices. That adds ${added === 0 ? 'no edge' : pluralise(added, 'edge')}.`;
}

/** The tree edges at a bag. A tree edge is known by the id of its child bag. */
const linksOf = (bag: WorkingBag) => [...(bag.parent ? [bag.id] : []), ...bag.children.map(({ id }) => id)];

export function narrateMsvs(graph: Graph, tree: Refinement, recorder: Recorder): void {
  const opening =
    tree.bags.size === 1
      ? say`It starts from one bag that contains every vertex, which has width ${tree.width}.`
      : say`It starts from the given decomposition, of width ${tree.width}, with nested bags merged.`;
  recorder.phase(SPLITTING);
  recorder.step({
    line: 'begin',
    sentence: say`MSVS (minimum separating vertex sets) splits a largest bag into smaller bags, until no largest bag can be split. ${opening}`,
    changes: [...Array.from(tree.bags, (bag) => addBag(bag)), { kind: 'value', value: tree.width }],
  });

  for (let cut = tree.nextCut(); cut; cut = tree.nextCut()) {
    recorder.iteration();
    narrateSplit(tree, cut, narrateCut(graph, tree, cut, recorder), recorder);
  }
  narrateStop(graph, tree, recorder);
}

/**
 * Records the steps from the choice of the bag to the components of H − S. Returns the marks that show the components.
 */
function narrateCut(graph: Graph, tree: Refinement, cut: Cut, recorder: Recorder): Mark[] {
  const { bag, separator, components } = cut;
  const largestCount = tree.largestBags().length;
  const rank = largestCount === 1 ? 'It is the largest bag' : `It is one of the ${largestCount} largest bags`;
  recorder.step({
    line: 'choose',
    sentence: say`Take the bag ${set(bag.vertices)}. ${rank}, with ${formatVertexCount(bag.vertices.length)}, so the width cannot drop until this bag is split.`,
    marks: [markBag(bag), { kind: 'scope', vertices: bag.vertices, isTinted: true }],
  });

  const { cliques, added } = cliquesOfH(graph, bag);
  const links = linksOf(bag);
  recorder.spend(cliques.reduce((sum, clique) => sum + clique.length, 0));
  recorder.step({
    line: 'build',
    sentence: defineH(links.length, cliques, added),
    marks: [markBag(bag), ...marksOfH(bag, cliques), { kind: 'links', ids: links }],
  });

  const { terminals, paths } = tree.evidenceFor(cut);
  const [s, t] = terminals.map(name);
  const event = { kind: 'separate', separator, bag: bag.vertices, cliques } as const;
  const proof: Mark[] = [
    markBag(bag),
    ...marksOfH(bag, cliques, false),
    { kind: 'paths', paths },
    { kind: 'vertices', part: 'terminal', vertices: terminals, tags: ['s', 't'] },
  ];
  if (paths.length > 0) {
    const joined =
      paths.length === 1
        ? say`One path joins them, ${walk(paths[0])}, and every other path shares an inner vertex with it.`
        : say`${paths.length} paths join them without sharing an inner vertex, and ${paths.length + 1} such paths do not exist.`;
    recorder.step({
      line: 'paths',
      sentence: say`s = ${s} and t = ${t} are not adjacent in H. ${joined} No other non-adjacent pair has fewer such paths.`,
      marks: proof,
      event: { ...event, stage: 'proof' },
    });
  }
  recorder.step({
    line: 'separate',
    sentence:
      paths.length === 0
        ? say`No path in H joins s = ${s} and t = ${t}. H is already disconnected, so the separator S is empty.`
        : say`S = ${set(separator)} takes one vertex from ${singularOrPlural(paths, 'the path', 'each path')} and separates ${s} from ${t}: without S, no path joins them. A smaller set would miss a path, so S is a minimum separator.`,
    marks: [...proof, mark('separator', separator)],
    event: { ...event, stage: 'made' },
  });

  const named = components
    .slice(0, 3)
    .map((part, i) => say`${i > 0 ? ', ' : ''}${componentName(i)} = ${set(part)}`);
  const marks: Mark[] = [
    ...marksOfH(bag, cliques),
    { kind: 'components', sets: components },
    mark('separator', separator),
  ];
  recorder.step({
    line: 'components',
    sentence: say`Without S, H falls into ${components.length} components (connected parts): ${named.flat()}${components.length > 3 ? ' and others' : ''}. No edge joins two different components.`,
    marks: [markBag(bag), ...marks],
  });
  return marks;
}

/** Splits the bag, and records the steps that show the new bags and reattach the old neighbours. */
function narrateSplit(tree: Refinement, cut: Cut, shown: readonly Mark[], recorder: Recorder): void {
  const { bag, separator } = cut;
  const around = neighboursOf(bag);
  const before = tree.width;
  const slot = recorder.state.bags.get(bag.id)?.slot ?? bag.id;
  const { centre, pieces } = tree.split(cut);
  const created = [centre, ...pieces];
  const marks: Mark[] = [
    ...shown,
    { kind: 'bag', id: centre.id, colour: 'separator', tag: 'S' },
    ...pieces.map(({ id }, i): Mark => ({ kind: 'bag', id, colour: i, tag: `S ∪ ${componentName(i)}` })),
  ];

  const moves = around.map((neighbour) => {
    const home =
      created.find((piece) =>
        neighbour.isParent ? piece.parent === neighbour.bag : neighbour.bag.parent === piece,
      ) ?? centre;
    return { ...neighbour, home, link: neighbour.isParent ? home.id : neighbour.bag.id };
  });
  let loose = moves.map(({ link }) => link);

  const sizes =
    pieces.length <= 3
      ? `: ${pieces.map((piece, i) => `S ∪ ${componentName(i)} has size ${piece.vertices.length}`).join(', ')}`
      : '';
  const effect =
    tree.width < before
      ? say`The width drops to ${tree.width}.`
      : say`Another large bag keeps the width at ${before}.`;
  // Outline merges the bag S into a neighbour, so the sentences must not call S a bag.
  recorder.step({
    line: 'split',
    sentence:
      separator.length === 0
        ? say`The bag is split into one bag for each of its ${pieces.length} components. They share no vertex, so the separator S is empty. ${effect}`
        : say`The bag is split. Each component forms a new bag with S = ${set(separator)}${sizes}. The new bags are linked through S. ${effect}`,
    changes: [
      { kind: 'drop-bag', id: bag.id },
      ...created.map((piece) => addBag(piece, bag.id, piece.parent === bag.parent ? slot : undefined)),
      ...bag.children.map(({ id, parent }): Change => ({ kind: 'attach', id, parent: parent?.id ?? -1 })),
      { kind: 'value', value: tree.width },
    ],
    marks: [...marks, { kind: 'loose-links', ids: loose }],
  });

  const groups =
    moves.length <= MAX_SINGLE_NEIGHBOURS
      ? moves.map((move) => [move])
      : created
          .map((piece) => moves.filter(({ home }) => home === piece))
          .filter((group) => group.length > 0);
  const inSeparator = new Set(separator);
  for (const group of groups) {
    const links = group.map(({ link }) => link);
    const attached = new Set(links);
    loose = loose.filter((link) => !attached.has(link));
    recorder.spend(loose.length + links.length);
    const piece = pieces.indexOf(group[0].home);
    const subject = describeBags(group.map((move) => move.bag));
    const attaches = singularOrPlural(group, 'it attaches', 'they attach');
    const met = [...new Set(group.flatMap(({ common }) => common))].filter((v) => !inSeparator.has(v));
    recorder.step({
      line: 'reattach',
      sentence:
        piece < 0
          ? say`${subject} ${singularOrPlural(group, 'contains', 'contain')} no vertex of any component, so ${attaches} to S, where the new bags meet.`
          : say`${subject} ${singularOrPlural(group, 'contains', 'contain')} ${list(met)} of component ${componentName(piece)}, so ${attaches} to the new bag S ∪ ${componentName(piece)}.`,
      marks: [...marks, { kind: 'loose-links', ids: loose }, { kind: 'links', ids: links }],
    });
  }
}

function describeBags(bags: readonly WorkingBag[]): Sentence {
  if (bags.length > 1) return say`${bags.length} neighbouring bags`;
  if (bags[0].vertices.length === 0) return say`The empty bag that links the parts of the graph`;
  return say`The neighbouring bag ${set(bags[0].vertices)}`;
}

function narrateStop(graph: Graph, tree: Refinement, recorder: Recorder): void {
  const largest = tree.largestBags();
  const explain = (bag: WorkingBag): { sentence: Sentence; marks: Mark[] } => {
    const { cliques, added } = cliquesOfH(graph, bag);
    // A run can come here without a split, and so without a definition of H. These steps do not name it.
    let why = 'Every two of its vertices are adjacent';
    if (added > 0) why += ', or must stay together because a neighbouring bag contains both';
    if (bag.vertices.length === 1) why = 'It has only one vertex';
    return {
      sentence: say`The bag ${set(bag.vertices)} cannot be split. ${why}. So there is no pair of vertices to separate.`,
      marks: [
        markBag(bag),
        { kind: 'scope', vertices: bag.vertices, isTinted: true },
        { kind: 'cliques', sets: cliques, term: 'must stay together' },
        { kind: 'links', ids: linksOf(bag) },
      ],
    };
  };

  recorder.phase({ ...SPLITTING, name: 'Why it stops' });
  const shown = largest.slice(0, MAX_UNSPLITTABLE_SHOWN).map(explain);
  for (const step of shown) {
    recorder.iteration();
    recorder.step({ line: 'stop', ...step });
  }
  const all =
    largest.length === 1
      ? say`The largest bag cannot be split, because it has no two vertices that can be separated.`
      : say`The ${largest.length} largest bags cannot be split, because none of them has two vertices that can be separated.`;
  recorder.iteration();
  recorder.step({
    line: 'stop',
    sentence: say`${all} MSVS stops at width ${tree.width}, so the treewidth is at most ${tree.width}.`,
    marks: [
      ...largest.slice(0, 1).map(markBag),
      {
        kind: 'cliques',
        sets: Array.from(tree.bags, ({ vertices }) => vertices),
        term: 'fill that makes each bag a clique',
      },
    ],
  });
}
