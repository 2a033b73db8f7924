import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { messageOf } from '../graph/words';
import { numberFlag, parse, UsageError } from './usage';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4173;

async function listen(server: Server, port: number): Promise<void> {
  server.listen(port, HOST);
  await once(server, 'listening');
}

export async function serveCommand(args: string[], appFolder: string): Promise<number> {
  const { values, positionals } = parse(args, { port: { type: 'string' } });
  if (positionals.length > 0) throw new UsageError(`There is no command "${positionals[0]}".`);
  const isPort = (value: number) => Number.isInteger(value) && value >= 0 && value <= 65535;
  const port =
    values.port === undefined
      ? undefined
      : numberFlag('port', values.port, 'a number from 0 to 65535', isPort);
  if (!existsSync(join(appFolder, 'index.html')))
    throw new Error('The app is not built. Run "npm run build" first.');

  // `dev` looks files up on each request, so that a new build is served without a restart.
  const server = createServer(sirv(appFolder, { dev: true, etag: true }));
  try {
    await listen(server, port ?? DEFAULT_PORT);
  } catch (error) {
    if (port !== undefined) {
      const taken = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
      throw new Error(taken ? `Port ${port} is in use. Choose another with --port.` : messageOf(error), {
        cause: error,
      });
    }
    await listen(server, 0);
  }
  const address = server.address();
  if (typeof address === 'object' && address)
    console.log(`Treewidth Lab is running at http://${HOST}:${address.port}/`);
  return 0;
}
