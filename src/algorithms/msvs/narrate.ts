import { shared } from '../../graph/decomposition';
import { letterName } from '../../graph/drawing';
import { adjacent, type Graph } from '../../graph/graph';
import { counted, countedVertices } from '../../graph/words';
import { type Mark, mark } from '../../trace/marks';
import type { Recorder } from '../../trace/recorder';
import { agree, list, name, say, type Sentence, set, walk } from '../../trace/sentence';
import type { Change, CodeBlock, Phase } from '../../trace/step';
import { STILL_TREE } from '../reshape';
import type { Cut, Refinement, WorkingBag } from './refinement';

export const MSVS_CODE: CodeBlock = {
  title: 'Split bags',
  lines: [
    { key: 'begin', depth: 0, text: 'start from any tree decomposition' },
    { key: 'choose', depth: 0, text: 'while some largest bag X can split:' },
    {
      key: 'build',
      depth: 1,
      text: 'H ← the graph on X, plus a clique on what X shares with each neighbour',
    },
    { key: 'paths', depth: 1, text: 'find non-adjacent s, t with the fewest disjoint paths in H' },
    { key: 'separate', depth: 1, text: 'S ← a minimum s–t separator' },
    { key: 'components', depth: 1, text: 'find the components Y of H − S' },
    { key: 'split', depth: 1, text: 'replace X by S and each S ∪ Y' },
    { key: 'reattach', depth: 1, text: 'attach each old neighbour to the component it meets, else to S' },
    { key: 'stop', depth: 0, text: 'stop: every largest bag has a complete H' },
  ],
};

const SPLITTING: Phase = {
  ...STILL_TREE,
  name: 'Splitting',
  terms: { path: 'disjoint path', terminal: 's and t' },
};

/** Up to this many neighbours reattach one by one; more go in groups, by the bag that they attach to. */
const MOST_SINGLE_NEIGHBOURS = 4;
const MOST_STUCK_SHOWN = 6;

interface Neighbour {
  readonly bag: WorkingBag;
  readonly common: number[];
  readonly isParent: boolean;
}

const neighboursOf = (bag: WorkingBag): Neighbour[] =>
  [...(bag.parent ? [bag.parent] : []), ...bag.children].map((other) => ({
    bag: other,
    common: shared(other.vertices, bag.vertices),
    isParent: other === bag.parent,
  }));

const addBag = ({ id, vertices, parent }: WorkingBag, origin?: number, slot?: number): Change => ({
  kind: 'bag',
  id,
  bag: { vertices, parent: parent?.id ?? -1, origin, slot },
});

const componentName = (index: number) => letterName(index).toUpperCase();

/** The marks that show a bag's H. */
const marksOfH = ({ vertices }: WorkingBag, cliques: number[][], isTinted = true): Mark[] => [
  { kind: 'scope', vertices, isTinted },
  { kind: 'cliques', sets: cliques, term: 'added in H' },
];

const markBag = ({ id }: WorkingBag): Mark => ({ kind: 'bag', id });

/** The sets that are cliques in a bag's H, and the number of edges of H that the graph lacks. */
function describeH(graph: Graph, bag: WorkingBag): { cliques: number[][]; added: number } {
  const around = neighboursOf(bag);
  const cliques = around.map(({ common }) => common).filter((common) => common.length > 1);
  const n = graph.names.length;
  const added = new Set<number>();
  for (const clique of cliques) {
    for (const v of clique) for (const w of clique) if (v < w && !adjacent(graph, v, w)) added.add(v * n + w);
  }
  return { cliques, added: added.size };
}

const linksOf = (bag: WorkingBag) => [...(bag.parent ? [bag.id] : []), ...bag.children.map(({ id }) => id)];

export function narrateMsvs(graph: Graph, tree: Refinement, recorder: Recorder): void {
  const opening =
    tree.bags.size === 1
      ? say`One bag that holds every vertex is a tree decomposition, of width ${tree.width}.`
      : say`The given decomposition has width ${tree.width}, and ${tree.bags.size} bags once nested ones are merged.`;
  recorder.phase(SPLITTING);
  recorder.step({
    line: 'begin',
    sentence: say`${opening} MSVS splits a largest bag along a minimum separator, again and again, until none can split.`,
    changes: [...Array.from(tree.bags, (bag) => addBag(bag)), { kind: 'value', value: tree.width }],
  });

  for (let cut = tree.nextCut(); cut; cut = tree.nextCut()) {
    recorder.iteration();
    narrateSplit(tree, cut, narrateCut(graph, tree, cut, recorder), recorder);
  }
  narrateStop(graph, tree, recorder);
}

