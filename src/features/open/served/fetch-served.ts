import { SERVED_PATH } from '../../../formats/served';

/**
 * Fetches a file from the server that `treewidth-lab open` runs. Redirects are refused, so the response always comes
 * from the same server as this page.
 */
export async function fetchServed(path: string): Promise<Response> {
  const response = await fetch(`${SERVED_PATH}/${path}`, { redirect: 'error' });
  if (!response.ok)
    throw new Error((await response.text()) || 'This address is from another run of the command.');
  return response;
}
