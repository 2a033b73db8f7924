import { distancesFrom } from '../graph/distances';
import type { Point } from '../graph/drawing';
import { type Graph, vertices } from '../graph/graph';
import { ASPECT, boundsOf, distance, onCircle, type Rect } from './geometry';

/** The rounds in which boxes are held within the frame, and the most that may follow until none overlap. */
const FRAMED_ROUNDS = 40;
const MOST_ROUNDS = 160;

const mean = (values: readonly number[]) => values.reduce((a, b) => a + b, 0) / values.length;

const RELAXING_ROUNDS = 20;

/**
 * Moves the vertices from where they are, so that distances on the page follow distances in the graph: stress
 * majorisation, one vertex at a time (Gansner, Koren and North, 2004). Components keep their distances.
 */
export function relaxed(graph: Graph, start: readonly Point[]): Point[] {
  const hops = vertices(graph).map((v) => distancesFrom(graph, v));
  const lengths = hops.flatMap((row, v) =>
    start.flatMap((point, w) => (row[w] > 0 ? distance(point, start[v]) / row[w] : [])),
  );
  const at = [...start];
  if (lengths.length === 0) return at;
  const edgeLength = mean(lengths);
  const ideals = hops.map((row, v) =>
    start.map((point, w) =>
      row[w] > 0 ? row[w] * edgeLength : Math.max(edgeLength, distance(point, start[v])),
    ),
  );
  for (let round = 0; round < RELAXING_ROUNDS; round++) {
    for (let v = 0; v < at.length; v++) {
      let x = 0;
      let y = 0;
      let total = 0;
      for (let w = 0; w < at.length; w++) {
        const dx = at[v].x - at[w].x;
        const dy = at[v].y - at[w].y;
        if (dx === 0 && dy === 0) continue;
        const weight = 1 / ideals[v][w] ** 2;
        const stretch = ideals[v][w] / Math.sqrt(dx * dx + dy * dy);
        x += weight * (at[w].x + stretch * dx);
        y += weight * (at[w].y + stretch * dy);
        total += weight;
      }
      if (total > 0) at[v] = { x: x / total, y: y / total };
    }
  }
  return at;
}

/** The values in their order, from −half to half: midway between their own spacing and an even one. */
function spreadOver(values: readonly number[], half: number): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const least = sorted[0];
  const extent = sorted[sorted.length - 1] - least;
  return values.map((value) => {
    if (extent === 0) return 0;
    const rank = (sorted.indexOf(value) + sorted.lastIndexOf(value)) / (2 * (sorted.length - 1));
    return half * ((value - least) / extent + rank - 1);
  });
}

/**
 * Places for scattered boxes around the origin, about `gap` apart and in the shape of a pane. What was left of
 * or above something else stays so, more or less. Takes O(n²) for each round.
 */
export function gathered(boxes: readonly Rect[], gap: number): Point[] {
  const area = boxes.reduce((sum, { w, h }) => sum + (w + gap) * (h + gap), 0);
  const halfWidth = Math.max(1, Math.sqrt(area * ASPECT) - mean(boxes.map(({ w }) => w)) - gap / 2) / 2;
  const halfHeight = Math.max(1, Math.sqrt(area / ASPECT) - mean(boxes.map(({ h }) => h)) - gap / 2) / 2;
  const along = (axis: 'x' | 'y', half: number) =>
    spreadOver(
      boxes.map((box) => box[axis]),
      half,
    );
  const xs = along('x', halfWidth);
  const ys = along('y', halfHeight);

  /** Returns the largest share of its distance that a pair lacked. */
  const pushApart = () => {
    let worst = 0;
    for (let i = 0; i < boxes.length; i++) {
      for (let j = 0; j < i; j++) {
        const wide = (boxes[i].w + boxes[j].w) / 2 + gap;
        const high = (boxes[i].h + boxes[j].h) / 2 + gap;
        // Boxes on one spot or on one line need a nudge to get past each other.
        const dx = (xs[i] - xs[j]) / wide || 0.01;
        const dy = (ys[i] - ys[j]) / high || (j % 2 === 0 ? 0.01 : -0.01);
        if (dx * dx + dy * dy >= 1) continue;
        const apart = Math.sqrt(dx * dx + dy * dy);
        const push = (1 - apart) / (2 * apart);
        xs[i] += push * dx * wide;
        xs[j] -= push * dx * wide;
        ys[i] += push * dy * high;
        ys[j] -= push * dy * high;
        worst = Math.max(worst, 1 - apart);
      }
    }
    return worst;
  };

  for (let round = 0; round < FRAMED_ROUNDS; round++) {
    pushApart();
    // The frame is rounded, so that the boxes along it do not line up and hide each other's edges.
    for (let i = 0; i < boxes.length; i++) {
      const reach = Math.max(1, ((xs[i] / halfWidth) ** 4 + (ys[i] / halfHeight) ** 4) ** 0.25 / 1.06);
      xs[i] /= reach;
      ys[i] /= reach;
    }
  }
  for (let round = FRAMED_ROUNDS; round < MOST_ROUNDS; round++) if (pushApart() < 0.04) break;

  // Room that is to spare in one direction goes to the edges.
  const { w, h } = boundsOf(boxes.map((box, i) => ({ ...box, x: xs[i], y: ys[i] })));
  const wider = Math.max(1, (ASPECT * h) / w);
  const higher = Math.max(1, w / (ASPECT * h));
  return xs.map((x, i) => ({ x: wider * x, y: higher * ys[i] }));
}

/** Places on a ring around the origin, in the order in which the boxes lie around their centre. */
export function onRing(boxes: readonly Rect[], gap: number): Point[] {
  const x = mean(boxes.map((box) => box.x));
  const y = mean(boxes.map((box) => box.y));
  const angles = boxes.map((box) => Math.atan2(x - box.x, box.y - y));
  const order = boxes.map((_, i) => i).sort((a, b) => angles[a] - angles[b]);
  const radiusFor = (side: 'w' | 'h') =>
    (Math.max(...boxes.map((box) => box[side])) + gap) / (2 * Math.sin(Math.PI / Math.max(2, boxes.length)));
  return boxes.map((_, i) => {
    const place = onCircle(order.indexOf(i) + 0.5, boxes.length, 1);
    return { x: place.x * radiusFor('w'), y: place.y * radiusFor('h') };
  });
}
