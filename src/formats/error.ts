import { formatCount } from '../graph/words';

/** Input that cannot be used. The message is for the user: it names the cause, and the line if there is one. */
export class InputError extends Error {
  constructor(cause: string, line?: number) {
    super(line === undefined ? cause.charAt(0).toUpperCase() + cause.slice(1) : `Line ${line}: ${cause}`);
  }
}

export const overLimit = (what: string, limit: number, unit: string, line?: number): InputError =>
  new InputError(`${what} the limit of ${formatCount(limit)} ${unit}.`, line);
