import { FORMATS, isFormat, type Reading, readGraph } from '../formats/read';
import { describeSize } from '../graph/words';
import { load } from './files';
import { numberFlag, UsageError } from './usage';

export const GRAPH_FLAGS = { format: { type: 'string' }, graph: { type: 'string' } } as const;

/** Reads the graph that the flags ask for. Its warnings also say which flags would give another. */
export async function loadGraph(
  path: string,
  { format, graph }: { format?: string; graph?: string },
): Promise<Reading> {
  if (format !== undefined && !isFormat(format))
    throw new UsageError(
      `There is no format "${format}". Choose from ${FORMATS.map(({ id }) => id).join(', ')}.`,
    );
  const index =
    numberFlag('graph', graph ?? '1', 'a number from 1 up', (value) => Number.isInteger(value) && value > 0) -
    1;
  const reading = await load(path, (bytes) => readGraph(bytes, { fileName: path, format, index }));
  const { graphCount = 1, alternatives = [], guessedAs } = reading;
  if (index >= graphCount) throw new UsageError('--graph: the file holds only one graph.');
  const choices = alternatives.map(
    ({ id, description, vertices, edges }) =>
      `To read it as ${description} (${describeSize(vertices, edges)}), use --format ${id}.`,
  );
  if (guessedAs)
    choices.push(
      `The graph was read by a guess, and every result depends on it. To accept this reading, use --format ${guessedAs}.`,
    );
  if (graphCount > 1 && graph === undefined)
    choices.push(`The file holds ${graphCount} graphs, and the first was read. Choose another with --graph.`);
  return { ...reading, warnings: [...reading.warnings, ...choices] };
}
