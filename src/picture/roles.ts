import { tiedWith } from '../trace/state';
import type { Phase } from '../trace/step';
import type { Frame } from '../trace/timeline';
import { classColour, type Colour, mix, type Palette } from './palette';
import type { LegendEntry } from './shapes';

interface RoleStyle {
  readonly term: string;
  readonly fill: Colour;
  readonly stroke: Colour;
  readonly ink: Colour;
  readonly line?: number;
  readonly dashed?: boolean;
  readonly square?: boolean;
  /** A sign that is shown beside the vertex, and inside its sample in the legend. */
  readonly sign?: string;
}

export const FAULT_SIGN = '!';

const component = (fill: Colour): RoleStyle => ({ term: 'component', fill, stroke: fill, ink: 'onBright' });

/** How a vertex looks in each role, in every view. The legend lists the roles in this order. */
export const ROLE_STYLES = {
  current: { term: 'current', fill: 'current', stroke: 'currentLine', ink: 'onBright', line: 3 },
  candidate: { term: 'candidate', fill: 'currentSoft', stroke: 'currentLine', ink: 'ink', dashed: true },
  member: { term: 'in the chosen bag', fill: 'currentSoft', stroke: 'currentLine', ink: 'ink' },
  touched: { term: 'neighbour', fill: 'touched', stroke: 'touched', ink: 'onStrong' },
  terminal: { term: 'end', fill: 'path', stroke: 'path', ink: 'onStrong' },
  path: { term: '', fill: 'pathSoft', stroke: 'path', ink: 'ink' },
  separator: { term: 'separator S', fill: 'separator', stroke: 'separator', ink: 'onStrong', square: true },
  componentA: component('componentA'),
  componentB: component('componentB'),
  componentC: component('componentC'),
  componentD: component('componentD'),
  witness: { term: 'witness', fill: 'witness', stroke: 'witness', ink: 'onStrong' },
  picked: { term: 'your pick', fill: 'accent', stroke: 'accent', ink: 'onStrong' },
  // A solution is shown together with the blue vertices of a bag, so it must not be blue.
  solution: { term: 'in the set', fill: 'good', stroke: 'good', ink: 'onStrong' },
  safe: { term: 'would have been right', fill: 'good', stroke: 'good', ink: 'onStrong', square: true },
  // A separator is a solid square of nearly the same hue, so this role has another shape and lightness, and a sign.
  faulty: { term: 'at fault', fill: 'badSoft', stroke: 'bad', ink: 'ink', line: 4, sign: FAULT_SIGN },
  deleted: { term: 'deleted', fill: 'separatorSoft', stroke: 'separator', ink: 'ink', line: 3, dashed: true },
  numbered: { term: 'numbered', fill: 'numbered', stroke: 'numbered', ink: 'muted' },
  removed: { term: 'removed', fill: 'surface', stroke: 'faint', ink: 'muted', line: 1.2, dashed: true },
  outside: { term: '', fill: 'surface', stroke: 'faint', ink: 'muted', line: 1.2 },
  open: { term: '', fill: 'surface', stroke: 'ink', ink: 'ink' },
} as const satisfies Record<string, RoleStyle>;

type FixedRole = keyof typeof ROLE_STYLES;
/** A number is the index of a colour class or a branch set. */
export type Role = FixedRole | number;

const COMPONENT_ROLES = ['componentA', 'componentB', 'componentC', 'componentD'] as const;
export const componentRole = (index: number) => COMPONENT_ROLES[index % COMPONENT_ROLES.length];

/** Whether a vertex in this role has nothing to do with the current step. */
export const isQuiet = (role: Role): boolean =>
  role === 'open' || role === 'numbered' || role === 'removed' || role === 'outside';

const cache = new WeakMap<Frame, Role[]>();

/** The role of each vertex in a frame. Where two marks include a vertex, the later mark wins. */
export function rolesOf(frame: Frame): readonly Role[] {
  const cached = cache.get(frame);
  if (cached) return cached;
  const roles: Role[] = [...frame.statuses];
  const assign = (vertices: readonly number[], role: Role) => vertices.forEach((v) => (roles[v] = role));
  for (const mark of frame.step.marks ?? []) {
    if (mark.kind === 'vertices') assign(mark.vertices, mark.part);
    if (mark.kind === 'ties') assign(tiedWith(frame, mark.vertex), 'candidate');
    if (mark.kind === 'paths') assign(mark.paths.flat(), 'path');
    if (mark.kind === 'components') mark.sets.forEach((set, i) => assign(set, componentRole(i)));
    if (mark.kind === 'classes') mark.sets.forEach((set, i) => assign(set, i));
    if (mark.kind !== 'scope') continue;
    roles.fill('outside');
    assign(mark.vertices, mark.isTinted ? 'member' : 'open');
  }
  cache.set(frame, roles);
  return roles;
}

/** The first four classes have the colours of the components. */
const fillOfClass = (index: number, palette: Palette) =>
  index < 4 ? palette[COMPONENT_ROLES[index]] : classColour(index - 4);

/** The colours and outline of a vertex in a role, for a box of this height. */
export function lookOf(role: Role, palette: Palette, height: number) {
  const style: RoleStyle = ROLE_STYLES[typeof role === 'number' ? 'componentA' : role];
  const isComponent = style.term === 'component';
  const fill = typeof role === 'number' ? fillOfClass(role, palette) : palette[style.fill];
  const isPale = role === 'removed' || role === 'outside';
  return {
    fill,
    stroke: isComponent ? mix(fill, palette.ink, 0.45) : palette[style.stroke],
    ink: isPale ? mix(palette.muted, palette.surface, 0.12) : palette[style.ink],
    line: ((style.line ?? 2) * Math.max(height, 26)) / 38,
    dashed: style.dashed ?? false,
    radius: style.square ? height / 6 : height / 2,
  };
}

export function legendOfRoles(
  roles: readonly Role[],
  palette: Palette,
  terms: Phase['terms'] = {},
): LegendEntry[] {
  const present = new Set(roles);
  const words: Partial<Record<string, string>> = {
    ...terms,
    path: '',
    componentA: 'component A',
    componentB: 'B',
    componentC: 'C',
    componentD: 'D',
  };
  return (Object.keys(ROLE_STYLES) as FixedRole[]).flatMap((role): LegendEntry[] => {
    const text = words[role] ?? ROLE_STYLES[role].term;
    if (!present.has(role) || text === '') return [];
    const { sign }: RoleStyle = ROLE_STYLES[role];
    const look = { ...lookOf(role, palette, 13), ...(sign && { text: sign, size: 10, line: 1.6 }) };
    return [{ text, sample: { kind: 'box', w: 13, h: 13, ...look } }];
  });
}

/** A role in words, for those who cannot see its colour. */
export function termOf(role: Role, terms: Phase['terms'] = {}): string {
  if (typeof role === 'number') return `${terms.class} ${role + 1}`;
  const words: Partial<Record<string, string>> = { ...terms, path: 'on a path' };
  return (
    words[role] ?? (role.startsWith('component') ? `component ${role.slice(-1)}` : ROLE_STYLES[role].term)
  );
}
