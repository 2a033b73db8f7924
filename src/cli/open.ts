import { randomBytes } from 'node:crypto';
import { stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { decode } from '../formats/decode';
import { NAMED_BY_USER_HEADER, SERVED_PATH, type ServedListing } from '../formats/served';
import { messageOf } from '../graph/words';
import { loadFile } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { PORT_FLAG, serveApp } from './serve';
import { parseFlags, UsageError } from './usage';

const FLAGS = {
  ...PORT_FLAG,
  format: GRAPH_FLAGS.format,
  heuristic: { type: 'string', multiple: true },
  watch: { type: 'boolean', default: false },
} as const;

/**
 * Whether a request is a GET that does not come from another site's page. The host is checked against DNS rebinding: if
 * another site's name resolved to this computer, the browser would treat that site's pages as same-origin.
 */
function isFromOwnPage({
  headers: { host = '', origin, 'sec-fetch-site': site },
  method,
  socket,
}: IncomingMessage): boolean {
  const isOurHost = ['127.0.0.1', 'localhost'].some((name) => host === `${name}:${socket.localPort}`);
  const isOurOrigin = origin === undefined || origin === `http://${host}`;
  const isSameOriginFetch = site === undefined || site === 'same-origin';
  return method === 'GET' && isOurHost && isOurOrigin && isSameOriginFetch;
}

/** A file's name, and a stamp that changes when the file does. The stamp is undefined if the file is missing. */
const describeFile = async (path: string) => ({
  name: basename(path),
  stamp: await stat(path).then(
    ({ mtimeMs, size, ino }) => `${mtimeMs} ${size} ${ino}`,
    () => undefined,
  ),
});

export async function openCommand(args: string[], appFolder: string): Promise<number> {
  const { values, positionals: paths } = parseFlags(args, FLAGS);
  if (paths.length < 1 || paths.length > 2 || paths.includes('-'))
    throw new UsageError('open takes a GRAPH file and, optionally, a RESULT file.');
  const [heuristic, ...others] = values.heuristic ?? [];
  if (heuristic === '-' || others.length > 0) throw new UsageError('--heuristic: open takes one file.');
  await loadGraph(paths[0], values);
  if (heuristic !== undefined) await loadFile(heuristic, decode);
  // With --watch, the result file may be missing, because the solver may not have written it yet.
  if (paths[1] && !values.watch) await loadFile(paths[1], () => {});
  // The files are served under a random path, which only the printed address reveals.
  const key = randomBytes(16).toString('hex');

  const listing = async (): Promise<ServedListing> => ({
    isWatched: values.watch,
    format: values.format,
    files: await Promise.all(paths.map(describeFile)),
    heuristic: heuristic === undefined ? undefined : await describeFile(heuristic),
  });
  const root = `/${SERVED_PATH}/${key}`;
  const bodies = new Map<string | undefined, () => Promise<string | Uint8Array>>();
  bodies.set(root, async () => JSON.stringify(await listing()));
  paths.forEach((path, i) => bodies.set(`${root}/${i}`, () => loadFile(path, (bytes) => bytes)));
  if (heuristic !== undefined) bodies.set(`${root}/heuristic`, () => loadFile(heuristic, decode));

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const bodyOf = bodies.get(request.url);
    if (!isFromOwnPage(request) || !bodyOf) return void response.writeHead(403).end();
    const headers = {
      'Cache-Control': 'no-store',
      'Content-Type': 'application/octet-stream',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
      ...(request.url === `${root}/heuristic` && { [NAMED_BY_USER_HEADER]: 'yes' }),
    };
    try {
      const body = await bodyOf();
      response.writeHead(200, headers).end(body);
    } catch (error) {
      response
        .writeHead(409, headers)
        .end(messageOf(error instanceof Error ? (error.cause ?? error) : error));
    }
  }

  const address = await serveApp(
    appFolder,
    values.port,
    (app) => (request, response) =>
      request.url?.startsWith(`/${SERVED_PATH}/`) ? void answer(request, response) : app(request, response),
  );
  console.log(`Treewidth Lab is running at ${address}#files=${key}`);
  return 0;
}
