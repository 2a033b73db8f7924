import { useEffect, useId, useState } from 'react';
import { defineJob } from '../../lab/jobs';
import { addComponentJob } from '../../lab/operations';
import type { InputOf, OutputOf, TaskName } from '../../workers/tasks';
import { useLab } from '../context';

/** A task starts only after its input has been unchanged for this long, so that fast typing starts no tasks. */
const TYPING_PAUSE_MS = 100;

interface TaskAnswer<N extends TaskName> {
  readonly input?: InputOf<N>;
  readonly output?: OutputOf<N>;
  readonly error?: string;
}

/**
 * Runs a task in a worker whenever `input` changes, and returns the latest answer. Until the new answer arrives, this
 * is the answer for an earlier input, which its `input` field holds. `input` must be memoised.
 */
export function useTask<N extends TaskName>(name: N, input: InputOf<N> | undefined): TaskAnswer<N> {
  const lab = useLab();
  const id = useId();
  const [answer, setAnswer] = useState<TaskAnswer<N>>({});
  useEffect(() => {
    if (!input) return undefined;
    const job = defineJob<OutputOf<N>>({
      id: `preview ${id}`,
      needs: [input],
      isUrgent: true,
      work: ({ run }) =>
        new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS)).then(() => run(name, input)),
      onDone: (_, output) => setAnswer({ input, output }),
      onFail: (_, error) => setAnswer({ input, error }),
    });
    return addComponentJob(lab, job);
  }, [lab, id, name, input]);
  return input ? answer : {};
}
