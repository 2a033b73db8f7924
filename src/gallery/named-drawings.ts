// The usual drawings of the graphs in `graph/named-graphs.ts`, whose comments say how the vertices are numbered.
import type { Point } from '../graph/drawing';
import { range } from '../graph/graph';
import type { NamedGraphId } from '../graph/named-graphs';
import { onCircle } from '../layout/geometry';
import { parsePoints, ring } from './sketch';

const CENTRE = { x: 0, y: 0 };

/** A generalised Petersen graph: the outer cycle, and the inner vertices at the ends of its spokes. */
const twoRings = (n: number, outer: number, inner: number, turn = 0): Point[] => [
  ...ring(n, outer, turn),
  ...ring(n, inner, turn),
];

/** A ring whose even and odd vertices have different distances from the centre. */
const zigzag = (n: number, even: number, odd: number): Point[] =>
  range(n).map((i) => onCircle(i, n, i % 2 === 0 ? even : odd));

/** A hypercube in which the edges of dimension i all run along `directions[i]`. */
const cubeAlong = (directions: readonly Point[]): Point[] =>
  directions.reduce(
    (corners, { x, y }) => [...corners, ...corners.map((corner) => ({ x: corner.x + x, y: corner.y + y }))],
    [CENTRE],
  );

/** All edges have the same length. The rhombi hang from their common tip. */
function moserSpindle(): Point[] {
  const side = 290;
  const hanging = (angle: number, length: number) => ({
    x: length * Math.sin(angle),
    y: length * Math.cos(angle),
  });
  const rhombus = (angle: number) => [
    hanging(angle - Math.PI / 6, side),
    hanging(angle + Math.PI / 6, side),
    hanging(angle, Math.sqrt(3) * side),
  ];
  const spread = Math.asin(1 / Math.sqrt(12));
  return [CENTRE, ...rhombus(-spread), ...rhombus(spread)];
}

export const NAMED_DRAWINGS: Record<NamedGraphId, readonly Point[]> = {
  k5: ring(5, 160),
  octahedron: [...ring(3, 270), ...ring(3, 66, 0.5)],
  wagner: ring(8, 175, -0.5),
  'pentagonal-prism': twoRings(5, 195, 95),
  k4: [...ring(3, 170), CENTRE],
  cube: twoRings(4, 220, 100, -0.5),
  dodecahedron: [...zigzag(10, 180, 145), ...zigzag(10, 290, 70)],
  icosahedron: [...ring(3, 400), ...zigzag(6, 165, 145), ...ring(3, 58, 0.5)],
  k33: parsePoints('-150,0 0,0 150,0 -150,230 0,230 150,230'),
  petersen: twoRings(5, 185, 95),
  heawood: ring(14, 215),
  mcgee: ring(24, 290),
  'tutte-coxeter': ring(30, 350),
  groetzsch: [...twoRings(5, 235, 115), CENTRE],
  chvatal: [...ring(8, 130, -1.5), ...ring(4, 340, -0.5)],
  'moser-spindle': moserSpindle(),
  'goldner-harary': parsePoints(
    '-330,0 330,0 0,-290 0,-140 0,-450 0,-62 80,-162 -80,-162 0,-560 80,-282 -80,-282',
  ),
  herschel: parsePoints('-65,-65 -65,65 -240,0 65,-65 65,65 240,0 -140,0 140,0 0,0 0,240 0,-240'),
  hajos: [...ring(3, 100, -0.5), ...ring(3, 200)],
  'triangular-prism': twoRings(3, 220, 85),
  frucht: [...ring(7, 225, -0.5), ...parsePoints('0,-115 105,-25 45,105 -115,30 0,-25')],
  franklin: ring(12, 200, 0.5),
  duerer: twoRings(6, 220, 120),
  'moebius-kantor': twoRings(8, 250, 150, -0.5),
  pappus: ring(18, 250),
  desargues: twoRings(10, 280, 180),
  tesseract: cubeAlong(ring(8, 210).slice(0, 4)),
  'paley-13': ring(13, 230),
};
