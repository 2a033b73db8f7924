import { useEffect, useId, useState } from 'react';
import { wanted } from '../../lab/jobs';
import { preview } from '../../lab/notices';
import type { InputOf, OutputOf, TaskName } from '../../workers/tasks';
import { useLab } from '../context';

const TYPING_PAUSE_MS = 100;

interface Answer<N extends TaskName> {
  readonly input?: InputOf<N>;
  readonly output?: OutputOf<N>;
  readonly error?: string;
}

/** A worker's latest answer for an input that the user is changing. `input` must be memoised. */
export function useTask<N extends TaskName>(name: N, input: InputOf<N> | undefined): Answer<N> {
  const lab = useLab();
  const id = useId();
  const [answer, setAnswer] = useState<Answer<N>>({});
  useEffect(() => {
    if (!input) return undefined;
    const job = wanted<OutputOf<N>>({
      id: `preview ${id}`,
      needs: [input],
      isUrgent: true,
      work: ({ run }) =>
        new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS)).then(() => run(name, input)),
      onDone: (_, output) => setAnswer({ input, output }),
      onFail: (_, error) => setAnswer({ input, error }),
    });
    return preview(lab, job);
  }, [lab, id, name, input]);
  return input ? answer : {};
}
