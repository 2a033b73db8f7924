import { SPACING } from '../../graph/drawing';
import { type Edge, edgeCount, edgesWithin, range, vertexCount, vertices } from '../../graph/graph';
import { boundsOf, clamp } from '../../layout/geometry';
import { shortNames } from '../../layout/text';
import { caption } from '../../picture/chips';
import { lookOf } from '../../picture/roles';
import { type Box, type Picture, type Shape, type Size, straightCurve } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Scene, View } from '../view';

const MAX_SETS = 60;
const MAX_VERTICES = 40;
const MAX_EDGES = 300;
const CARD_SIZE = 120;

function setsPicture({ drawing: { graph, positions }, frame, palette, lit }: Scene, pane: Size): Picture {
  const { sets: given = [], shown: singledOut, markers = [] } = markOf(frame, 'bramble') ?? {};
  const painted = markOf(frame, 'painted');
  const shown = painted?.chosen ?? singledOut;
  // A new set that the user is about to paint gets a card, although it has no vertex yet.
  const sets = painted && shown === given.length ? [...given, []] : given;
  const count = Math.min(sets.length, MAX_SETS);
  // If the graph is too large to draw on each card, the cards show only the vertices that are in some set.
  const isWhole = edgeCount(graph) <= MAX_EDGES && vertexCount(graph) <= MAX_VERTICES;
  const part = isWhole || given.length === 0 ? vertices(graph) : [...new Set(sets.flat())];
  const area = boundsOf(
    part.map((v) => positions[v]),
    SPACING / 2,
  );
  const scale = CARD_SIZE / Math.max(area.w, area.h);
  const w = Math.max(60, area.w * scale) + 8;
  const h = Math.max(40, area.h * scale) + 8;
  const fitOf = (columns: number) =>
    Math.min(pane.w / (columns * w), pane.h / (Math.ceil(count / columns) * h));
  const columns = range(count).reduce((best, i) => (fitOf(i + 1) > fitOf(best) ? i + 1 : best), 1);
  const dot = clamp(56 * scale, 8, 14);
  const all = edgesWithin(graph, part).slice(0, MAX_EDGES);

  const cells = sets.slice(0, count).map((set, i) => {
    const middle = { x: (i % columns) * (w + 6), y: Math.floor(i / columns) * (h + 6) };
    const at = (v: number) => ({
      x: middle.x + (positions[v].x - area.x) * scale,
      y: middle.y + (positions[v].y - area.y) * scale,
    });
    const curves = (kind: string, list: readonly Edge[], stroke: string, line: number) =>
      list.map(([v, u]): Shape => ({
        kind: 'curve',
        key: `${kind} ${i} ${v} ${u}`,
        layer: 1,
        points: straightCurve(at(v), at(u)),
        stroke,
        line,
      }));
    const wholeSet =
      painted && set.length > 0 ? ({ kind: 'vertex', vertex: set[0], set: i } as const) : undefined;
    const disc = (kind: string, v: number, size: number, fill: string): Box => ({
      kind: 'box',
      key: `${kind} ${i} ${v}`,
      layer: 2,
      ...at(v),
      w: size,
      h: size,
      radius: size / 2,
      fill,
      subject: painted ? wholeSet : { kind: 'vertex', vertex: v },
    });
    const plain = set.some((v) => markers.includes(v)) ? palette.faint : palette.current;
    const colour = painted ? lookOf(i, palette, 0).fill : plain;
    const card: Box = {
      kind: 'box',
      key: `card ${i}`,
      ...middle,
      w,
      h,
      radius: 7,
      fill: i === shown ? palette.currentSoft : palette.inset,
      stroke: i === shown ? palette.currentLine : palette.border,
      line: i === shown ? 1.8 : 0.6,
      ...(painted && { fill: palette.inset, subject: wholeSet }),
      ...(painted && i === shown && { stroke: palette.ink }),
      ...(painted?.faulty.includes(i) && { stroke: palette.bad, line: 1.8, dashed: true }),
    };
    const names = shortNames(graph.names);
    return [
      card,
      ...curves('edge', all, palette.faint, 0.7),
      ...curves('inner', edgesWithin(graph, set), colour, 0.5 * dot),
      ...part.slice(0, MAX_EDGES).map((v) => disc('dot', v, 0.35 * dot, palette.edge)),
      ...set.map((v) => ({
        ...disc('member', v, dot, lit?.vertices.has(v) ? palette.pointed : colour),
        ...(painted && { stroke: lookOf(i, palette, 0).stroke, line: 0.05 * dot }),
        ...(names[v].length <= 2 &&
          dot > 9 && {
            text: names[v],
            size: 0.62 * dot,
            ink: colour === palette.faint ? palette.ink : palette.onBright,
          }),
      })),
      ...(painted?.hitting.filter((v) => set.includes(v)) ?? markers)
        .filter((v) => part.includes(v))
        .map((v) => ({
          ...disc('marker', v, 1.15 * dot, ''),
          fill: undefined,
          stroke: palette.accent,
          line: 0.2 * dot,
        })),
      caption(`number ${i}`, String(i + 1), middle.x - w / 2 + 3, middle.y - h / 2 + 7, 9, palette.muted),
    ];
  });
  const under = cells.flat();
  const bounds = boundsOf(
    under.filter((shape) => shape.kind === 'box'),
    6,
  );
  const more =
    sets.length > count
      ? [
          caption(
            'more',
            `and ${sets.length - count} more`,
            0,
            bounds.y + bounds.h / 2 + 8,
            16,
            palette.muted,
          ),
        ]
      : [];
  const sample = { kind: 'box', w: 12, h: 12, radius: 6 } as const;
  return {
    under: [...under, ...more],
    vertices: [],
    over: [],
    bounds: boundsOf([bounds, ...more]),
    legend: painted
      ? painted.hitting.slice(0, 1).map(() => ({
          text: 'where the hitting set meets it',
          sample: { ...sample, stroke: palette.accent, line: 2 },
        }))
      : [
          {
            text: markers.length > 0 ? 'missed set' : 'in the set',
            sample: { ...sample, fill: palette.current },
          },
          ...(markers.length > 0
            ? [
                {
                  text: `set with a ${frame?.phase.terms?.picked ?? 'marker'}`,
                  sample: { ...sample, fill: palette.faint },
                },
              ]
            : []),
        ],
  };
}

/** A grid of cards, with a small picture of the graph for each set of a bramble. */
export const setsView: View = {
  id: 'sets',
  name: 'Sets',
  pane: 'side',
  framing: { maxZoom: 2.6 },
  suits: (_, frame) => frame?.phase.shows === 'sets',
  open: (_graph, _timeline, pane) => (scene) => setsPicture(scene, pane),
  text({ names }, frame) {
    const sets = markOf(frame, 'bramble')?.sets ?? [];
    const item = (i: number) => ({ head: `Set ${i + 1}`, rest: sets[i].map((v) => names[v]).join(', ') });
    return [{ title: 'Sets', count: sets.length, item }];
  },
};
