import type { Feature } from './feature';
import { timer } from './jobs';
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

const INFO_MS = 4000;
/** Long enough to read the notice, to think again, and to reach its button. */
const INFO_WITH_ACTION_MS = 20_000;

export const withoutTopic = <T extends { topic: string }>(list: readonly T[], topic: string) =>
  list.some((item) => item.topic === topic) ? list.filter((item) => item.topic !== topic) : list;

export const withoutNotice = ({ notices }: State, topic: string): Partial<State> => ({
  notices: withoutTopic(notices, topic),
});

export const dismiss = (lab: Lab, topic: string): void => lab.set(withoutNotice(lab.state, topic));

export const notify = (lab: Lab, notice: Notice): void =>
  lab.set({ notices: [...withoutTopic(lab.state.notices, notice.topic), notice] });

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

export const noticeRules: Feature = {
  id: 'notices',
  jobs: ({ notices }) =>
    notices.flatMap((notice) => {
      if (notice.kind !== 'info') return [];
      const ms = notice.actions ? INFO_WITH_ACTION_MS : INFO_MS;
      return timer(`notice ${notice.topic}`, [notice], ms, (lab) => dismiss(lab, notice.topic));
    }),
};
