import { dimacs } from './dimacs';
import { dot } from './dot';
import { gml } from './gml';
import { graph6 } from './graph6';
import { graphml } from './graphml';
import { matrixMarket } from './matrix-market';
import { bif, hugin } from './networks/bif';
import { uai } from './networks/uai';
import { nodeLink } from './node-link';
import { pace } from './pace';
import { workspace } from './workspace/read';
import type { Reader } from './reader';

/** The formats that say what they are, in the order in which they are asked. */
export const ANNOUNCED: readonly Reader[] = [
  workspace,
  graphml,
  dot,
  nodeLink,
  matrixMarket,
  bif,
  hugin,
  uai,
  gml,
  pace,
  dimacs,
  graph6,
];
