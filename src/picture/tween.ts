import { clamp } from '../layout/geometry';
import { eventOf } from '../trace/events';
import { markOf } from '../trace/marks';
import type { Frame } from '../trace/timeline';
import { mix } from './palette';
import { type Box, type Curve, type Picture, pointBetween, type Shape, straightCurve } from './shapes';

export const ease = (t: number): number => (t < 0.5 ? 4 * t ** 3 : 1 - (2 - 2 * t) ** 3 / 2);
export const lerp = (a: number, b: number, t: number): number => a + (b - a) * t;

const BLENDED_FIELDS = [
  'x',
  'y',
  'w',
  'h',
  'radius',
  'size',
  'line',
  'fill',
  'stroke',
  'ink',
  'alpha',
] as const;

/** If one of the colours is missing, the result switches from a to b halfway. */
function blendColours(a: string | undefined, b: string | undefined, t: number): string | undefined {
  if (a && b) return mix(a, b, t);
  return t < 0.5 ? a : b;
}

function blendBoxes(a: Box, b: Box, t: number): Box {
  return {
    ...b,
    ...pointBetween(a, b, t),
    w: lerp(a.w, b.w, t),
    h: lerp(a.h, b.h, t),
    radius: lerp(a.radius, b.radius, t),
    size: lerp(a.size ?? 0, b.size ?? 0, t),
    text: b.text ?? a.text,
    line: lerp(a.line ?? 0, b.line ?? 0, t),
    fill: blendColours(a.fill, b.fill, t),
    stroke: blendColours(a.stroke, b.stroke, t),
    ink: blendColours(a.ink, b.ink, t),
  };
}

function blendCurves(a: Curve, b: Curve, t: number): Curve {
  const point = (i: number) => pointBetween(a.points[i], b.points[i], t);
  const from = a.part ?? [0, 1];
  const to = b.part ?? [0, 1];
  return {
    ...b,
    points: [point(0), point(1), point(2), point(3)],
    part: [lerp(from[0], to[0], t), lerp(from[1], to[1], t)],
    line: lerp(a.line, b.line, t),
    stroke: mix(a.stroke, b.stroke, t),
  };
}

function blend(a: Shape, b: Shape, t: number): Shape {
  const alpha = lerp(a.alpha ?? 1, b.alpha ?? 1, t);
  if (a.kind === 'box' && b.kind === 'box') return { ...blendBoxes(a, b, t), alpha, isInStaticGraph: false };
  if (a.kind === 'curve' && b.kind === 'curve')
    return { ...blendCurves(a, b, t), alpha, isInStaticGraph: false };
  return b;
}

/** How a shape looks when it starts to grow out of `source`. A curve that grows out of a box starts as a point. */
function atSource(shape: Shape, source: Shape): Shape {
  if (shape.kind === 'curve' && source.kind === 'box')
    return { ...shape, points: straightCurve(source, source) };
  return source;
}

/** Most shapes stay as they are from one step to the next, and need no blending. */
function isSame(a: Shape, b: Shape): boolean {
  if (a.kind === 'box' && b.kind === 'box') return BLENDED_FIELDS.every((field) => a[field] === b[field]);
  if (a.kind !== 'curve' || b.kind !== 'curve' || a.part || b.part) return false;
  return (
    a.stroke === b.stroke &&
    a.line === b.line &&
    a.alpha === b.alpha &&
    a.points.every(({ x, y }, i) => x === b.points[i].x && y === b.points[i].y)
  );
}

const fade = (shape: Shape, share: number): Shape => ({ ...shape, alpha: (shape.alpha ?? 1) * share });

/**
 * Returns the shapes between one picture (t = 0) and the next (t = 1). A shape whose key is in both pictures moves. A
 * new shape grows out of its `from` shape, is drawn in, or fades in. A shape that disappears shrinks into its `from`
 * shape, or fades out. So a bag divides when the user steps forward, and merges when the user steps back.
 */
export function tween(before: readonly Shape[], after: readonly Shape[]): (t: number) => Shape[] {
  const previous = new Map(before.map((shape) => [shape.key, shape]));
  const next = new Map(after.map((shape) => [shape.key, shape]));
  const gone = before.filter(({ key }) => !next.has(key));
  const divided = new Set(after.flatMap(({ key, from }) => (previous.has(key) ? [] : (from ?? []))));
  const merged = new Set(gone.flatMap(({ from }) => from ?? []));

  const leaving = gone
    .filter(({ key }) => !divided.has(key))
    .map((shape) => {
      const target = next.get(shape.from ?? '');
      if (target) return (t: number) => blend(shape, atSource(shape, target), ease(t));
      return (t: number) => fade(shape, Math.max(0, 1 - 3 * t));
    });
  const arriving = after.map((shape) => {
    const source = previous.get(shape.key) ?? previous.get(shape.from ?? '');
    if (source && isSame(source, shape)) return () => shape;
    if (source) return (t: number) => blend(atSource(shape, source), shape, ease(t));
    if (merged.has(shape.key)) return (t: number) => fade(shape, clamp(6 * t - 5, 0, 1));
    if (!shape.drawsIn) return (t: number) => fade(shape, ease(t));
    const [start, end] = shape.drawsIn;
    if (shape.kind !== 'curve') return (t: number) => fade(shape, clamp((t - start) / (end - start), 0, 1));
    return (t: number): Shape => ({
      ...shape,
      part: [0, clamp((t - start) / (end - start), 0, 1)],
      alpha: t > start ? shape.alpha : 0,
    });
  });

  const all = [...leaving, ...arriving]
    .map((at) => ({ at, layer: at(1).layer ?? 0 }))
    .sort((a, b) => a.layer - b.layer);
  return (t) => (t >= 1 ? [...after] : all.map(({ at }) => at(t)));
}

/**
 * Layers order shapes only within one part of a picture. Each part is blended separately, so edges stay below vertices.
 */
export function tweenPictures(before: Picture, after: Picture): (t: number) => Shape[] {
  const parts = (['under', 'vertices', 'over'] as const).map((part) => tween(before[part], after[part]));
  return (t) => parts.flatMap((at) => at(t));
}

/**
 * The duration of the transition between two frames at normal speed, in milliseconds. Splitting a bag takes longest.
 */
export function transitionTime(from: Frame | undefined, to: Frame | undefined): number {
  if (!from || !to || from === to) return 140;
  if (from.index === to.index && to.phase.isLive) return 450;
  if (Math.abs(from.index - to.index) !== 1) return 200;
  const later = from.index < to.index ? to : from;
  if (later.step.changes?.some(({ kind }) => kind === 'drop-bag')) return 1100;
  if (markOf(later, 'paths') ?? markOf(later, 'pieces') ?? eventOf(later.step, 'contract')) return 800;
  return (markOf(later, 'new-fill') ?? markOf(later, 'loose-links')) ? 560 : 320;
}
