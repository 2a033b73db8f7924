import type { Drawing } from '../graph/drawing';
import { centredRows, letteredDrawing, parseLetterPairs, parsePoints, ring } from './sketch';

export interface Example {
  readonly id: string;
  readonly title: string;
  /** What the example teaches. A test checks each claim by running the algorithms. */
  readonly lesson: string;
  /** The id of the algorithm that shows the lesson best. */
  readonly algorithm: string;
  readonly drawing: Drawing;
}

/** A variable of a Bayesian network. Its table has a row for each combination of its parents' states. */
type Variable = [name: string, states: string, parents: number[], table: number[]];

function withVariables({ graph, positions }: Drawing, arcs: string, variables: Variable[]): Drawing {
  const network = {
    states: variables.map(([, states]) => states.split(' ')),
    factors: variables.map(([, , parents, values], v) => ({
      scope: [...parents, v],
      values: Float64Array.from(values),
    })),
  };
  const names = variables.map(([name]) => name);
  return { graph: { ...graph, names, arcs: parseLetterPairs(arcs), network }, positions };
}

/** The chest clinic of Lauritzen and Spiegelhalter (1988), with the probabilities that they give. */
function asia(): Drawing {
  const places = parsePoints('0,0 0,105 260,0 175,105 345,105 90,210 20,315 240,315');
  return withVariables(letteredDrawing(places, 'ab cd ce bf df fg fh eh bd ef'), 'ab cd ce bf df fg fh eh', [
    ['asia', 'yes no', [], [0.01, 0.99]],
    ['tub', 'yes no', [0], [0.05, 0.95, 0.01, 0.99]],
    ['smoke', 'yes no', [], [0.5, 0.5]],
    ['lung', 'yes no', [2], [0.1, 0.9, 0.01, 0.99]],
    ['bronc', 'yes no', [2], [0.6, 0.4, 0.3, 0.7]],
    ['either', 'yes no', [1, 3], [1, 0, 1, 0, 1, 0, 0, 1]],
    ['xray', 'yes no', [5], [0.98, 0.02, 0.05, 0.95]],
    ['dysp', 'yes no', [5, 4], [0.9, 0.1, 0.7, 0.3, 0.8, 0.2, 0.1, 0.9]],
  ]);
}

/** A made-up network. */
function lateNetwork(): Drawing {
  const places = parsePoints('100,0 5,80 195,80 15,190 185,190 100,285');
  return withVariables(letteredDrawing(places, 'ab ac bd ce df ef de'), 'ab ac bd ce df ef', [
    ['season', 'spring summer autumn winter', [], [0.25, 0.25, 0.25, 0.25]],
    ['rain', 'yes no', [0], [0.3, 0.7, 0.1, 0.9, 0.5, 0.5, 0.4, 0.6]],
    ['flu', 'yes no', [0], [0.05, 0.95, 0.01, 0.99, 0.1, 0.9, 0.25, 0.75]],
    ['traffic', 'light heavy jam', [1], [0.2, 0.4, 0.4, 0.7, 0.25, 0.05]],
    ['overslept', 'yes no', [2], [0.6, 0.4, 0.05, 0.95]],
    ['late', 'yes no', [3, 4], [0.8, 0.2, 0.02, 0.98, 0.9, 0.1, 0.2, 0.8, 1, 0, 0.7, 0.3]],
  ]);
}

/**
 * The small examples, which the first screen and the lessons use. The gallery adds `real-size.ts` and `well-known.ts`.
 */
