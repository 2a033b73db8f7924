import { shorten } from '../graph/words';
import type { Feature } from './feature';
import { defineJob, type JobContext, jobIn, type JobSpec } from './jobs';
import type { Lab } from './lab';
import { type Action, notify, withoutNotice, withoutTopic } from './notices';
import type { State } from './state';

/** Something that the user waits for. The page shows that it is under way, and lets it be cancelled. */
export interface Operation {
  /** A new operation on a topic cancels the old one. */
  readonly topic: string;
  readonly busy: string;
  readonly failed: string;
  /** What the user can do about a failure. */
  readonly remedies?: readonly Action[];
  readonly work: (tools: JobContext<string>) => Promise<void>;
}

export const cancelOperation = (lab: Lab, topic: string): void =>
  lab.set({ operations: withoutTopic(lab.state.operations, topic) });

export const progressOf = (state: State, { topic }: Operation): string | undefined =>
  jobIn<void, string>(state, `operation ${topic}`)?.progress;

/** Resolves when the operation is done, has failed or is cancelled. A failure becomes a notice. */
export function runOperation(
  lab: Lab,
  wording: Omit<Operation, 'work'>,
  work: Operation['work'],
): Promise<void> {
  const operation = { ...wording, work };
  return new Promise((resolve) => {
    const stop = lab.store.subscribe(() => lab.state.operations.includes(operation) || resolve(stop()));
    lab.set({
      ...withoutNotice(lab.state, operation.topic),
      operations: [...withoutTopic(lab.state.operations, operation.topic), operation],
    });
  });
}

export const openingMessages = (title: string) => ({
  topic: 'open',
  busy: `Opening ${shorten(title, 60)}…`,
  failed: `Could not open ${shorten(title, 60)}`,
});

/** Adds a job for a component. Calling the returned function aborts and removes it. */
export function addComponentJob(lab: Lab, job: JobSpec): () => void {
  lab.set({ componentJobs: [...lab.state.componentJobs, job] });
  return () => lab.set({ componentJobs: lab.state.componentJobs.filter((other) => other !== job) });
}

const jobOf = (operation: Operation): JobSpec =>
  defineJob({
    id: `operation ${operation.topic}`,
    needs: [operation],
    isUrgent: true,
    work: operation.work,
    onDone: (lab) => cancelOperation(lab, operation.topic),
    onFail(lab, error) {
      cancelOperation(lab, operation.topic);
      notify(lab, {
        topic: operation.topic,
        kind: 'error',
        title: operation.failed,
        details: [error],
        actions: operation.remedies,
      });
    },
  });

/** The jobs that an action or a component has asked for, and that do not follow from the rest of the state. */
export const operationRules: Feature = {
  id: 'operations',
  jobs: ({ componentJobs, operations }) => [...componentJobs, ...operations.map(jobOf)],
};
