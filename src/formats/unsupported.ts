import { dot } from './dot';
import { InputError } from './error';
import { openingOf } from './opening';
import type { Source } from './reader';
import { hasElement, isXml, rootOf } from './xml';

type FormatTest = (opening: string, source: Source) => boolean;

/** A test that needs all of the patterns to match. One keyword is often not enough, since it may be a vertex's name. */
const matchesAll =
  (...patterns: RegExp[]): FormatTest =>
  (opening) =>
    patterns.every((pattern) => pattern.test(opening));

const anyOf =
  (...tests: FormatTest[]): FormatTest =>
  (opening, source) =>
    tests.some((test) => test(opening, source));

/** Tests the root element. `<svg>` alone may be a name in a table, so the text must also look like markup. */
const rootIs =
  (names: RegExp): FormatTest =>
  (opening, source) =>
    names.test(rootOf(source)) && (isXml(source) || /^<[^<>]*(>\s*(<|$)|xmlns|lang=)/.test(opening));

const unsupported = (what: string, instead = 'GraphML or an edge list') =>
  `this is ${what}, which is unsupported. Convert it to ${instead}.`;

const TO_PRIMAL = 'Convert it to its primal graph, as an edge list or PACE .gr.';
const NETWORK_FORMATS = 'BIF, XMLBIF, GeNIe .xdsl or Hugin .net';

