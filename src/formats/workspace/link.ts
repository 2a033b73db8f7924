import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { decompress } from '../decompress';
import { InputError } from '../error';

/** Longer links get cut by mail programs and chats. */
export const PRACTICAL_LINK_LENGTH = 8000;
const LINK_VERSION = '1';

/** The value of a link's `w` parameter: the version, the length of the data, and the deflated workspace. */
export function packLink(workspace: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(workspace)), true));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${LINK_VERSION}.${data.length}.${data}`;
}

export function unpackLink(value: string): string {
  const [version, length, rest = ''] = value.split('.');
  if (/^\d+$/.test(version) && version !== LINK_VERSION)
    throw new InputError('this link is from a newer Treewidth Lab. Update the app to open it.');
  if (rest === '' || rest.length < Number(length)) {
    throw new InputError(
      'the link is cut off. Email and chat programs sometimes shorten long links. Ask for the whole link, or for the workspace file.',
    );
  }
  try {
    // Anything after `length` characters is ignored: it is punctuation from the sentence around the link.
    const bytes = strToU8(
      atob(rest.slice(0, Number(length)).replaceAll('-', '+').replaceAll('_', '/')),
      true,
    );
    return new TextDecoder('utf-8', { fatal: true }).decode(
      decompress(bytes, 'link', (emit) => new Inflate(emit)),
    );
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('the link is damaged. Ask for it again, or for the workspace file.');
  }
}
