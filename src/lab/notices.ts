import { shorten } from '../graph/words';
import type { Feature } from './feature';
import { jobIn, timer, type Tools, type Wanted, wanted } from './jobs';
import type { Lab } from './lab';
import type { State } from './state';

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

export interface Notice {
  /** A new notice on a topic replaces the old one. */
  readonly topic: string;
  /** An `info` notice disappears after a few seconds. The others stay until they are dismissed. */
  readonly kind: 'error' | 'warning' | 'info' | 'news';
  readonly title: string;
  readonly details?: readonly string[];
  readonly actions?: readonly Action[];
}

/** Something that the user waits for. The page shows that it is under way, and lets it be cancelled. */
export interface Operation {
  /** A new operation on a topic cancels the old one. */
  readonly topic: string;
  readonly busy: string;
  readonly failed: string;
  /** What the user can do about a failure. */
  readonly remedies?: readonly Action[];
  readonly work: (tools: Tools<string>) => Promise<void>;
}

const INFO_MS = 4000;
/** Long enough to read the notice, to think again, and to reach its button. */
const INFO_WITH_ACTION_MS = 20_000;

const without = <T extends { topic: string }>(list: readonly T[], topic: string) =>
  list.some((item) => item.topic === topic) ? list.filter((item) => item.topic !== topic) : list;

export const withoutNotice = ({ notices }: State, topic: string): Partial<State> => ({
  notices: without(notices, topic),
});

export const dismiss = (lab: Lab, topic: string): void => lab.set(withoutNotice(lab.state, topic));

export const notify = (lab: Lab, notice: Notice): void =>
  lab.set({ notices: [...without(lab.state.notices, notice.topic), notice] });

/** Says what an action has taken away, with a button that brings it back. */
export function offerUndo(lab: Lab, wording: Omit<Notice, 'kind' | 'actions'>, undo: () => void): void {
  const run = () =>
    lab.batch(() => {
      dismiss(lab, wording.topic);
      undo();
    });
  notify(lab, { ...wording, kind: 'info', actions: [{ label: 'Undo', run }] });
}

export const reportFault = (lab: Lab, error: string): void =>
  notify(lab, { topic: 'fault', kind: 'error', title: 'A result could not be used', details: [error] });

export const cancelOperation = (lab: Lab, topic: string): void =>
  lab.set({ operations: without(lab.state.operations, topic) });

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
      operations: [...without(lab.state.operations, operation.topic), operation],
    });
  });
}

export const whileOpening = (title: string) => ({
  topic: 'open',
  busy: `Opening ${shorten(title, 60)}…`,
  failed: `Could not open ${shorten(title, 60)}`,
});

/** Adds a job for a component. Calling the returned function aborts and removes it. */
export function preview(lab: Lab, job: Wanted): () => void {
  lab.set({ componentJobs: [...lab.state.componentJobs, job] });
  return () => lab.set({ componentJobs: lab.state.componentJobs.filter((other) => other !== job) });
}

const jobOf = (operation: Operation): Wanted =>
  wanted({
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

export const noticeRules: Feature = {
  id: 'notices',
  jobs: ({ operations, componentJobs: previews, notices }) => [
    ...previews,
    ...operations.map(jobOf),
    ...notices.flatMap((notice) =>
      notice.kind === 'info'
        ? timer(`notice ${notice.topic}`, [notice], notice.actions ? INFO_WITH_ACTION_MS : INFO_MS, (lab) =>
            dismiss(lab, notice.topic),
          )
        : [],
    ),
  ],
};
