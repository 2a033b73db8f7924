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

/**
 * The style of a vertex's name in text, which matches the look of its role in the pictures. A vertex that takes no part
 * in the step gets no style.
 */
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

/** The props that highlight a vertex in all pictures while the pointer is over an element. */
export const vertexHoverProps = (lab: Lab, vertex: number) => ({
  onPointerEnter: () => pointAt(lab, { kind: 'vertex', vertex }),
  onPointerLeave: () => pointAt(lab, null),
});

/** The props that make an element respond to hovering and clicking as the vertex does in the pictures. */
export const vertexPointerProps = (lab: Lab, vertex: number) => ({
  ...vertexHoverProps(lab, vertex),
  'data-acts': true,
  onClick({ shiftKey }: { shiftKey: boolean }) {
    // The click may remove the element, which would then never get its `pointerleave` event.
    pointAt(lab, null);
    clickVertex(lab, vertex, shiftKey);
  },
});

interface Props {
  readonly sentence: Sentence;
  readonly names: readonly string[];
  /** Gives the vertices the colours that they have in this frame. */
  readonly frame?: Frame;
  /** Set if the names do not belong to the graph on screen. They then do not respond to the pointer. */
  readonly inert?: boolean;
}

/** The punctuation at the start of a text. It stays with the name before it, so that no line begins with a comma. */
const leadingPunctuationOf = (part: unknown): string =>
  typeof part === 'string' ? (/^[,.:;?)}]+/.exec(part)?.[0] ?? '') : '';

export function SentenceView({ sentence, names, frame, inert }: Props) {
  const lab = useLab();
  const palette = usePalette();
  const roles = frame && rolesOf(frame);
  const parts = partsFor(sentence, isTouchScreen());
  return parts.map((part, i) => {
    if (typeof part === 'string')
      return typeof parts[i - 1] === 'object' ? part.slice(leadingPunctuationOf(part).length) : part;
    const chip = (
      <bdi
        key={i}
        className="name"
        style={chipStyle(roles?.[part.vertex], palette)}
        {...(!inert && vertexPointerProps(lab, part.vertex))}
      >
        {shorten(names[part.vertex], 24)}
      </bdi>
    );
    const punctuation = leadingPunctuationOf(parts[i + 1]);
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
