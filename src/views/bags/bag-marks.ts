import type { Colour, Palette } from '../../picture/palette';
import type { LegendEntry } from '../../picture/shapes';
import type { BagMark, Bags } from '../../trace/step';

interface MarkStyle {
  readonly term: string;
  readonly fill: Colour;
  readonly stroke: Colour;
  /** A sign on the bag's corner, so that colour is not the only clue. */
  readonly sign?: string;
}

const STYLES: Record<BagMark['kind'], MarkStyle> = {
  sound: { term: '', fill: 'inset', stroke: 'edge' },
  root: { term: '', fill: 'inset', stroke: 'edge', sign: 'root' },
  leaf: { term: 'leaf', fill: 'surface', stroke: 'edge' },
  introduce: { term: 'introduce', fill: 'pathSoft', stroke: 'path', sign: '+' },
  forget: { term: 'forget', fill: 'separatorSoft', stroke: 'separator', sign: '−' },
  join: { term: 'join', fill: 'witnessSoft', stroke: 'witness', sign: '=' },
  'one-part': { term: 'part A', fill: 'touchedSoft', stroke: 'touched', sign: 'A' },
  'other-part': { term: 'part B', fill: 'witnessSoft', stroke: 'witness', sign: 'B' },
  fault: { term: 'at fault', fill: 'badSoft', stroke: 'bad', sign: '!' },
};

export function tagOfMark({ kind, vertex, number }: BagMark, names: readonly string[]): string | undefined {
  const { sign } = STYLES[kind];
  if (number === undefined) return sign && sign + (names[vertex ?? -1] ?? '');
  if (kind === 'fault') return `bag ${number} !`;
  return sign ? `bag ${number}, part ${sign}` : `bag ${number}`;
}

export function markedLook(mark: BagMark, names: readonly string[], palette: Palette) {
  const { fill, stroke } = STYLES[mark.kind];
  return { fill: palette[fill], stroke: palette[stroke], tag: tagOfMark(mark, names) };
}

export function legendOfMarks(bags: Bags, palette: Palette): LegendEntry[] {
  const present = new Set<string | undefined>(Array.from(bags.values(), ({ mark }) => mark?.kind));
  return Object.entries(STYLES)
    .filter(([kind, { term }]) => present.has(kind) && term !== '')
    .map(([, { term, fill, stroke, sign }]) => ({
      text: term,
      sample: {
        kind: 'box',
        w: 22,
        h: 14,
        radius: 6,
        fill: palette[fill],
        stroke: palette[stroke],
        line: 1.4,
        text: sign,
        size: 11,
        ink: palette.ink,
      },
    }));
}

/** Up to six bags that show where a decomposition is broken. The bags that are at fault come first. */
export const faultyBags = (bags: Bags): number[] =>
  ['fault', 'other-part']
    .flatMap((kind) => [...bags].flatMap(([id, { mark }]) => (mark?.kind === kind ? id : [])))
    .slice(0, 6);
