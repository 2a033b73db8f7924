import { GraphBuilder } from '../builder';
import { InputError } from '../error';

/**
 * How much a reading can be trusted, from most to least:
 * - `checked`: the text passed a check that it would hardly pass by chance, such as matching counts.
 * - `plain`: nothing had to be assumed, but there was nothing to check.
 * - `guessed`: something was assumed, and a warning says what.
 * - `unlikely`: something speaks against the reading. It is used only if the user asks for it.
 */
export const CONFIDENCE_LEVELS = ['checked', 'plain', 'guessed', 'unlikely'] as const;
export type Confidence = (typeof CONFIDENCE_LEVELS)[number];

/**
 * A reading is one way to understand a text as a graph. This class builds the graph of one reading, and collects
 * the evidence for and against it. If the text cannot be read in that way at all, the reader throws an
 * `InputError`.
 */
export class ReadingBuilder extends GraphBuilder {
  /** The check that the reading has passed, as in "the counts match". */
  check?: string;
  /** The first reason why the reading is unlikely. The user sees this error if no reading is better. */
  unlikelyReason?: InputError;
  isGuess = false;
  isFormatCertain = false;
  isRuledOut = false;
  /** How many graphs the text holds, if it can hold several. */
  graphCount?: number;

  /** With `throwsIfUnlikely`, reading stops as soon as it is unlikely. That saves time on a long text. */
  constructor(private readonly throwsIfUnlikely: boolean) {
    super();
  }

  get confidence(): Confidence {
    if (this.unlikelyReason) return 'unlikely';
    if (this.check) return 'checked';
    return this.isGuess ? 'guessed' : 'plain';
  }

  /** The text has passed a check that it would hardly pass by chance. */
  markChecked(check: string): void {
    this.check ??= check;
  }

  /**
   * The text is surely in this format. If the reading fails, its error is shown, and no unchecked reading replaces
   * it.
   */
  markFormatCertain(): void {
    this.isFormatCertain = true;
  }

  /** The reading rests on an assumption. `note` states it, as a warning for the user. */
  guess(note: string): void {
    this.isGuess = true;
    this.warn(note);
  }

  /**
   * The text can be read in this way, but probably means something else. The reading may be offered as an
   * alternative.
   */
  markUnlikely(cause: string, line?: number): void {
    this.unlikelyReason ??= new InputError(cause, line);
    if (this.throwsIfUnlikely) throw this.unlikelyReason;
  }

  /** The reading is so unlikely that it is not offered as an alternative. The user can still ask for its format. */
  ruleOut(cause: string, line?: number): void {
    this.isRuledOut = true;
    this.markUnlikely(cause, line);
  }

  /** Skips a line that is surely not data, with a warning. Unlike `skip`, this does not make the reading a guess. */
  skipWithoutGuess(line: number, text: string, reason: string): void {
    super.skip(line, text, reason);
  }

  override skip(line: number, text: string, reason?: string): void {
    this.isGuess = true;
    super.skip(line, text, reason);
  }
}