export const EXAMPLES: readonly Example[] = [
  {
    id: 'first',
    title: 'A first graph',
    lesson: 'LEX_P finds width 3, but MCS finds width 4. A minor proves that the treewidth is 3.',
    algorithm: 'lex-p',
    drawing: letteredDrawing(centredRows(1, 2, 3, 4), 'ab ac bc bd ce cf de dg dh ef ei fj gh hi ij'),
  },
  {
    id: 'bounds-meet',
    title: 'The bounds meet',
    lesson: 'The lower bound of MMD equals the upper bound of LEX_P. This proves that the treewidth is 3.',
    algorithm: 'lex-p',
    drawing: letteredDrawing(centredRows(3, 4, 3), 'ab ad ae bc be cf cg de dh ef eh ei fg fj gj hi ij'),
  },
  {
    id: 'branching',
    title: 'Three ears',
    lesson: 'Each triangle is a bag, and the tree of bags has branches. Its treewidth is 2.',
    algorithm: 'min-degree',
    drawing: letteredDrawing([...centredRows(1, 2, 3), { x: 112, y: 336 }], 'ab ac bc bd be ce cf de ef fg'),
  },
  {
    id: 'house',
    title: 'A house',
    lesson: 'This graph is small enough to decompose by hand. Its treewidth is 2.',
    algorithm: 'min-degree',
    drawing: letteredDrawing(
      [
        { x: 0, y: 0 },
        { x: -80, y: 100 },
        { x: 80, y: 100 },
        { x: -80, y: 250 },
        { x: 80, y: 250 },
      ],
      'ab ac bc bd ce de',
    ),
  },
  {
    id: 'chordal',
    title: 'A chordal graph',
    lesson: 'Every cycle longer than a triangle has a chord, so LEX_P, LEX_M and MCS add no fill edges.',
    algorithm: 'mcs',
    drawing: letteredDrawing(centredRows(2, 3, 4), 'ab ac ad bd be cd de cf cg fg dg eh ei hi'),
  },
  {
    id: 'cycle',
    title: 'A cycle',
    lesson: 'A cycle of 7 vertices needs 4 fill edges to become chordal. Its treewidth is 2.',
    algorithm: 'lex-p',
    drawing: letteredDrawing(ring(7, 135), 'ab bc cd de ef fg ag'),
  },
  {
    id: 'less-fill',
    title: 'LEX_M saves fill',
    lesson: 'From their best start vertices, LEX_M adds 4 fill edges and LEX_P adds 6.',
    algorithm: 'lex-m',
    drawing: letteredDrawing(centredRows(3, 4, 3), 'ab ad ae bf cf cg dh ef eh ei fg gj ij'),
  },
  {
    id: 'start-matters',
    title: 'The start matters',
    lesson: 'LEX_P finds width 3 from one start vertex, but width 5 from another.',
    algorithm: 'lex-p',
    drawing: letteredDrawing(
      centredRows(2, 3, 4, 3, 2),
      'ab ac bd be cd cf ei fg fj gh gk hi hl il jm kn ln mn',
    ),
  },
  {
    id: 'msvs-wins',
    title: 'MSVS wins',
    lesson: 'MSVS finds width 3 by splitting bags. LEX_P, LEX_M and MCS all find width 4.',
    algorithm: 'msvs',
    drawing: letteredDrawing(
      centredRows(2, 3, 4, 3),
      'ab ac ad be cf de dg eh ei fg fj gh gj gk hi hl il jk kl',
    ),
  },
  {
    id: 'msvs-loses',
    title: 'MSVS loses',
    lesson: 'MSVS cannot undo its first splits, and ends at width 5. LEX_P, LEX_M and MCS find width 4.',
    algorithm: 'msvs',
    drawing: letteredDrawing(
      centredRows(3, 4, 5, 4),
      'ab ad ae bc bf cf cg dh di ef ei ej fg fj fk gk gl hm ij im in jk jn kl ko kp lp mn no op',
    ),
  },
  {
    id: 'waist',
    title: 'A hidden waist',
    lesson: 'Every vertex has at least 3 neighbours, but removing just 2 vertices disconnects the graph.',
    algorithm: 'msvs',
    drawing: letteredDrawing(
      centredRows(4, 4, 4),
      'ab ae af bc be bf bg cd cg ch dg dh ef ei ej fg fi fj gh gj gk gl hk hl ij kl',
    ),
  },
  {
    id: 'core',
    title: 'A dense core',
    lesson: 'Deleting vertices of smallest degree, one by one, leaves a subgraph of minimum degree 3.',
    algorithm: 'mmd',
    drawing: letteredDrawing(centredRows(3, 4, 3), 'ab ad be bf bc cg cf de dh ef eh ei fi fj hi ij gj bi'),
  },
  {
    id: 'gap',
    title: 'A gap',
    lesson: 'On this grid, the lower bound of MMD is 2, but the upper bound of LEX_P is 4.',
    algorithm: 'mmd',
    drawing: letteredDrawing(
      centredRows(4, 4, 4, 4),
      'ab bc cd ef fg gh ij jk kl mn no op ae ei im bf fj jn cg gk ko dh hl lp',
    ),
  },
  {
    id: 'petersen',
    title: 'The Petersen graph',
    lesson: 'It has no triangle, so the clique bound is 1. Its treewidth is 4.',
    algorithm: 'lex-m',
    drawing: letteredDrawing(
      [...ring(5, 185), ...ring(5, 95)],
      'ab bc cd de ae af bg ch di ej fh hj gj gi fi',
    ),
  },
  {
    id: 'late',
    title: 'Late for the lecture',
    lesson: 'A Bayesian network with its probabilities. Its treewidth is 2.',
    algorithm: 'inference',
    drawing: lateNetwork(),
  },
  {
    id: 'asia',
    title: 'The Asia network',
    lesson:
      'The Bayesian network of Lauritzen and Spiegelhalter, with their probabilities. Joining parents adds 2 edges, and its treewidth is 2.',
    algorithm: 'moralise',
    drawing: asia(),
  },
];