/** From the choice of the bag to the components. Returns the marks that show them. */
function narrateCut(graph: Graph, tree: Refinement, cut: Cut, recorder: Recorder): Mark[] {
  const { bag, separator, components } = cut;
  const rivals = tree.largestBags().length;
  const standing = rivals === 1 ? 'It is the largest' : `It is one of the ${rivals} largest`;
  recorder.step({
    line: 'choose',
    sentence: say`Take the bag ${set(bag.vertices)}. ${standing}, with ${countedVertices(bag.vertices.length)}, so the width cannot drop until it splits.`,
    marks: [markBag(bag), { kind: 'scope', vertices: bag.vertices, isTinted: true }],
  });

  const { cliques, added } = describeH(graph, bag);
  const links = linksOf(bag);
  recorder.spend(cliques.reduce((sum, clique) => sum + clique.length, 0));
  const overlap =
    links.length === 1
      ? say`It shares ${set(neighboursOf(bag)[0].common)} with its neighbour. That must stay in one bag, so it`
      : say`What it shares with each of its ${links.length} neighbours must stay in one bag, so each such set`;
  recorder.step({
    line: 'build',
    sentence:
      links.length === 0
        ? say`H is the graph on this bag. The bag has no neighbours yet, so H needs no added edges.`
        : say`H is the graph on this bag. ${overlap} ${added === 0 ? 'must be a clique. Here that takes no new edge' : `is made a clique: ${counted(added, 'added edge')}`}.`,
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
        ? say`One path joins them, ${walk(paths[0])}, and no second path avoids it.`
        : say`${paths.length} paths join them without sharing a vertex, and there is no room for one more.`;
    recorder.step({
      line: 'paths',
      sentence: say`s = ${s} and t = ${t} are not adjacent in H. ${joined} No non-adjacent pair has fewer.`,
      marks: proof,
      event: { ...event, stage: 'proof' },
    });
  }
  recorder.step({
    line: 'separate',
    sentence:
      paths.length === 0
        ? say`No path joins s = ${s} and t = ${t}: H is in pieces already, so the separator S is empty.`
        : say`S = ${set(separator)} takes one vertex from ${agree(paths, 'the path', 'each path')} and cuts ${s} off from ${t}. Fewer would leave a path whole, so S is a minimum separator.`,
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
    sentence: say`Without S, H falls into ${components.length} components: ${named.flat()}${components.length > 3 ? ' and others' : ''}. No edge runs between them.`,
    marks: [markBag(bag), ...marks],
  });
  return marks;
}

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
      ? `: ${pieces.map((piece, i) => `S ∪ ${componentName(i)} of size ${piece.vertices.length}`).join(', ')}`
      : '';
  const effect =
    tree.width < before
      ? say`The width drops to ${tree.width}.`
      : say`Another bag keeps the width at ${before}.`;
  recorder.step({
    line: 'split',
    sentence:
      separator.length === 0
        ? say`The bag divides into its ${pieces.length} components, which share nothing. ${effect}`
        : say`The bag divides. S = ${set(separator)} stays in the middle, and each component leaves with a copy of it${sizes}. ${effect}`,
    changes: [
      { kind: 'drop-bag', id: bag.id },
      ...created.map((piece) => addBag(piece, bag.id, piece.parent === bag.parent ? slot : undefined)),
      ...bag.children.map(({ id, parent }): Change => ({ kind: 'attach', id, parent: parent?.id ?? -1 })),
      { kind: 'value', value: tree.width },
    ],
    marks: [...marks, { kind: 'loose-links', ids: loose }],
  });

  const groups =
    moves.length <= MOST_SINGLE_NEIGHBOURS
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
    const who =
      group.length === 1
        ? group[0].bag.vertices.length === 0
          ? say`The link to the other pieces of the graph`
          : say`The old neighbour ${set(group[0].bag.vertices)}`
        : say`${group.length} old neighbours`;
    const attaches = agree(group, 'it attaches', 'they attach');
    const met = [...new Set(group.flatMap(({ common }) => common))].filter((v) => !inSeparator.has(v));
    recorder.step({
      line: 'reattach',
      sentence:
        piece < 0
          ? say`${who} ${agree(group, 'meets', 'meet')} no component, so ${attaches} to S.`
          : say`${who} ${agree(group, 'meets', 'meet')} component ${componentName(piece)} in ${list(met)}, so ${attaches} to S ∪ ${componentName(piece)}.`,
      marks: [...marks, { kind: 'loose-links', ids: loose }, { kind: 'links', ids: links }],
    });
  }
}

function narrateStop(graph: Graph, tree: Refinement, recorder: Recorder): void {
  const largest = tree.largestBags();
  const explain = (bag: WorkingBag): { sentence: Sentence; marks: Mark[] } => {
    const { cliques, added } = describeH(graph, bag);
    const why =
      added === 0
        ? 'it is a clique of the graph itself'
        : `with the ${counted(added, 'edge')} that its neighbours force, its H is complete`;
    return {
      sentence: say`The bag ${set(bag.vertices)} cannot split: ${why}, so there is no pair to separate.`,
      marks: [markBag(bag), ...marksOfH(bag, cliques), { kind: 'links', ids: linksOf(bag) }],
    };
  };

  recorder.phase({ ...SPLITTING, name: 'Why it stops' });
  const shown = largest.slice(0, MOST_STUCK_SHOWN).map(explain);
  for (const step of shown) {
    recorder.iteration();
    recorder.step({ line: 'stop', ...step });
  }
  const all =
    largest.length === 1
      ? say`The one largest bag cannot split, since its H is complete: every two of its vertices are adjacent.`
      : say`The ${largest.length} largest bags cannot split, since in the H of each, every two vertices are adjacent.`;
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
