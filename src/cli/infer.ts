import { type Evidence, marginalsOf } from '../algorithms/network/junction-tree';
import { repeatsFault } from '../formats/networks/network-builder';
import { type Graph, range } from '../graph/graph';
import { faultOfNetwork } from '../graph/probabilities';
import { totalTableSize } from '../graph/table-size';
import { quoted } from '../graph/words';
import { findCheapDecomposition } from './cheap-decomposition';
import { printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { parseFlags, UsageError } from './usage';

const FLAGS = {
  evidence: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  ...GRAPH_FLAGS,
} as const;

/** Parses VARIABLE=STATE. Both parts may contain an equals sign, so the longest variable name that fits is taken. */
function parseObservation({ names, network }: Graph, text: string): Evidence[number] {
  const [v] = range(names.length)
    .filter((w) => text.startsWith(`${names[w]}=`))
    .sort((a, b) => names[b].length - names[a].length);
  if (v === undefined)
    throw new UsageError(
      text.includes('=')
        ? `--evidence: the network has no variable ${quoted(text.split('=')[0])}.`
        : `--evidence needs VARIABLE=STATE, not ${quoted(text)}.`,
    );
  const states = network?.states[v] ?? [];
  const wanted = text.slice(names[v].length + 1);
  if (!states.includes(wanted))
    throw new UsageError(
      `--evidence: ${names[v]} has no state ${quoted(wanted)}. It has ${states.join(', ')}.`,
    );
  return [v, states.indexOf(wanted)];
}

export async function inferCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (positionals.length !== 1) throw new UsageError('infer takes one FILE, or - for standard input.');
  const { graph, warnings } = await loadGraph(positionals[0], values);
  const fault = faultOfNetwork(graph);
  printWarnings(warnings.filter((warning) => !(fault && repeatsFault(warning, fault))));
  const { names, network } = graph;
  if (!network || fault) throw new Error(fault);
  const evidence = (values.evidence ?? []).map((text) => parseObservation(graph, text));
  const tree = await findCheapDecomposition(
    graph,
    (other) => totalTableSize(graph, other),
    'min-weight',
    'least-tables',
  );
  const marginals = marginalsOf(graph, tree, evidence).map((probabilities, v) =>
    probabilities.map((probability, i) => [network.states[v][i], probability] as const),
  );
  if (values.json)
    console.log(
      JSON.stringify(
        {
          marginals: Object.fromEntries(names.map((name, v) => [name, Object.fromEntries(marginals[v])])),
          warnings,
        },
        null,
        2,
      ),
    );
  else
    for (const [v, name] of names.entries())
      console.log(
        `${name}: ${marginals[v].map(([state, probability]) => `${state} ${probability.toFixed(4)}`).join(', ')}`,
      );
  return 0;
}
