/** How many lines of output one step keeps, and how long each may be. A terminal has more room than the page. */
export const OUTPUT_LIMITS = {
  page: { lines: 40, characters: 200 },
  terminal: { lines: 10_000, characters: 1000 },
};

/**
 * The JavaScript source that sets up the API inside the sandbox. It is a function of the graph, the seed and the output
 * limits. It returns `graph`, which the user's code sees, and `drain` and `eliminate`, which only the host calls.
 * Users' code relies on this API, so only ever add to it.
 */
export const PRELUDE = `(names, lists, seed, states, limits) => {
  const adjacency = new Map(lists.map((list, v) => [v, new Set(list)]));
  const neighboursOf = (v) => {
    if (typeof v === 'string') throw new TypeError('a vertex is a number, but this is the text ' + JSON.stringify(v));
    if (!adjacency.has(v)) throw new RangeError(String(v) + ' is not a vertex of the current graph');
    return adjacency.get(v);
  };
  const sorted = (items) => [...items].sort((a, b) => a - b);
  const rejectUnknownKeys = new Proxy({}, {
    get(_, key) {
      if (typeof key === 'string' && key !== 'toJSON' && !(key in {})) throw new TypeError('the API has no graph.' + key);
      return {}[key];
    },
  });
  const graph = Object.freeze({
    __proto__: rejectUnknownKeys,
    vertices: () => [...adjacency.keys()],
    neighbours: (v) => sorted(neighboursOf(v)),
    neighbors: (v) => sorted(neighboursOf(v)),
    degree: (v) => neighboursOf(v).size,
    adjacent(v, w) {
      if (neighboursOf(v).has(w)) return true;
      neighboursOf(w); // Throws if w is not a vertex.
      return false;
    },
    fill(v) {
      const members = [...neighboursOf(v)];
      let missing = 0;
      for (const a of members) for (const b of members) if (a < b && !adjacency.get(a).has(b)) missing++;
      return missing;
    },
    name: (v) => names[v],
    states: (v) => states[v],
  });
  let printed = [];
  let skipped = 0;
  const show = (value) => {
    try {
      const plain = value instanceof Set || value instanceof Map ? [...value] : value;
      return typeof plain === 'object' && !(plain instanceof Error) ? JSON.stringify(plain) : String(plain);
    } catch {
      return Object.prototype.toString.call(value);
    }
  };
  const log = (...values) => {
    if (printed.length < limits.lines) printed.push(values.map(show).join(' ').slice(0, limits.characters));
    else skipped++;
  };
  globalThis.console = { log, info: log, debug: log, warn: log, error: log };
  Math.random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    graph,
    drain() {
      const lines = skipped > 0 ? [...printed, '… and ' + skipped + ' more'] : printed;
      printed = [];
      skipped = 0;
      return JSON.stringify(lines);
    },
    eliminate(v) {
      const members = adjacency.get(v);
      adjacency.delete(v);
      for (const a of members) {
        const ofA = adjacency.get(a);
        ofA.delete(v);
        for (const b of members) if (a !== b) ofA.add(b);
      }
      return sorted(members);
    },
  };
}`;

/** The calls that the user's code can make, for the editor's help and completion. */
export const GRAPH_API_HELP: readonly (readonly [call: string, meaning: string])[] = [
  ['graph.neighbours(v)', 'the remaining neighbours of v, fill included'],
  ['graph.degree(v)', 'the number of its remaining neighbours'],
  ['graph.fill(v)', 'the fill edges that eliminating v would add'],
  ['graph.adjacent(v, w)', 'whether an edge or a fill edge joins them'],
  ['graph.vertices()', 'all remaining vertices'],
  ['graph.states(v)', 'its number of states in a network, and else 2'],
  ['graph.name(v)', 'the name of v'],
];

export const TEMPLATES = {
  'Min-degree': `// The vertex with the least score is eliminated next.
function score(v, graph) {
  return graph.degree(v);
}
`,
  'Min-fill': `// The vertex with the least score is eliminated next.
function score(v, graph) {
  const around = graph.neighbours(v);
  let missing = 0;
  for (const a of around) {
    for (const b of around) {
      if (a < b && !graph.adjacent(a, b)) missing++;
    }
  }
  return missing;
}
`,
};

/** The functions that the user's code defines, and `console.log`, for the editor's help and completion. */
export const HOOKS_HELP: typeof GRAPH_API_HELP = [
  ['score(v, graph)', 'returns a number, or an array that is compared in order'],
  ['eliminated(v, graph, neighbours)', 'optional: is called once v has gone'],
  ['console.log(…)', 'shows at the step that printed it'],
];
