import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { LIMITS } from '../../graph/limits';
import { InputError, overLimit } from '../error';

/** Longer links get cut by mail programs and chats. */
export const PRACTICAL_LINK_LENGTH = 8000;
const LINK_VERSION = '1';
/** Deflate expands at most about a thousandfold, so a piece this small cannot overshoot the limit by much. */
const PIECE = 2048;

/** The value of a link's `w` parameter: the version, the length of the data, and the deflated workspace. */
export function packLink(workspace: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(workspace)), true));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${LINK_VERSION}.${data.length}.${data}`;
}

export function unpackLink(value: string): string {
  const [version, length, rest = ''] = value.split('.');
  if (/^\d+$/.test(version) && version !== LINK_VERSION)
    throw new InputError('this link is from a newer Treewidth Lab.');
  if (rest === '' || rest.length < Number(length)) {
    throw new InputError(
      'the link is cut off, as happens in mail and chats. Ask for the whole link, or for the workspace file.',
    );
  }
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const parts: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((part) => {
    size += part.length;
    if (size > LIMITS.bytes) throw overLimit('the link expands to more than', LIMITS.bytes / 2 ** 20, 'MB');
    parts.push(part);
  });
  try {
    // What follows the data is punctuation that the link has picked up from a sentence.
    const bytes = strToU8(
      atob(rest.slice(0, Number(length)).replaceAll('-', '+').replaceAll('_', '/')),
      true,
    );
    for (let at = 0; at < bytes.length; at += PIECE)
      inflate.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    return parts.map((part) => decoder.decode(part, { stream: true })).join('');
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('the link is damaged. Ask for it again, or for the workspace file.');
  }
}