/** Known formats that cannot be read, each with its error message. The first test that passes decides. */
const UNSUPPORTED_FORMATS: readonly [test: FormatTest, message: string][] = [
  [
    matchesAll(/^version https:\/\/(git-lfs|hawser)\./),
    'this is a Git LFS pointer, not the file itself. Fetch the file with "git lfs pull", or download the raw file.',
  ],
  [
    anyOf(rootIs(/^(html|head|body)$/), matchesAll(/^<!doctype html/i)),
    'this is a web page (HTML), not a graph file. If it shows a file, use its "Raw" or "Download" link to get the file itself.',
  ],
  [rootIs(/^svg$/), 'this is a picture (SVG), not a graph file. Paste the edges as text, or draw the graph.'],
  [
    rootIs(/^(analysisnotebook|probmodelxml)$/),
    unsupported('a Bayesian network in MSBNx or ProbModelXML', NETWORK_FORMATS),
  ],
  [rootIs(/^(mxfile|mxgraphmodel)$/), unsupported('a draw.io diagram')],
  [rootIs(/^gxl$/), unsupported('GXL')],
  [
    (opening, source) =>
      rootOf(source) === 'graph' && /xgmml/i.test(opening) && !hasElement(source, 'graphml'),
    unsupported('XGMML', 'GraphML, which Cytoscape exports'),
  ],
  [matchesAll(/^(node|edge)def>/im), unsupported('GDF', 'GraphML or GEXF, which Gephi exports')],
  [matchesAll(/^LEDA\.GRAPH/m), unsupported('a LEDA graph')],
  [
    anyOf(
      matchesAll(/^dl[\s,;:]+(n[rcm]?|format)\s*=/im),
      matchesAll(/^dl[\s,]+n[rcm]?[\s,]+\d+[\s,]+(n[rcm][\s,=]+\d|format\b|(row |col\w* )?labels\b)/im),
      matchesAll(/^dl[\s,]/im, /(^|\s)data\s*:$/im, /\b(n[rcm]?[\s,=]+\d|labels\b)/i),
      matchesAll(
        /\bformat\s*=\s*((edge|node)list[12]|fullmatrix|(upper|lower)half)\b/i,
        /^(data|labels)\b/im,
      ),
    ),
    unsupported('UCINET DL', 'Pajek or an edge list'),
  ],
  [
    matchesAll(/^\*(node|tie) (data|properties)$/im),
    unsupported('a NetDraw VNA file', 'Pajek or an edge list'),
  ],
  [matchesAll(/^\(tlp\b/m), unsupported('a Tulip file')],
  [
    anyOf(
      matchesAll(/^33D32945\s+STP/im),
      matchesAll(
        /^section\s+(graph|comments?|terminals)$/im,
        /^((nodes|terminals)\s+\d+$|(name|creator|remark)\s+"|end$)/im,
      ),
      matchesAll(/^nodes\s+\d+\n(edges|arcs)\s+\d+\n[ea]\s+\d+\s+\d/im),
    ),
    unsupported('a SteinLib instance', 'DIMACS or an edge list'),
  ],
  [
    matchesAll(
      /^((NODE_COORD|EDGE_DATA|EDGE_WEIGHT)_(SECTION|TYPE|FORMAT)\b|TYPE\s*:\s*(A?TSP|HCP|CVRP|SOP|TOUR)$)/m,
    ),
    unsupported('a TSPLIB instance', 'an edge list'),
  ],
  [
    anyOf(
      (opening, source) =>
        matchesAll(/^(flowchart|graph)([ \t]+(TB|TD|BT|LR|RL)\b|\n\w.*--[->])/m, /--|==|-\.|~~~/)(
          opening,
          source,
        ) && !dot.recognises(source),
      matchesAll(/^flowchart[ \t]+(TB|TD|BT|LR|RL);?(\n.*[[({]|$)/),
      matchesAll(/^((sequence|class|state|er)Diagram(-v2)?|mindmap)\n/, /--|->|[{(]/),
    ),
    unsupported('a Mermaid diagram', 'DOT or an edge list'),
  ],
  [matchesAll(/^@start(uml|mindmap)\b/m), unsupported('a PlantUML diagram', 'DOT or an edge list')],
  [
    matchesAll(
      /\\begin\{tikzpicture\}|^\\(tikz|graph|draw|node|path|Vertex|Edges?)\s*[[({\\]/m,
      /^[^<]/,
      /^(\\|\$)/m,
    ),
    unsupported('a TikZ picture', 'an edge list'),
  ],
  [matchesAll(/^bnet\s+\w+\s*\{(?!['}])/m), unsupported('a Netica network', NETWORK_FORMATS)],
  [matchesAll(/^(dag|pdag|mag|pag)\s*\{(?!['}])/), unsupported('a DAGitty model', 'DOT or an edge list')],
  [
    matchesAll(/^p[ \t]+([gxp]cnf\+?|w?cnf\+|knf)[ \t]+\d+[ \t]+\d/im),
    `this extension of CNF is unsupported. ${TO_PRIMAL}`,
  ],
  [matchesAll(/^p[ \t]+(htd|hs|hg|hyper\w*)[ \t]+\d+[ \t]+\d/im), `this is a hypergraph. ${TO_PRIMAL}`],
  [
    matchesAll(/^NAME\b.*\n(OBJSENSE\s+\w+\n)?ROWS\n/),
    `this is a linear program (MPS), not a graph. ${TO_PRIMAL}`,
  ],
  [
    matchesAll(/^s[ \t]+h?td[ \t]+\d+[ \t]+\d/im),
    'this is a tree decomposition (.td), not a graph. Open the graph that it belongs to.',
  ],
  [
    matchesAll(/^p[ \t]+aux[ \t]+sp[ \t]/im),
    'this is an auxiliary DIMACS file. Open the .gr file that it belongs to.',
  ],
  [
    matchesAll(/^[RPCI][SUHZR][AE]\s+\d+\s+\d+\s+\d.*\n\(\d+I\d+\)/im),
    unsupported('a Harwell-Boeing matrix', 'Matrix Market'),
  ],
  [matchesAll(/^<NUMBER OF (ZONES|NODES)>/m), unsupported('a TNTP road network', 'an edge list')],
  [matchesAll(/^\d[\d .]{5,40}V[23]000$/m), unsupported('a molfile', 'an edge list of its bonds')],
  [
    (_, { extension }) => /^smi(les)?$/.test(extension),
    unsupported('a molecule in SMILES', 'an edge list of its bonds'),
  ],
  [
    matchesAll(/^(LCF ?)?\[[-−\d, ]+\] ?(\^ ?\{?\d+\}?|[⁰¹²³⁴-⁹]+)$/),
    unsupported('LCF notation', 'an edge list'),
  ],
  [matchesAll(/^(@prefix|PREFIX)\s+[\w-]*:\s*</m), unsupported('RDF')],
  [matchesAll(/^(CREATE|MERGE|MATCH)\s*\(\w*\s*[:{]/m), unsupported('a Cypher query')],
  [matchesAll(/^(--- )?(&\w+ )?!!python\/object/), unsupported('a Python object in YAML')],
  [
    matchesAll(/^\{\s*"cells"\s*:\s*\[\s*\{/, /"cell_type"\s*:/),
    'this is a Jupyter notebook. Paste the cell or the output that holds the graph.',
  ],
];

/** Throws for a known but unsupported format, before a lenient reader can turn the text into a wrong graph. */
export function refuseUnsupportedFormat(source: Source): void {
  const opening = openingOf(source);
  const known = UNSUPPORTED_FORMATS.find(([test]) => test(opening, source));
  if (known) throw new InputError(known[1]);
}
