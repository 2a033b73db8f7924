import { messageOf } from '../graph/words';
import { isAbort } from '../workers/pool';
import { dismiss, type Notice, notify, useNotices } from './notices';

const running = new Map<string, AbortController>();

interface Wording {
  readonly topic: string;
  readonly busy: string;
  readonly failed: string;
  /** What the user can do about a failure. */
  readonly remedy?: Notice['action'];
}

/**
 * Does something that the user waits for: shows that it is under way, lets it be cancelled, and says why if
 * it fails. A new chore on a topic cancels the old one.
 */
export async function chore(
  { topic, busy, failed, remedy }: Wording,
  work: (signal: AbortSignal, say: (progress: string) => void) => Promise<void> | void,
): Promise<void> {
  running.get(topic)?.abort();
  const controller = new AbortController();
  running.set(topic, controller);
  const action = { label: 'Cancel', run: () => controller.abort() };
  const say = (progress?: string) =>
    notify({ topic, kind: 'busy', title: busy, details: progress ? [progress] : [], action });
  say();
  try {
    await work(controller.signal, say);
  } catch (error) {
    if (!isAbort(error))
      notify({ topic, kind: 'error', title: failed, details: [messageOf(error)], action: remedy });
  }
  if (useNotices.getState().notices.some((notice) => notice.action === action)) dismiss(topic);
}
