import { formatCount } from '../graph/words';

/** Input that cannot be used. The message is for the user: it names the cause, and the line if that is known. */
export class InputError extends Error {
  constructor(
    readonly reason: string,
    readonly line?: number,
  ) {
    super(line === undefined ? reason.charAt(0).toUpperCase() + reason.slice(1) : `Line ${line}: ${reason}`);
  }
}

/** An error in a text whose notation is certain. The user sees this error, and no other notation is guessed. */
export class DefiniteInputError extends InputError {}

/** The input is past one of the limits on size. */
export class LimitError extends InputError {}

export const limitError = (what: string, limit: number, unit: string, line?: number): InputError =>
  new LimitError(`${what} the limit of ${formatCount(limit)} ${unit}.`, line);
