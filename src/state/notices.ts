import { create } from 'zustand';

export interface Notice {
  /** A new notice on a topic replaces the old one. */
  readonly topic: string;
  readonly kind: 'error' | 'warning' | 'info' | 'news' | 'busy';
  readonly title: string;
  readonly details?: readonly string[];
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

const INFO_MS = 4000;

export function dismiss(topic: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.topic !== topic) }));
}

/** Plain information goes by itself. Errors and warnings stay until they are dismissed. */
export function notify(notice: Notice): void {
  dismiss(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  if (notice.kind !== 'info') return;
  setTimeout(() => useNotices.getState().notices.includes(notice) && dismiss(notice.topic), INFO_MS);
}
