import { commonVertices } from '../../graph/decomposition';
import { type Graph, vertices } from '../../graph/graph';
import { mix, type Palette } from '../../picture/palette';
import { type Lit, litBy, NOTHING_LIT } from '../../picture/pointing';
import { componentRole, lookOf, type Role, rolesOf } from '../../picture/roles';
import type { Subject } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Bag } from '../../trace/step';
import type { Frame } from '../../trace/timeline';
import { largestBagIds } from '../../views/bags/bag-look';

/** What a marked phrase of a lesson refers to at one step: what to highlight, and its colours in the picture. */
export interface PhraseTarget {
  readonly lit: Lit;
  readonly colours: readonly string[];
}

interface TargetContext {
  readonly graph: Graph;
  readonly frame: Frame;
  readonly palette: Palette;
}

/** `named` are the vertices whose names follow the keyword, as in "bag a b c". */
type TargetFinder = (picture: TargetContext, named: readonly number[]) => PhraseTarget;

const asIfPointedAt = ({ graph, frame }: TargetContext, subject: Subject): Lit =>
  litBy(subject, graph, frame.bags, frame);

const isSameSet = (a: readonly number[], b: readonly number[]) =>
  a.length === b.length && a.every((v) => b.includes(v));

const idOfBag = ({ bags }: Frame, test: (bag: Bag) => boolean) =>
  [...bags].find(([, bag]) => test(bag))?.[0] ?? -1;

const colourOf = (role: Role, palette: Palette) => lookOf(role, palette, 0).fill;

/** A bag has a colour of its own only while the bags are shaded on the graph. */
const coloursOfBags = ({ frame, palette }: TargetContext, ids: readonly number[]) =>
  markOf(frame, 'bag-regions') ? ids.map((id) => colourOf(id, palette)) : [palette.faint];

function withRoles({ graph, frame }: TargetContext, test: (role: Role) => boolean): Lit {
  const roles = rolesOf(frame);
  return { ...NOTHING_LIT, vertices: new Set(vertices(graph).filter((v) => test(roles[v]))) };
}

/** A finder for the vertices that have one of these roles. */
const finderOfRoles =
  (...roles: Role[]): TargetFinder =>
  (picture) => ({
    lit: withRoles(picture, (role) => roles.includes(role)),
    colours: [colourOf(roles[0], picture.palette)],
  });

/** The keywords that may follow the bar in `[words|keyword names]`. See `markup.ts`. */
const FINDERS: Readonly<Partial<Record<string, TargetFinder>>> = {
  vertex: (picture, [vertex]) => ({ lit: asIfPointedAt(picture, { kind: 'vertex', vertex }), colours: [] }),
  vertices: ({ palette }, named) => ({
    lit: { ...NOTHING_LIT, vertices: new Set(named) },
    colours: [palette.faint],
  }),
  edge: (picture, [v, w]) => ({
    lit: asIfPointedAt(picture, { kind: 'edge', edge: [v, w] }),
    colours: [picture.palette.edge],
  }),
  bag(picture, named) {
    const bag = idOfBag(picture.frame, (other) => isSameSet(other.vertices, named));
    return {
      lit: asIfPointedAt(picture, { kind: 'bag', bag }),
      colours: bag < 0 ? [picture.palette.faint] : coloursOfBags(picture, [bag]),
    };
  },
  /** The tree edge whose two bags share the named vertices. */
  link(picture, named) {
    const { frame, palette } = picture;
    const bag = idOfBag(frame, (other) =>
      isSameSet(commonVertices(other.vertices, frame.bags.get(other.parent)?.vertices ?? []), named),
    );
    return { lit: asIfPointedAt(picture, { kind: 'link', bag }), colours: [palette.edge] };
  },
  bags(picture) {
    const ids = [...picture.frame.bags.keys()];
    return { lit: { ...NOTHING_LIT, bags: new Set(ids) }, colours: coloursOfBags(picture, ids) };
  },
  largest(picture) {
    const ids = largestBagIds(picture.frame.bags);
    return { lit: { ...NOTHING_LIT, bags: new Set(ids) }, colours: coloursOfBags(picture, ids) };
  },
  fill: ({ frame, palette }) => ({
    lit: { ...NOTHING_LIT, edges: frame.fill.flat() },
    colours: [palette.fill],
  }),
  path: (picture) => ({
    lit: { ...NOTHING_LIT, vertices: new Set(markOf(picture.frame, 'paths')?.paths.flat()) },
    colours: [picture.palette.path],
  }),
  components: (picture) => ({
    lit: withRoles(picture, (role) => String(role).startsWith('component')),
    colours: [0, 1].map((i) => colourOf(componentRole(i), picture.palette)),
  }),
  /** Branch sets, or colour classes. */
  sets: (picture) => ({
    lit: withRoles(picture, (role) => typeof role === 'number'),
    colours: [0, 1, 2, 3].map((i) => colourOf(i, picture.palette)),
  }),
  chosen: finderOfRoles('current', 'candidate'),
  current: finderOfRoles('current'),
  touched: finderOfRoles('touched'),
  numbered: finderOfRoles('numbered'),
  terminal: finderOfRoles('terminal'),
  separator: finderOfRoles('separator'),
  picked: finderOfRoles('picked'),
  solution: finderOfRoles('solution'),
};

export function findTarget(target: string, picture: TargetContext): PhraseTarget {
  const [keyword, ...names] = target.split(' ');
  const find = FINDERS[keyword];
  if (!find) throw new Error(`A lesson points at "${keyword}", which is unknown.`);
  return find(
    picture,
    names.map((name) => picture.graph.names.indexOf(name)),
  );
}

/** Stripes of these colours, as a CSS image. A `paleness` of 1 gives the colour of the page. */
export function stripesOf(colours: readonly string[], paleness: number, palette: Palette): string {
  const stops = colours.map(
    (colour, i) => `${mix(colour, palette.surface, paleness)} 0 ${(100 * (i + 1)) / colours.length}%`,
  );
  return `linear-gradient(90deg, ${stops.join(', ')})`;
}
