import { degree, edgeCount, type Graph, vertices } from '../../graph/graph';

export const CITATION = 'Koster, Bodlaender and van Hoesel, Treewidth: Computational Experiments (2001)';

/** The paper's bounds for a graph, by algorithm. */
export type Published = Readonly<Partial<Record<string, number>>>;

const COLUMNS = ['clique', 'mmd', 'mcs', 'lex-p', 'lex-m', 'msvs'];

/**
 * The legible figures of the paper's Tables 1, 3 and 4. Each entry has the number of vertices that have a neighbour,
 * the number of edges, and then a bound or null for each algorithm in `COLUMNS`. The figures are only shown beside our
 * results, and no algorithm uses them.
 */
const PAPER_FIGURES: Record<string, readonly (number | null)[]> = {
  'DSJC250.5': [250, 15668, null, 109, 238, 235, 233, 233],
  anna: [138, 493, null, 10, 13, 13, 12, 12],
  david: [87, 406, null, 10, 14, 13, 13, 13],
  'fpsol2.i.1': [269, 11654, null, 64, 66, 66, 66, 66],
  'fpsol2.i.2': [363, 8691, null, 31, 35, 57, 52, 31],
  'fpsol2.i.3': [363, 8688, null, 31, 35, 57, 52, 31],
  games120: [120, 638, null, 8, 37, 37, 37, 51],
  homer: [556, 1628, null, 12, 38, 37, 37, 31],
  huck: [74, 301, null, 10, 10, 10, 10, 10],
  'inithx.i.1': [519, 18707, null, 55, null, 223, 223, null],
  'inithx.i.2': [558, 13979, null, 31, 42, 233, 228, null],
  'inithx.i.3': [559, 13969, null, 31, 42, 233, 228, null],
  jean: [77, 254, null, 9, 9, 9, 9, 9],
  le450_15a: [450, 8168, null, 24, 327, 299, 296, 297],
  le450_15b: [450, 8169, null, 24, 317, 300, 296, 307],
  le450_15c: [450, 16680, null, 49, 393, 379, 379, 376],
  le450_15d: [450, 16750, null, 51, 392, 377, 379, 375],
  le450_5a: [450, 5714, null, 17, 330, 308, 310, 317],
  le450_5b: [450, 5734, null, 17, 331, 314, 313, 320],
  le450_5c: [450, 9803, null, 33, 369, 345, 348, 340],
  le450_5d: [450, 9757, null, 32, 373, 348, 349, 326],
  'mulsol.i.1': [138, 3925, null, 48, 51, 66, 66, 50],
  'mulsol.i.2': [173, 3885, null, 31, 35, 69, 69, 32],
  'mulsol.i.3': [174, 3916, null, 31, 35, 69, 69, 32],
  'mulsol.i.4': [175, 3946, null, 31, 35, 69, 69, 32],
  'mulsol.i.5': [176, 3973, null, 31, 35, 69, 69, 31],
  myciel3: [11, 20, null, 3, 5, 5, 5, 5],
  myciel4: [23, 71, null, 5, 11, 10, 11, 11],
  myciel5: [47, 236, null, 8, 21, 23, 23, 20],
  myciel6: [95, 755, null, 12, 38, 46, 47, 35],
  myciel7: [191, 2360, null, 18, 69, 93, 94, 74],
  queen10_10: [100, 1470, null, 27, 82, 76, 73, 79],
  queen11_11: [121, 1980, null, 30, 96, 92, 89, 101],
  queen12_12: [144, 2596, null, 33, 122, 109, 106, 120],
  queen13_13: [169, 3328, null, 36, 139, 129, 125, 145],
  queen14_14: [196, 4186, null, 39, 163, 149, 145, 164],
  queen15_15: [225, 5180, null, 42, 183, 173, 167, 192],
  queen16_16: [256, 6320, null, 45, 210, 195, 191, 214],
  queen5_5: [25, 160, null, 12, 19, 18, 18, 18],
  queen6_6: [36, 290, null, 15, 27, 27, 26, 28],
  queen7_7: [49, 476, null, 18, 38, 36, 35, 38],
  queen8_8: [64, 728, null, 21, 51, 48, 46, 49],
  queen9_9: [81, 1056, null, 24, 66, 60, 59, 66],
  school1: [385, 19095, null, 73, 273, 254, 252, 244],
  school1_nsh: [352, 14612, null, 61, 225, 193, 192, 214],
  'zeroin.i.1': [126, 4100, null, 48, 50, 50, 50, 50],
  'zeroin.i.2': [157, 3541, null, 29, 42, 40, 40, 33],
  'zeroin.i.3': [157, 3540, null, 29, 42, 40, 40, 33],
  celar06: [100, 350, 10, 10, 11, 11, 11, 11],
  celar06pp: [82, 327, 10, 10, 11, 11, 11, 11],
  celar07: [200, 817, 10, 11, 18, 19, 17, 17],
  celar07pp: [162, 764, 10, 11, 18, 19, 17, 17],
  celar08: [453, 1655, 10, 11, 18, 21, 20, 18],
  celar08pp: [365, 1539, 10, 11, 19, 21, 19, 18],
  celar09: [340, 1130, 10, 11, 18, 21, 17, 18],
  celar09pp: [67, 165, 7, 7, 7, 7, 7, 7],
  graph05: [100, 416, null, null, 28, 29, 28, 27],
  graph06: [200, 843, null, null, 54, 61, 59, 56],
  graph06pp: [119, 348, 5, 5, 19, 21, 20, 18],
  graph11: [340, 1425, 7, 7, 102, 106, 106, 102],
  graph12: [340, 1256, 5, null, 97, null, null, 93],
  graph12pp: [61, 122, 4, 4, null, null, 4, 4],
  graph13: [458, 1877, null, null, 136, 147, 147, 133],
  graph13pp: [456, 1874, null, null, 133, 147, 147, 133],
  wilson: [21, 27, 2, 2, 3, 3, 3, 3],
  pathfinder: [109, 211, 5, 5, 7, 7, 7, 6],
  munin: [1003, 1662, 3, 3, 10, 16, 16, 8],
};

/** The paper's figures for the graph of this name and size, if it has any. */
export function publishedFor(fileName: string, graph: Graph): Published | undefined {
  const name = fileName.toLowerCase().replace(/\.[a-z]\w*$/, '');
  const [n, m, ...figures] =
    Object.entries(PAPER_FIGURES).find(([key]) => key.toLowerCase() === name)?.[1] ?? [];
  if (m !== edgeCount(graph) || n !== vertices(graph).filter((v) => degree(graph, v) > 0).length)
    return undefined;
  return Object.fromEntries(COLUMNS.map((id, i) => [id, figures[i] ?? undefined]));
}
