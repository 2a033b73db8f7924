import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { Pool } from './pool';

const ports: MessagePort[] = [];
afterEach(() => ports.splice(0).forEach((port) => port.close()));

/** A pool whose workers are message ports. A task is known by its input, and ends when the test says so. */
function poolOf(size) {
  const workers: any[] = [];
  const running = new Map();
  const spawn = () => {
    const { port1, port2 } = new MessageChannel();
    ports.push(port1);
    const worker = Object.assign(port1, { terminate: vi.fn(() => port1.close()) });
    const report = (progress) => port2.postMessage({ progress });
    expose(
      (_, input) => new Promise((end, fail) => running.set(input, { end, fail, report, worker })),
      port2,
    );
    workers.push(worker);
    return worker as any;
  };
  const pool = new Pool(spawn, size);
  const started: string[] = [];
  return {
    pool,
    workers,
    started,
    run: (input, options = {}) =>
      pool.run('decode', input, { onStart: () => started.push(input), ...options }),
    task: (input) => vi.waitUntil(() => running.get(input), { interval: 2, timeout: 20_000 }),
  };
}

test('jobs wait in order for a free worker, and workers are used again', async () => {
  const { run, task, started, workers } = poolOf(2);
  const answers = Promise.all(['a', 'b', 'c', 'd'].map((input) => run(input)));
  expect(started).toEqual(['a', 'b']);
  for (const input of ['b', 'c', 'a', 'd']) (await task(input)).end(input.toUpperCase());
  expect([await answers, started, workers.length]).toEqual([['A', 'B', 'C', 'D'], ['a', 'b', 'c', 'd'], 2]);
});

test('at most two urgent jobs pass the queue, also those that become urgent later', () => {
  const { pool, run, started } = poolOf(1);
  let isWanted = false;
  void run('first');
  void run('patient');
  void run('later', { urgent: () => isWanted });
  void run('urgent', { urgent: () => true });
  isWanted = true;
  pool.dispatch();
  void run('one too many', { urgent: () => true });
  expect(started).toEqual(['first', 'urgent', 'later']);
});

test('cancelling ends the worker, delivers no more progress, and a waiting job never starts', async () => {
  const { run, task, started } = poolOf(1);
  const controller = new AbortController();
  const onProgress = vi.fn();
  const cancelled = ['endless', 'waiting'].map((input) =>
    run(input, { signal: controller.signal, onProgress }),
  );
  const next = run('next');
  const { report, worker } = await task('endless');
  report(1);
  await vi.waitUntil(() => onProgress.mock.calls.length > 0, { timeout: 20_000 });
  controller.abort();
  report(2);
  for (const job of cancelled) await expect(job).rejects.toMatchObject({ name: 'AbortError' });
  (await task('next')).end('done');
  expect([await next, started, onProgress.mock.calls]).toEqual(['done', ['endless', 'next'], [[1]]]);
  expect(worker.terminate).toHaveBeenCalled();
});

test.each([
  ['a task that throws', ({ fail }) => fail(new Error('Bad input.')), 'Bad input.', 1],
  [
    'a script that fails to load',
    ({ fail }) => fail(new Error('Failed to fetch dynamically imported module')),
    'Failed to fetch',
    2,
  ],
  ['a worker that dies', ({ worker }) => worker.dispatchEvent(new Event('error')), 'stopped unexpectedly', 2],
])('%s fails its own job only', async (_, breakIt, message, workerCount) => {
  const { run, task, workers } = poolOf(1);
  const broken = run('broken');
  const next = run('next');
  breakIt(await task('broken'));
  await expect(broken).rejects.toThrow(message);
  (await task('next')).end('done');
  expect([await next, workers.length]).toEqual(['done', workerCount]);
});
