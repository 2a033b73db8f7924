import { edgeCount, vertexCount } from '../../graph/graph';
import type { ParsedGraph } from '../builder';
import { InputError } from '../error';
import { lineCounter } from '../lines';
import { headOf, type Source } from '../reader';
import { attemptsFor } from './attempts';
import { type CandidateReading, type RankedReadings, rankReadings, winnerOf } from './choose';
import { formatOf, type Way, WAYS_TO_READ } from './formats';
import { refusalOf, refuseErrorMessage, refuseLgl, refuseSummary } from './refusal';

/** Another graph that the same text can be read as. */
export interface Alternative {
  /** The value of the option `format` that gives it. */
  readonly id: string;
  readonly description: string;
  readonly vertices: number;
  readonly edges: number;
}

export interface Guess extends ParsedGraph {
  readonly way: Way;
  /** The check that the reading passed, as in "the counts match". */
  readonly check?: string;
  /** Present if the reading rests on an assumption, which the warnings state. It may be empty. */
  readonly alternatives?: readonly Alternative[];
}

/** For a text longer than this, the attempts stop at the first reading that needs no guess. */
export const LONG_TEXT_LENGTH = 2 ** 18;
const MAX_ALTERNATIVES = 4;
const MAX_BLOCKS_CHECKED = 20;

function rankedReadingsOf(source: Source, format?: string): RankedReadings {
  const matchesFormat = (way: Way) => format === undefined || format === way || format === formatOf(way);
  function* attempts() {
    for (const attempt of attemptsFor(source))
      if (attempt.onlyThrows || matchesFormat(attempt.way)) yield attempt;
  }
  return rankReadings(attempts(), {
    isLong: source.text.length > LONG_TEXT_LENGTH,
    isAsked: format !== undefined,
  });
}

/** Reads a text that does not name its format, in the most convincing way, or in the `format` that was asked for. */
export function guess(source: Source, format?: string): Guess {
  if (format === undefined) {
    refuseErrorMessage(source);
    refuseSummary(source);
    refuseLgl(source);
  }
  const ranked = rankedReadingsOf(source, format);
  const winner = format === undefined ? winnerOf(ranked) : ranked.candidates.at(0);
  const isSure = winner?.confidence === 'checked' || winner?.confidence === 'plain';
  const fromBlocks = isSure ? undefined : readBlocks(source, format);
  if (fromBlocks) return fromBlocks;
  if (!winner) {
    const failure =
      ranked.failures.find(({ isFormatCertain }) => isFormatCertain) ??
      ranked.failures.findLast(({ way }) => /plain|named/.test(way)) ??
      ranked.failures.at(-1);
    throw format === undefined
      ? refusalOf(source, ranked)
      : (failure?.error ?? new InputError('the text cannot be read in this format.'));
  }

  const others = ranked.candidates.filter((other) => other !== winner && other.way !== winner.way);
  const rival = winner.isFormatCertain
    ? undefined
    : others.find(({ confidence }) => confidence === winner.confidence && confidence !== 'unlikely');
  const { parsed, way, check, isGuess } = winner;
  const warnings =
    rival && !isGuess
      ? [
          ...parsed.warnings,
          `The text was read as ${WAYS_TO_READ[way]}. It could also be ${WAYS_TO_READ[rival.way]}.`,
        ]
      : parsed.warnings;
  // If the user asked for one exact way, the result is not a guess.
  const offersAlternatives =
    (isGuess || rival) && (format === undefined || !Object.hasOwn(WAYS_TO_READ, format));
  const alternatives = offersAlternatives ? others.slice(0, MAX_ALTERNATIVES).map(alternativeOf) : undefined;
  return { ...parsed, warnings, way, check, alternatives };
}

const alternativeOf = ({ way, parsed: { graph } }: CandidateReading): Alternative => ({
  id: way,
  description: WAYS_TO_READ[way],
  vertices: vertexCount(graph),
  edges: edgeCount(graph),
});

/** Reads a text as several graphs with blank lines between them, if the blocks each pass a check in the same way. */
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

  function read(at: number): CandidateReading | undefined {
    // The line feeds in front keep the line numbers of the whole text.
    const block = '\n'.repeat(blocks[at].line - 1) + text.slice(blocks[at].start, blocks[at].end);
    const winner = winnerOf(
      rankedReadingsOf({ ...source, text: block, head: headOf(block), index: 0 }, format),
    );
    return winner?.confidence === 'checked' && edgeCount(winner.parsed.graph) > 0 ? winner : undefined;
  }
  const way = blocks.length > 1 ? read(0)?.way : undefined;
  if (!way || blocks.slice(0, MAX_BLOCKS_CHECKED).some((_, at) => at > 0 && read(at)?.way !== way))
    return undefined;
  if (index >= blocks.length)
    throw new InputError(`there is no graph ${index + 1}: the text holds ${blocks.length}.`);
  const chosen = read(index);
  if (!chosen) throw new InputError(`graph ${index + 1} is not written like the first.`, blocks[index].line);
  return { ...chosen.parsed, way, check: chosen.check, graphCount: blocks.length };
}
