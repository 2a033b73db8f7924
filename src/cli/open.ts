import { randomBytes } from 'node:crypto';
import { stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { type Served, SERVED_AT } from '../formats/served';
import { messageOf } from '../graph/words';
import { load } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { PORT_FLAG, serveApp } from './serve';
import { parse, UsageError } from './usage';

const FLAGS = {
  ...PORT_FLAG,
  format: GRAPH_FLAGS.format,
  watch: { type: 'boolean', default: false },
} as const;

/** A name of another site that leads here would make its pages count as ours. */
function isFromOwnPage({
  headers: { host = '', origin, 'sec-fetch-site': site },
  method,
  socket,
}: IncomingMessage): boolean {
  const isOurHost = ['127.0.0.1', 'localhost'].some((name) => host === `${name}:${socket.localPort}`);
  return (
    method === 'GET' &&
    isOurHost &&
    (origin ?? `http://${host}`) === `http://${host}` &&
    (site ?? 'same-origin') === 'same-origin'
  );
}

const stampOf = (path: string) =>
  stat(path).then(
    ({ mtimeMs, size, ino }) => `${mtimeMs} ${size} ${ino}`,
    () => undefined,
  );

export async function openCommand(args: string[], appFolder: string): Promise<number> {
  const { values, positionals: paths } = parse(args, FLAGS);
  if (paths.length < 1 || paths.length > 2 || paths.includes('-'))
    throw new UsageError('open takes the file GRAPH, and maybe RESULT.');
  await loadGraph(paths[0], values);
  // A solver that is watched may not have run yet.
  if (paths[1] && !values.watch) await load(paths[1], () => {});
  const key = randomBytes(16).toString('hex');

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const index = ['', '/0', '/1']
      .slice(0, paths.length + 1)
      .findIndex((end) => request.url === `/${SERVED_AT}/${key}${end}`);
    if (!isFromOwnPage(request) || index < 0) return void response.writeHead(403).end();
    const headers = {
      'Cache-Control': 'no-store',
      'Content-Type': 'application/octet-stream',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
    };
    try {
      const files = await Promise.all(
        paths.map(async (path) => ({ name: basename(path), stamp: await stampOf(path) })),
      );
      const listing: Served = { isWatched: values.watch, format: values.format, files };
      const body = index === 0 ? JSON.stringify(listing) : await load(paths[index - 1], (bytes) => bytes);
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
      request.url?.startsWith(`/${SERVED_AT}/`) ? void answer(request, response) : app(request, response),
  );
  console.log(`Treewidth Lab is running at ${address}#files=${key}`);
  return 0;
}
