import { distancesFrom } from '../graph/distances';
import type { Point } from '../graph/drawing';
import { type Graph, vertices } from '../graph/graph';
import { boundsOf, distance, onCircle, PANE_ASPECT, type Rect } from './geometry';

/** For this many rounds, the boxes are pushed apart and also kept inside the target area. */
const CONFINED_ROUNDS = 40;
/** The limit on all rounds. The later rounds only push the boxes apart, and stop as soon as no boxes overlap. */
const MAX_ROUNDS = 160;

const mean = (values: readonly number[]) => values.reduce((a, b) => a + b, 0) / values.length;

const RELAXING_ROUNDS = 20;

/**
 * Moves the vertices from their `start` positions, so that distances in the drawing follow distances in the graph. This
 * is stress majorisation, one vertex at a time (Gansner, Koren and North, 2004). Vertices in different components try
 * to keep the distance that they have at the start.
 */
export function reduceStress(graph: Graph, start: readonly Point[]): Point[] {
  const hops = vertices(graph).map((v) => distancesFrom(graph, v));
  const lengths = hops.flatMap((row, v) =>
    start.flatMap((point, w) => (row[w] > 0 ? distance(point, start[v]) / row[w] : [])),
  );
  const positions = [...start];
  if (lengths.length === 0) return positions;
  const edgeLength = mean(lengths);
  const ideals = hops.map((row, v) =>
    start.map((point, w) =>
      row[w] > 0 ? row[w] * edgeLength : Math.max(edgeLength, distance(point, start[v])),
    ),
  );
  for (let round = 0; round < RELAXING_ROUNDS; round++) {
    for (let v = 0; v < positions.length; v++) {
      let x = 0;
      let y = 0;
      let total = 0;
      for (let w = 0; w < positions.length; w++) {
        const dx = positions[v].x - positions[w].x;
        const dy = positions[v].y - positions[w].y;
        if (dx === 0 && dy === 0) continue;
        const weight = 1 / ideals[v][w] ** 2;
        const stretch = ideals[v][w] / Math.sqrt(dx * dx + dy * dy);
        x += weight * (positions[w].x + stretch * dx);
        y += weight * (positions[w].y + stretch * dy);
        total += weight;
      }
      if (total > 0) positions[v] = { x: x / total, y: y / total };
    }
  }
  return positions;
}

/**
 * Maps the values to the range from −`half` to `half`, and keeps their order. Each result is the mean of two positions:
 * the one that keeps the original spacing, and the one that makes the spacing even.
 */
function spreadOver(values: readonly number[], half: number): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const min = sorted[0];
  const extent = sorted[sorted.length - 1] - min;
  return values.map((value) => {
    if (extent === 0) return 0;
    const rank = (sorted.indexOf(value) + sorted.lastIndexOf(value)) / (2 * (sorted.length - 1));
    return half * ((value - min) / extent + rank - 1);
  });
}

/**
 * Gathers scattered boxes around the origin, about `gap` apart and in the shape of a pane, and returns their centres.
 * The order of the boxes from left to right and from top to bottom is roughly kept. Each round takes O(n²) time.
 */
export function gatherBoxes(boxes: readonly Rect[], gap: number): Point[] {
  const area = boxes.reduce((sum, { w, h }) => sum + (w + gap) * (h + gap), 0);
  const halfWidth = Math.max(1, Math.sqrt(area * PANE_ASPECT) - mean(boxes.map(({ w }) => w)) - gap / 2) / 2;
  const halfHeight = Math.max(1, Math.sqrt(area / PANE_ASPECT) - mean(boxes.map(({ h }) => h)) - gap / 2) / 2;
  const along = (axis: 'x' | 'y', half: number) =>
    spreadOver(
      boxes.map((box) => box[axis]),
      half,
    );
  const xs = along('x', halfWidth);
  const ys = along('y', halfHeight);

  /** Pushes apart each pair that is too close. Returns the worst shortfall, as a share of the wanted distance. */
  const pushApart = () => {
    let worst = 0;
    for (let i = 0; i < boxes.length; i++) {
      for (let j = 0; j < i; j++) {
        const wantedX = (boxes[i].w + boxes[j].w) / 2 + gap;
        const wantedY = (boxes[i].h + boxes[j].h) / 2 + gap;
        // Boxes on one spot or on one line need a nudge to get past each other.
        const dx = (xs[i] - xs[j]) / wantedX || 0.01;
        const dy = (ys[i] - ys[j]) / wantedY || (j % 2 === 0 ? 0.01 : -0.01);
        if (dx * dx + dy * dy >= 1) continue;
        const apart = Math.sqrt(dx * dx + dy * dy);
        const push = (1 - apart) / (2 * apart);
        xs[i] += push * dx * wantedX;
        xs[j] -= push * dx * wantedX;
        ys[i] += push * dy * wantedY;
        ys[j] -= push * dy * wantedY;
        worst = Math.max(worst, 1 - apart);
      }
    }
    return worst;
  };

  for (let round = 0; round < CONFINED_ROUNDS; round++) {
    pushApart();
    // The target area has round corners, so that boxes on its border do not line up and hide each other's edges.
    for (let i = 0; i < boxes.length; i++) {
      const reach = Math.max(1, ((xs[i] / halfWidth) ** 4 + (ys[i] / halfHeight) ** 4) ** 0.25 / 1.06);
      xs[i] /= reach;
      ys[i] /= reach;
    }
  }
  for (let round = CONFINED_ROUNDS; round < MAX_ROUNDS; round++) if (pushApart() < 0.04) break;

  // If the pane has room to spare in one direction, stretch the drawing that way, which makes the edges longer.
  const { w, h } = boundsOf(boxes.map((box, i) => ({ ...box, x: xs[i], y: ys[i] })));
  const wider = Math.max(1, (PANE_ASPECT * h) / w);
  const higher = Math.max(1, w / (PANE_ASPECT * h));
  return xs.map((x, i) => ({ x: wider * x, y: higher * ys[i] }));
}

/** Positions on a ring around the origin. The boxes keep the circular order that they have around their centre. */
export function arrangeOnRing(boxes: readonly Rect[], gap: number): Point[] {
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
