import { IF_GUESS } from '../algorithms/bounds';
import { eliminate } from '../algorithms/elimination/eliminate';
import { decode } from '../formats/decode';
import { readGr, readTd } from '../formats/pace';
import type { Reading } from '../formats/read';
import { readResult, type ReadResult } from '../formats/results/result';
import { widthOf } from '../graph/decomposition';
import { edgeCount, vertexCount } from '../graph/graph';
import { JOINED_BAGS_NOTE } from '../graph/join-bags';
import { describeFault, validate } from '../graph/validate';
import { describeSize, pluralise } from '../graph/words';
import { loadFile, printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { parseFlags, UsageError } from './usage';

export async function validateCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    ...GRAPH_FLAGS,
    strict: { type: 'boolean', default: false },
  });
  if (positionals.length < 1 || positionals.length > 2)
    throw new UsageError('validate takes a GRAPH file and, optionally, a RESULT file.');
  const [graphPath, tdPath] = positionals;
  if (graphPath === '-' && tdPath === '-')
    throw new UsageError('Only one of the files can be standard input.');

  const { graph, warnings, guessedAs }: Omit<Reading, 'format'> = values.strict
    ? await loadFile(graphPath, (bytes) => readGr(decode(bytes), true))
    : await loadGraph(graphPath, values);
  printWarnings(warnings);
  const caveat = guessedAs ? `, ${IF_GUESS}` : '';
  if (positionals.length === 1) {
    console.log(`valid graph: ${describeSize(vertexCount(graph), edgeCount(graph))}${caveat}`);
    return 0;
  }

  const read = await loadFile(tdPath, (bytes): ReadResult =>
    values.strict ? readTd(decode(bytes), graph, true) : readResult(decode(bytes), graph),
  );
  const decomposition = read.decomposition ?? eliminate(graph, Int32Array.from(read.ordering ?? []));
  printWarnings(read.warnings);
  const faults = validate(graph, decomposition);
  const bags = values.strict || read.isNumbered ? undefined : decomposition.bags;
  for (const fault of faults) console.error(`invalid: ${describeFault(graph, fault, bags)}`);
  if (read.other) console.error(`With the vertices ${read.other.numbering}, it would be valid.`);
  if (faults.length > 0) {
    if (read.isJoined) console.error(JOINED_BAGS_NOTE);
    return 1;
  }
  const joined = read.isJoined ? `. ${JOINED_BAGS_NOTE}` : '';
  console.log(
    `valid tree decomposition: width ${widthOf(decomposition)}, ${pluralise(decomposition.bags.length, 'bag')}${caveat}${joined}`,
  );
  return 0;
}
