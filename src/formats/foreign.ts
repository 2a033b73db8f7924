import { InputError } from './error';
import type { Source } from './reader';

const TO_GRAPHML = 'Convert it to GraphML or an edge list';

const FOREIGN: readonly [start: RegExp, message: string][] = [
  [/^\*(vertices|network)\b/im, `this is a Pajek file, which is unsupported. ${TO_GRAPHML}.`],
  [/<gexf\b/i, `this is GEXF, which is unsupported. ${TO_GRAPHML}; Gephi exports both.`],
  [/^nodedef>/im, `this is GDF, which is unsupported. ${TO_GRAPHML}; Gephi exports both.`],
  [/^LEDA\.GRAPH/m, `this is a LEDA graph, which is unsupported. ${TO_GRAPHML}.`],
  [/^dl[\s,]+n\s*=/im, `this is UCINET DL, which is unsupported. ${TO_GRAPHML}.`],
  [/^\(tlp\b/m, `this is a Tulip file, which is unsupported. ${TO_GRAPHML}.`],
  [/<graph\b[^>]*xgmml/i, `this is XGMML, which is unsupported. ${TO_GRAPHML}; Cytoscape exports GraphML.`],
  [
    /<BIF\b|<smile\b/i,
    'this is a Bayesian network in XML, which is unsupported. Convert it to BIF or Hugin .net.',
  ],
  [/<mxfile\b|<mxGraphModel\b/, `this is a draw.io diagram, which is unsupported. ${TO_GRAPHML}.`],
  [
    /^(<\?xml[^>]*>\s*)?<(svg|html|!doctype html)[\s>]/i,
    `this is a picture or a web page, not a graph file. ${TO_GRAPHML}.`,
  ],
  [
    /^(flowchart|graph) +(TB|TD|BT|LR|RL) *;?$/m,
    'this is a Mermaid diagram, which is unsupported. Convert it to DOT or an edge list.',
  ],
  [
    /^(NODE_COORD_SECTION|EDGE_WEIGHT_TYPE)/m,
    'this is a TSPLIB instance, which is unsupported. Convert it to an edge list.',
  ],
  [/^33D32945/m, 'this is a SteinLib instance, which is unsupported. Convert it to DIMACS or an edge list.'],
  [
    /^p +w?cnf /im,
    'this is a CNF formula, not a graph. Convert it to its primal graph, as an edge list or PACE .gr.',
  ],
  [/^p +htd /im, 'this is a hypergraph. Convert it to its primal graph, as an edge list or PACE .gr.'],
  [/^s +td +\d/im, 'this is a tree decomposition (.td), not a graph. Open the graph that it belongs to.'],
];

/** Names a format that is known but not read, before a lenient reader can make a wrong graph of it. */
export function refuseForeign({ head, extension }: Source): void {
  const start = head.map((line) => line.text).join('\n');
  const known = FOREIGN.find(([pattern]) => pattern.test(start));
  if (known) throw new InputError(known[1]);
  if (extension === 'metis')
    throw new InputError(
      'this is a METIS graph, which is unsupported. Convert it to PACE .gr or an edge list.',
    );
}
