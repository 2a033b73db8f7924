import { FORMATS, isFormat, readGraph, type Reading } from '../formats/read';
import { describeSize } from '../graph/words';
import { loadFile } from './files';
import { numberFlag, UsageError } from './usage';

export const GRAPH_FLAGS = { format: { type: 'string' }, graph: { type: 'string' } } as const;

export function checkFormat(format: string | undefined): void {
  if (format !== undefined && !isFormat(format))
    throw new UsageError(
      `There is no format "${format}". Choose from ${FORMATS.map(({ id }) => id).join(', ')}.`,
    );
}

/** The value of `--graph`, which counts from 1. */
export const graphNumber = (flag = '1', expected = 'a whole number of at least 1'): number =>
  numberFlag('graph', flag, expected, (value) => Number.isInteger(value) && value > 0);

/** Adds warnings that say which `--format` would accept a guess, and which would give another graph. */
export function withFormatAdvice(reading: Reading): Reading {
  const { alternatives = [], guessedAs } = reading;
  const advice = alternatives.map(
    ({ id, description, vertices, edges }) =>
      `To read it as ${description} (${describeSize(vertices, edges)}), use --format ${id}.`,
  );
  if (guessedAs)
    advice.push(
      `The graph was read by a guess, and every result depends on it. To accept this reading, use --format ${guessedAs}.`,
    );
  return { ...reading, warnings: [...reading.warnings, ...advice] };
}

/** Reads the graph that the flags ask for. The warnings also say which flags would give a different graph. */
export async function loadGraph(
  path: string,
  { format, graph }: { format?: string; graph?: string },
  signal?: AbortSignal,
): Promise<Reading> {
  checkFormat(format);
  const index = graphNumber(graph) - 1;
  const reading = withFormatAdvice(
    await loadFile(path, (bytes) => readGraph(bytes, { fileName: path, format, index }), signal),
  );
  const { graphCount = 1 } = reading;
  if (index >= graphCount) throw new UsageError('--graph: the file holds only one graph.');
  if (graphCount === 1 || graph !== undefined) return reading;
  const advice = `The file holds ${graphCount} graphs, and the first was read. Choose another with --graph.`;
  return { ...reading, warnings: [...reading.warnings, advice] };
}
