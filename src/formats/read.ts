import { quoted } from '../graph/words';
import { ANNOUNCED } from './announced';
import type { Parsed } from './builder';
import { decode } from './decode';
import { InputError } from './error';
import { refuseForeign } from './foreign';
import { adjacencyList } from './lists/adjacency-list';
import { edgeList } from './lists/edge-list';
import { matrix } from './lists/matrix';
import { headOf, type Reader, type Source } from './reader';

/** In the order in which they are asked: formats that announce themselves before those that are guessed. */
export const READERS: readonly Reader[] = [...ANNOUNCED, matrix, adjacencyList, edgeList];

export interface Reading extends Parsed {
  /** The name of the format. */
  readonly format: string;
}

export interface ReadOptions {
  readonly fileName?: string;
  /** The id of a reader, to use in place of detection. */
  readonly format?: string;
  /** Which graph to read, from 0, if there are several. */
  readonly index?: number;
}

/** Text copied from a chat or from notes comes in a Markdown fence. Its lines stay, so that the numbers hold. */
const withoutFence = (text: string) =>
  /^\s*```/.test(text) ? text.replace(/^[ \t]*```[\w-]*[ \t]*$/gm, '') : text;

/** Reads a graph in any known format. Throws an `InputError` for all that it cannot read. */
export function readGraph(
  input: Uint8Array | string,
  { fileName = '', format, index }: ReadOptions = {},
): Reading {
  const text = withoutFence(decode(input));
  const head = headOf(text);
  if (head.length === 0) throw new InputError(`the ${fileName ? 'file' : 'text'} is empty.`);
  const source: Source = { text, head, index, extension: /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '' };

  if (format === undefined) refuseForeign(source);
  const reader = READERS.find((candidate) =>
    format === undefined ? candidate.recognises(source) : candidate.id === format,
  );
  if (!reader) {
    const { text: first, number } = head[0];
    throw new InputError(
      `no graph was recognised. Line ${number} reads ${quoted(first)}; an edge list has two names to a line, such as "a b".`,
    );
  }
  return { ...reader.read(source), format: reader.name };
}
