/** The 5-cycle a b c d e, or its numbered twin, in every format that is read. */
export const SAMPLES: Record<string, string> = {
  'PACE .gr': 'c a cycle\np tw 5 5\n1 2\n2 3\n3 4\n4 5\n5 1\n',
  DIMACS: 'c a cycle\np edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n',
  'edge list': 'source,target,weight\na,b,1\nb,c,2\nc,d,1\nd,e,3\ne,a,1\n',
  'adjacency list': 'a: b e\nb: a c\nc: b d\nd: c e\ne: d a\n',
  'adjacency matrix': '0 1 0 0 1\n1 0 1 0 0\n0 1 0 1 0\n0 0 1 0 1\n1 0 0 1 0\n',
  graph6: 'Dhc\n',
  'primal graph of a CNF formula': 'c a cycle\np cnf 5 5\n1 -2 0\n2 3 0\n-3\n4 0\n4 5 0\n-5 -1 0\n',
  'primal graph of a query': 'R(a,b), S(b,c),\nT(c,d), U(d,e), W(e,a).\n',
  'primal graph of a product': 'P(a)P(b|a)P(c|b)P(d|c)P(e|d)f(e,a)\n',
  'primal graph of an einsum string': 'a b, b c, c d, d e -> a e\n',
  DOT: 'strict graph G {\n node [shape=box];\n a -- b -- c [color="red"];\n subgraph s { d }\n c -- d -- e -- a\n}\n',
  GML: `graph [\n${'01234'.replace(/./g, (v) => `node [ id ${v} ]\n`)}${'01234'.replace(/./g, (v) => `edge [ source ${v} target ${(+v + 1) % 5} ]\n`)}]\n`,
  GraphML: `<graphml>\n<graph>\n${'01234'.replace(/./g, (v) => `<node id="${v}"/>\n<edge source="${v}" target="${(+v + 1) % 5}"/>\n`)}</graph>\n</graphml>\n`,
  JSON: JSON.stringify(
    {
      nodes: [0, 1, 2, 3, 4].map((id) => ({ id })),
      links: [0, 1, 2, 3, 4].map((v) => ({ source: v, target: (v + 1) % 5 })),
    },
    null,
    1,
  ),
  'Matrix Market': '%%MatrixMarket matrix coordinate pattern symmetric\n5 5 5\n2 1\n3 2\n4 3\n5 4\n5 1\n',
  'UAI model': 'MARKOV\n5\n2 2 2 2 2\n5\n2 0 1\n2 1 2\n2 2 3\n2 3 4\n2 4 0\n',
  // The fifth edge of these two comes from moralisation.
  'Bayesian network (BIF)': `network n {\n}\n${'abcde'.replace(/./g, 'variable $& { type discrete [ 2 ] { y, n }; }\n')}probability ( c | a, b ) { }\nprobability ( d | c ) { }\nprobability ( e | d ) { }\n`,
  'Bayesian network (XMLBIF)': `<BIF VERSION="0.3">\n<NETWORK>\n${'abcde'.replace(/./g, '<VARIABLE><NAME>$&</NAME><OUTCOME>y</OUTCOME><OUTCOME>n</OUTCOME></VARIABLE>\n')}${['cab', 'dc', 'ed'].map((family) => `<DEFINITION><FOR>${family[0]}</FOR>${family.slice(1).replace(/./g, '<GIVEN>$&</GIVEN>')}</DEFINITION>\n`).join('')}</NETWORK>\n</BIF>\n`,
  'Bayesian network (GeNIe)': `<smile version="1.0">\n<nodes>\n${['a', 'b', 'c a b', 'd c', 'e d'].map((family) => `<cpt id="${family[0]}"><state id="y"/><state id="n"/><parents>${family.slice(2)}</parents></cpt>\n`).join('')}</nodes>\n</smile>\n`,
  'Bayesian network (Hugin)': `net\n{\n}\n${'abcde'.replace(/./g, 'node $& { states = ("y" "n"); }\n')}potential ( c | a b ) { }\npotential ( d | c ) { }\npotential ( e | d ) { }\n`,
};
