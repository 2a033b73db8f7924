import type { CSSProperties } from 'react';
import { shorten } from '../../graph/words';
import type { Lab } from '../../lab/lab';
import { clickVertex, pointAt } from '../../lab/screen';
import type { Palette } from '../../picture/palette';
import { isQuiet, lookOf, type Role, rolesOf } from '../../picture/roles';
import { partsFor, type Sentence } from '../../trace/sentence';
import type { Frame } from '../../trace/timeline';
import { useLab, usePalette } from '../context';
import { isTouchScreen } from '../touch';

/** The look of a vertex outside the pictures: that of its role, if it plays one. */
export function chipStyle(role: Role | undefined, palette: Palette): CSSProperties | undefined {
  if (role === undefined || isQuiet(role)) return undefined;
  const { fill, stroke, ink, dashed } = lookOf(role, palette, 24);
  const corners = role === 'separator' ? { borderRadius: '0.25em' } : {};
  return {
    background: fill,
    borderColor: stroke,
    color: ink,
    borderStyle: dashed ? 'dashed' : 'solid',
    ...corners,
  };
}

export const pointing = (lab: Lab, vertex: number) => ({
  onPointerEnter: () => pointAt(lab, { kind: 'vertex', vertex }),
  onPointerLeave: () => pointAt(lab, null),
});

/** Makes an element answer to pointing and clicking as the vertex does. */
export const actingAs = (lab: Lab, vertex: number) => ({
  ...pointing(lab, vertex),
  'data-acts': true,
  onClick({ shiftKey }: { shiftKey: boolean }) {
    // The click may replace the element, which then never hears that the pointer has left.
    pointAt(lab, null);
    clickVertex(lab, vertex, shiftKey);
  },
});

interface Props {
  readonly sentence: Sentence;
  readonly names: readonly string[];
  /** Gives the vertices the colours that they have in this frame. */
  readonly frame?: Frame;
  /** Set if the names are not those of the graph on show, so that pointing at them lights nothing. */
  readonly inert?: boolean;
}

/** The punctuation at the start of a text. It stays with the name before it, so that no line begins with a comma. */
const punctuationOf = (part: unknown): string =>
  typeof part === 'string' ? (/^[,.:;?)}]+/.exec(part)?.[0] ?? '') : '';

export function SentenceView({ sentence, names, frame, inert }: Props) {
  const lab = useLab();
  const palette = usePalette();
  const roles = frame && rolesOf(frame);
  const parts = partsFor(sentence, isTouchScreen());
  return parts.map((part, i) => {
    if (typeof part === 'string')
      return typeof parts[i - 1] === 'object' ? part.slice(punctuationOf(part).length) : part;
    const chip = (
      <bdi
        key={i}
        className="name"
        style={chipStyle(roles?.[part.vertex], palette)}
        {...(!inert && actingAs(lab, part.vertex))}
      >
        {shorten(names[part.vertex], 24)}
      </bdi>
    );
    const punctuation = punctuationOf(parts[i + 1]);
    return punctuation ? (
      <span key={i} style={{ whiteSpace: 'nowrap' }}>
        {chip}
        {punctuation}
      </span>
    ) : (
      chip
    );
  });
}
