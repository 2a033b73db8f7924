// The exports that are the same in Node and in browsers.
import { readGraph as read } from '../formats/read';
import { kindOf, optionsOf } from './arguments';
import { toPublicGraph } from './graphs';
import type * as Api from './api';

export { validate } from './validate';

export const readGraph: typeof Api.readGraph = (input, given) => {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new TypeError(
      `readGraph needs the content of a file as a string or a Uint8Array, not ${kindOf(input)}.`,
    );
  const options = optionsOf('readGraph', given, ['format', 'fileName', 'index']);
  if (options.fileName !== undefined && typeof options.fileName !== 'string')
    throw new TypeError(`fileName needs a string, not ${kindOf(options.fileName)}.`);
  return toPublicGraph(read(input, options));
};
