import { decode } from '../formats/decode';
import { readGr, readTd } from '../formats/pace';
import { widthOf } from '../graph/decomposition';
import { edgeCount, vertexCount } from '../graph/graph';
import { describeFault, validate } from '../graph/validate';
import { counted, describeSize } from '../graph/words';
import { load, printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { parse, UsageError } from './usage';

export async function validateCommand(args: string[]): Promise<number> {
  const { values, positionals } = parse(args, {
    ...GRAPH_FLAGS,
    strict: { type: 'boolean', default: false },
  });
  if (positionals.length < 1 || positionals.length > 2)
    throw new UsageError('validate takes GRAPH, and maybe TD.');
  const [graphPath, tdPath] = positionals;
  if (graphPath === '-' && tdPath === '-')
    throw new UsageError('Only one of the files can be standard input.');

  const { graph, warnings } = values.strict
    ? await load(graphPath, (bytes) => readGr(decode(bytes), true))
    : await loadGraph(graphPath, values);
  printWarnings(warnings);
  if (positionals.length === 1) {
    console.log(`valid graph: ${describeSize(vertexCount(graph), edgeCount(graph))}`);
    return 0;
  }

  const read = await load(tdPath, (bytes) => readTd(decode(bytes), graph, values.strict));
  printWarnings(read.warnings);
  const faults = validate(graph, read.decomposition);
  for (const fault of faults) console.error(`invalid: ${describeFault(graph, fault)}`);
  if (faults.length > 0) return 1;
  const { decomposition } = read;
  console.log(
    `valid tree decomposition: width ${widthOf(decomposition)}, ${counted(decomposition.bags.length, 'bag')}`,
  );
  return 0;
}
