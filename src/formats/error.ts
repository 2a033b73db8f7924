import { formatCount } from '../graph/words';

/** Input that cannot be used. The message is for the user: it names the cause, and the line if there is one. */
export class InputError extends Error {
  constructor(
    readonly reason: string,
    readonly line?: number,
  ) {
    super(line === undefined ? reason.charAt(0).toUpperCase() + reason.slice(1) : `Line ${line}: ${reason}`);
  }
}

/** An error in a text that is surely of one notation, so that no guess at another should be believed. */
export class SureError extends InputError {}

export class LimitError extends InputError {}

export const overLimit = (what: string, limit: number, unit: string, line?: number): InputError =>
  new LimitError(`${what} the limit of ${formatCount(limit)} ${unit}.`, line);
