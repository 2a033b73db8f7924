import { availableParallelism } from 'node:os';
import { Worker as Thread } from 'node:worker_threads';
import { Pool } from '../workers/pool';

/**
 * Starts a thread with the interface of a browser's `Worker`, for the pool. The thread does not keep the process alive.
 */
function spawn(): Worker {
  // The build puts `thread.js` beside every chunk of the library.
  const thread = new Thread(new URL(/* @vite-ignore */ 'thread.js', import.meta.url), { execArgv: [] });
  const events = new EventTarget();
  thread.on('message', (data: unknown) => events.dispatchEvent(new MessageEvent('message', { data })));
  thread.on('error', () => events.dispatchEvent(new Event('error')));
  thread.unref();
  return Object.assign(events, {
    postMessage: (data: unknown) => thread.postMessage(data),
    terminate: () => void thread.terminate(),
  }) as unknown as Worker;
}

export const pool = new Pool(spawn, availableParallelism());
