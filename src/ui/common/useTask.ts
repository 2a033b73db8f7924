import { useEffect, useState } from 'react';
import { messageOf } from '../../graph/words';
import { isAbort, urgent } from '../../workers/pool';
import { pool } from '../../workers/shared-pool';
import type { InputOf, OutputOf, TaskName } from '../../workers/tasks';

const TYPING_PAUSE_MS = 100;

interface Answer<N extends TaskName> {
  readonly input?: InputOf<N>;
  readonly output?: OutputOf<N>;
  readonly error?: string;
}

/** A worker's latest answer for an input that the user is changing. `input` must be memoised. */
export function useTask<N extends TaskName>(name: N, input: InputOf<N> | undefined): Answer<N> {
  const [answer, setAnswer] = useState<Answer<N>>({});
  useEffect(() => {
    if (!input) return undefined;
    const controller = new AbortController();
    const run = () =>
      pool
        .run(name, input, { signal: controller.signal, urgent })
        .then((output) => setAnswer({ input, output }))
        .catch((error: unknown) => isAbort(error) || setAnswer({ input, error: messageOf(error) }));
    const timer = setTimeout(() => void run(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [name, input]);
  return input ? answer : {};
}
