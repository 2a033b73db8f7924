import { edgeCount, isSameGraph, vertexCount } from '../../graph/graph';
import type { ParsedGraph } from '../builder';
import { InputError, LimitError } from '../error';
import type { Way } from './formats';
import { type Confidence, CONFIDENCE_LEVELS, ReadingBuilder } from './reading-builder';

/** One way to read a text. `read` fills the builder, or else returns a finished graph. */
export interface Attempt {
  readonly way: Way;
  /** Whether the text is read as code. */
  readonly isCode?: boolean;
  /** Whether the attempt only throws the error that came up while the text was split into rows. */
  readonly onlyThrows?: boolean;
  read(reading: ReadingBuilder): ParsedGraph | void;
}

/** A reading that gave a graph. */
export interface CandidateReading {
  readonly way: Way;
  readonly parsed: ParsedGraph;
  readonly confidence: Confidence;
  readonly check?: string;
  readonly isGuess: boolean;
  readonly isFormatCertain: boolean;
  readonly isCode: boolean;
}

/** A reading that threw an error, or that is unlikely. */
export interface FailedReading {
  readonly way: Way;
  readonly error: InputError;
  readonly isCode: boolean;
  readonly isFormatCertain: boolean;
}

export interface RankedReadings {
  /** The readings that give different graphs, the most convincing first. */
  readonly candidates: readonly CandidateReading[];
  /** The errors of the failed readings, and the reasons against the unlikely readings. */
  readonly failures: readonly FailedReading[];
}

const rank = ({ confidence }: CandidateReading) => CONFIDENCE_LEVELS.indexOf(confidence);

/**
 * Runs the attempts, and sorts their readings by confidence. Of equally good readings, the earlier comes first. For
 * a long text, it stops at the first reading that is `checked` or `plain`. If the user asked for a format, readings
 * that were ruled out are kept too.
 */
export function rankReadings(
  attempts: Iterable<Attempt>,
  { isLong, isAsked }: { isLong: boolean; isAsked: boolean },
): RankedReadings {
  const all: CandidateReading[] = [];
  const failures: FailedReading[] = [];
  for (const attempt of attempts) {
    const { way, isCode = false } = attempt;
    const reading = new ReadingBuilder(isLong && !isAsked);
    try {
      const parsed = attempt.read(reading) ?? reading.finish();
      const { confidence, check, isGuess, unlikelyReason, isFormatCertain, graphCount } = reading;
      if (isAsked || !reading.isRuledOut)
        all.push({
          way,
          parsed: { ...parsed, graphCount },
          confidence,
          check,
          isGuess,
          isFormatCertain,
          isCode,
        });
      if (unlikelyReason) failures.push({ way, error: unlikelyReason, isCode, isFormatCertain });
      if (isLong && (confidence === 'checked' || confidence === 'plain')) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isOverLimit = error instanceof LimitError && reading.names.length > 0 && !reading.unlikelyReason;
      failures.push({ way, error, isCode, isFormatCertain: reading.isFormatCertain });
      if (isLong && isOverLimit && all.length === 0) throw error;
    }
  }
  const candidates = all.sort((a, b) => rank(a) - rank(b));
  return {
    candidates: candidates.filter(
      (candidate, i) => !candidates.slice(0, i).some((better) => haveSameGraph(candidate, better)),
    ),
    failures,
  };
}

const haveSameGraph = (
  { parsed: { graph: a } }: CandidateReading,
  { parsed: { graph: b } }: CandidateReading,
) => vertexCount(a) === vertexCount(b) && edgeCount(a) === edgeCount(b) && isSameGraph(a, b);

/**
 * The reading to use, if there is one. A reading that passed no check is rejected if the text is surely in a format
 * whose reading failed. The exception is that one reading of code does not overrule another.
 */
export function winnerOf({ candidates, failures }: RankedReadings): CandidateReading | undefined {
  const best = candidates.at(0);
  if (!best || best.confidence === 'unlikely') return undefined;
  const isOverruled =
    best.confidence !== 'checked' &&
    failures.some(({ isFormatCertain, isCode }) => isFormatCertain && !(isCode && best.isCode));
  return isOverruled ? undefined : best;
}
