import { setMaxListeners } from 'node:events';
import { MAX_TIMER_MS } from '../library/solve';

/** The usual exit code after Ctrl+C: 128 plus the number of SIGINT. */
export const EXIT_INTERRUPTED = 130;
/** The time that a process gets to end by itself after Ctrl+C, once its output is written. */
const MS_TO_END = 500;

/**
 * Watches for the two things that end a command early: the first Ctrl+C, and the deadline, which is in seconds from the
 * start of the process.
 */
export function watchForStop(deadline = Infinity) {
  const interruption = new AbortController();
  const stop = new AbortController();
  setMaxListeners(0, interruption.signal, stop.signal);
  const interrupt = () => {
    interruption.abort();
    stop.abort();
  };
  process.once('SIGINT', interrupt);
  const timer = setTimeout(
    () => stop.abort(),
    Math.min(MAX_TIMER_MS, Math.max(0, 1000 * (deadline - process.uptime()))),
  );
  return {
    /** Aborted only by Ctrl+C. */
    interruption: interruption.signal,
    /** Aborted by Ctrl+C or by the deadline. */
    stop: stop.signal,
    close(): void {
      clearTimeout(timer);
      process.off('SIGINT', interrupt);
      if (!interruption.signal.aborted) return;
      // Node cannot exit while it waits to read a named pipe such as /dev/stdin, but the signal can end it.
      process.stdout.write('', () =>
        setTimeout(() => process.kill(process.pid, 'SIGINT'), MS_TO_END).unref(),
      );
    },
  };
}
