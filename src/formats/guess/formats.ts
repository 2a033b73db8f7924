/**
 * The formats that must be guessed because a text does not name them. Their names read as in "edge list, 5
 * vertices".
 */
export const GUESSED_FORMATS = {
  'edge-list': 'edge list',
  'adjacency-list': 'adjacency list',
  matrix: 'adjacency matrix',
  metis: 'METIS',
  sif: 'SIF',
  cliques: 'list of cliques',
} as const;

/**
 * A format may be read in several ways. Each key is an id for the option `format`, and the part before its colon is
 * the format. Each value completes the sentence "The text was read as …".
 */
export const WAYS_TO_READ = {
  metis: 'a METIS file',
  matrix: 'an adjacency matrix',
  'edge-list:counts': 'edges under a line of counts',
  'edge-list:cases': 'several graphs, each under its counts',
  'edge-list:pairs': 'several edges on each line',
  'edge-list:plain': 'one edge in each row',
  'edge-list:wrapped': 'a list of pairs inside code',
  'edge-list:heading': 'edges under a heading',
  'edge-list:no-heading': 'edges from the first line on',
  'edge-list:columns': 'one edge in each column',
  'edge-list:labels': 'labelled vertices, then edges',
  'adjacency-list:named': 'a vertex and its neighbours in each row',
  'adjacency-list:numbered': 'the neighbours of vertex i in row i',
  'adjacency-list:multiline': 'each vertex above its neighbours',
  sif: 'a vertex, a relation and its targets in each row',
  cliques: 'a clique in each row',
  graph6: 'graph6',
  json: 'node-link data',
} as const;

export type Way = keyof typeof WAYS_TO_READ;

export const formatOf = (way: Way): string => way.replace(/:.*/, '');
