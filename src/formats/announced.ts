import { dimacs } from './dimacs';
import { dot } from './dot';
import { gexf } from './gexf';
import { gml } from './gml';
import { graph6 } from './graph6';
import { graphml } from './graphml';
import { matrixMarket } from './matrix-market';
import { bif, dsc, hugin } from './networks/bif';
import { modelString } from './networks/model-string';
import { uai } from './networks/uai';
import { xdsl } from './networks/xdsl';
import { xmlbif } from './networks/xmlbif';
import { nodeLink } from './node-link';
import { pace } from './pace';
import { pajek } from './pajek';
import type { Reader } from './reader';
import { scopes } from './scopes';
import { workspace } from './workspace/read';

/**
 * The formats that a text announces by a header or by its syntax. The first reader that recognises a text reads it, so
 * the order matters.
 */
export const ANNOUNCED_READERS: readonly Reader[] = [
  workspace,
  xmlbif,
  xdsl,
  gexf,
  graphml,
  pajek,
  dot,
  nodeLink,
  matrixMarket,
  dsc,
  bif,
  hugin,
  uai,
  gml,
  scopes,
  pace,
  dimacs,
  modelString,
  graph6,
];
