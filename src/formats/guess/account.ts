import { GraphBuilder } from '../builder';
import { InputError } from '../error';

/** How far a reading can be believed, the best first. */
export const STANDINGS = ['checked', 'plain', 'guessed', 'doubtful'] as const;
export type Standing = (typeof STANDINGS)[number];

/**
 * The graph of one reading of a text, with all that speaks for and against that reading. A text that cannot be
 * read so at all throws an `InputError`.
 */
export class Account extends GraphBuilder {
  /** The check that the reading has passed, as in "the counts match". */
  check?: string;
  objection?: InputError;
  isGuess = false;
  isClaimed = false;
  isRuledOut = false;
  graphCount?: number;

  /** A `stopsAtFirstDoubt` account gives up at the first doubt, since a long text is not worth reading on. */
  constructor(private readonly stopsAtFirstDoubt: boolean) {
    super();
  }

  get standing(): Standing {
    return this.objection ? 'doubtful' : this.check ? 'checked' : this.isGuess ? 'guessed' : 'plain';
  }

  /** The text has passed a check that it would hardly pass by chance. */
  confirm(check: string): void {
    this.check ??= check;
  }

  /** The text is of this format, so if reading it fails, that is the error, and no guess may stand in. */
  claim(): void {
    this.isClaimed = true;
  }

  /** The reading rests on an assumption, which the user is told. */
  guess(note: string): void {
    this.isGuess = true;
    this.warn(note);
  }

  /** The text can be read so, but not convincingly: only if the user asks for it. */
  doubt(cause: string, line?: number): void {
    this.objection ??= new InputError(cause, line);
    if (this.stopsAtFirstDoubt) throw this.objection;
  }

  /** A doubt so strong that the reading is not even offered. */
  ruleOut(cause: string, line?: number): void {
    this.isRuledOut = true;
    this.doubt(cause, line);
  }

  /** Passes over a line that is surely no data, and warns of it. */
  skipSurely(line: number, text: string, reason: string): void {
    super.skip(line, text, reason);
  }

  override skip(line: number, text: string, reason?: string): void {
    this.isGuess = true;
    super.skip(line, text, reason);
  }
}
