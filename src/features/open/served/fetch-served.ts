import { SERVED_AT } from '../../../formats/served';

/** Asks the command for one of its files. A redirect is refused, so the answer is from the server of this very page. */
export async function fetchServed(path: string): Promise<Response> {
  const response = await fetch(`${SERVED_AT}/${path}`, { redirect: 'error' });
  if (!response.ok)
    throw new Error((await response.text()) || 'This address is from another run of the command.');
  return response;
}
