import { edgeCount, vertexCount } from '../../graph/graph';
import type { Parsed } from '../builder';
import { InputError } from '../error';
import { lineCounter } from '../lines';
import { headOf, type Source } from '../reader';
import { attemptsFor } from './attempts';
import { type Candidate, type ChosenReading, weigh, winnerOf } from './choose';
import { formatOf, type Way, WAYS } from './formats';
import { refusalOf, refuseLgl, refuseMessage, refuseSummary } from './refusal';

/** Another graph that the same text can be read as. */
export interface Alternative {
  /** The value of the option `format` that gives it. */
  readonly id: string;
  readonly description: string;
  readonly vertices: number;
  readonly edges: number;
}

export interface Guess extends Parsed {
  readonly way: Way;
  /** The check of its own that the reading passed, as in "the counts match". */
  readonly check?: string;
  /** Present if the reading rests on an assumption, which the warnings state. It may be empty. */
  readonly alternatives?: readonly Alternative[];
}

/** Past this length, a text is read only until one reading is sure. */
export const LONG = 2 ** 18;
const MOST_ALTERNATIVES = 4;
const MOST_BLOCKS_CHECKED = 20;

function verdictOn(source: Source, format?: string): ChosenReading {
  const isAsked = (way: Way) => format === undefined || format === way || format === formatOf(way);
  function* attempts() {
    for (const attempt of attemptsFor(source)) if (attempt.isStandIn || isAsked(attempt.way)) yield attempt;
  }
  return weigh(attempts(), { long: source.text.length > LONG, asked: format !== undefined });
}

/** Reads a text that does not say what it is, in the way that accounts for it best, or in the `format` asked for. */
export function guess(source: Source, format?: string): Guess {
  if (format === undefined) {
    refuseMessage(source);
    refuseSummary(source);
    refuseLgl(source);
  }
  const verdict = verdictOn(source, format);
  const winner = format === undefined ? winnerOf(verdict) : verdict.candidates.at(0);
  const isSure = winner?.standing === 'checked' || winner?.standing === 'plain';
  const several = isSure ? undefined : readBlocks(source, format);
  if (several) return several;
  if (!winner) {
    const failure =
      verdict.failures.find(({ isClaimed }) => isClaimed) ??
      verdict.failures.findLast(({ way }) => /plain|named/.test(way)) ??
      verdict.failures.at(-1);
    throw format === undefined
      ? refusalOf(source, verdict)
      : (failure?.error ?? new InputError('the text cannot be read in this format.'));
  }

  const others = verdict.candidates.filter((other) => other !== winner && other.way !== winner.way);
  const rival = winner.isClaimed
    ? undefined
    : others.find(({ standing }) => standing === winner.standing && standing !== 'doubtful');
  const { parsed, way, check, isGuess } = winner;
  const warnings =
    rival && !isGuess
      ? [...parsed.warnings, `The text was read as ${WAYS[way]}. It could also be ${WAYS[rival.way]}.`]
      : parsed.warnings;
  // What the user has asked for is no guess.
  const isOpen = (isGuess || rival) && (format === undefined || !Object.hasOwn(WAYS, format));
  const alternatives = isOpen ? others.slice(0, MOST_ALTERNATIVES).map(alternativeOf) : undefined;
  return { ...parsed, warnings, way, check, alternatives };
}

const alternativeOf = ({ way, parsed: { graph } }: Candidate): Alternative => ({
  id: way,
  description: WAYS[way],
  vertices: vertexCount(graph),
  edges: edgeCount(graph),
});

/** Several graphs with blank lines between them, each of which passes a check by itself. */
function readBlocks(source: Source, format?: string): Guess | undefined {
  const { text, index = 0 } = source;
  const lineOf = lineCounter(text);
  const blocks: { start: number; end: number; line: number }[] = [];
  let start = 0;
  for (const gap of `${text}\n\n`.matchAll(/(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]\s*/g)) {
    if (gap.index > start) blocks.push({ start, end: gap.index, line: lineOf(start) });
    start = gap.index + gap[0].length;
    if (blocks.length === 2 && !read(0)) return undefined;
  }

  function read(at: number): Candidate | undefined {
    const block = '\n'.repeat(blocks[at].line - 1) + text.slice(blocks[at].start, blocks[at].end);
    const winner = winnerOf(verdictOn({ ...source, text: block, head: headOf(block), index: 0 }, format));
    return winner?.standing === 'checked' && edgeCount(winner.parsed.graph) > 0 ? winner : undefined;
  }
  const way = blocks.length > 1 ? read(0)?.way : undefined;
  if (!way || blocks.slice(0, MOST_BLOCKS_CHECKED).some((_, at) => at > 0 && read(at)?.way !== way))
    return undefined;
  if (index >= blocks.length)
    throw new InputError(`there is no graph ${index + 1}: the text holds ${blocks.length}.`);
  const chosen = read(index);
  if (!chosen) throw new InputError(`graph ${index + 1} is not written like the first.`, blocks[index].line);
  return { ...chosen.parsed, way, check: chosen.check, graphCount: blocks.length };
}
