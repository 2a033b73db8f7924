import { ANNOUNCED_READERS } from './announced';
import type { ParsedGraph } from './builder';
import { decode } from './decode';
import { InputError } from './error';
import { formatOf, GUESSED_FORMATS, WAYS_TO_READ } from './guess/formats';
import { type Guess, guess, LONG_TEXT_LENGTH } from './guess/guess';
import { headOf, type Source } from './reader';
import { refuseUnsupportedFormat } from './unsupported';

/** Every format that can be asked for. */
export const FORMATS: readonly { readonly id: string; readonly name: string }[] = [
  ...Object.entries(GUESSED_FORMATS).map(([id, name]) => ({ id, name })),
  ...ANNOUNCED_READERS,
];

/** Whether this is a valid value of the option `format`: the id of a format, or of one way to read a format. */
export const isFormat = (id: string): boolean =>
  Object.hasOwn(WAYS_TO_READ, id) || FORMATS.some((format) => format.id === id);

export interface Reading extends ParsedGraph, Pick<Guess, 'check' | 'alternatives'> {
  /** The name of the format. */
  readonly format: string;
  /** Present if the graph was read by a guess: the value of the option `format` that accepts this reading. */
  readonly guessedAs?: string;
  /** The decoded text, if the format was guessed and the text is short enough to keep for reading it in another way. */
  readonly text?: string;
}

export interface ReadOptions {
  readonly fileName?: string;
  /** The id of a format or of an alternative, to use in place of detection. */
  readonly format?: string;
  /** Which graph to read, from 0, if there are several. */
  readonly index?: number;
}

/** Removes the Markdown fence around text copied from a chat. Blank lines replace it, to keep the line numbers. */
const withoutFence = (text: string) =>
  /^\s*```/.test(text) ? text.replace(/^[ \t]*```[\w-]*[ \t]*$/gm, '') : text;

const WEIGHT_OPTION = /(vertex|node)[_ ]?weight/;
const VERTEX_ACCESS =
  /add_?(nodes?|vertex|vertices)(_from)?\(|\b(nodes|vs)\[|set_node_attributes|\bV\(\w+\)\$/;
const WEIGHT_LATER_IN_STATEMENT = /[^\n;]{0,200}?(?<![a-z_])weight/;
/** Code that gives weights to vertices, as in `VertexWeight -> {…}` or `G.add_node(1, weight=3)`. */
const MENTIONS_VERTEX_WEIGHTS = new RegExp(
  `${WEIGHT_OPTION.source}|(${VERTEX_ACCESS.source})${WEIGHT_LATER_IN_STATEMENT.source}`,
  'i',
);
const WEIGHTS_DROPPED =
  'The text seems to give weights to vertices, and they were not read. Weights are read from DIMACS, METIS, GraphML, GML, GEXF, DOT and JSON.';

/** Reads a graph in any known format. Throws an `InputError` for all that it cannot read. */
export function readGraph(
  input: Uint8Array | string,
  { fileName = '', format, index }: ReadOptions = {},
): Reading {
  if (format !== undefined && !isFormat(format)) throw new InputError(`there is no format "${format}".`);
  const text = withoutFence(decode(input));
  const head = headOf(text);
  if (head.length === 0) throw new InputError(`the ${fileName ? 'file' : 'text'} is empty.`);
  const extension = /\.(\w+)$/.exec(fileName.replace(/\.gz$/i, ''))?.[1].toLowerCase() ?? '';
  const source: Source = { text, head, index, extension, isFormatGiven: format !== undefined };

  if (format === undefined) refuseUnsupportedFormat(source);
  const reader = ANNOUNCED_READERS.find((candidate) =>
    format === undefined ? candidate.recognises(source) : candidate.id === format,
  );
  const asGuess = (id: string) => ({
    guessedAs: id,
    text: text.length <= LONG_TEXT_LENGTH ? text : undefined,
  });
  // A graph6 code in quotes is a string in program code, which the guessing readers handle.
  const isQuotedGraph6 = format === 'graph6' && /['"]/.test(head[0].text);
  if (reader && !isQuotedGraph6) {
    const parsed = reader.read(source);
    return {
      ...parsed,
      format: parsed.primalOf ? `${reader.name} of ${parsed.primalOf}` : reader.name,
      ...(parsed.isGuess && format === undefined && { alternatives: [], ...asGuess(reader.id) }),
    };
  }
  const { way, ...reading } = guess(source, format);
  return {
    ...reading,
    ...(MENTIONS_VERTEX_WEIGHTS.test(text) && { warnings: [...reading.warnings, WEIGHTS_DROPPED] }),
    format: FORMATS.find(({ id }) => id === formatOf(way))?.name ?? way,
    ...(reading.alternatives && asGuess(way)),
  };
}
