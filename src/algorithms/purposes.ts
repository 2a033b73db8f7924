import type { Walkthrough } from './algorithm';

/** What an algorithm is for, with its heading in the menu. The menu follows this order. */
const HEADINGS = {
  decompose: 'Build a decomposition quickly',
  improve: 'Improve a decomposition',
  optimise: 'Find the best decomposition',
  refute: 'Prove a lower bound',
  apply: 'Use a decomposition',
  examine: 'Examine the graph',
  'by-hand': 'Your own work',
} as const;

export type Purpose = keyof typeof HEADINGS;

const BY_BOUND = { upper: 'decompose', lower: 'refute', none: 'examine' } as const;

const purposeOf = ({ purpose, bound }: Walkthrough): Purpose => purpose ?? BY_BOUND[bound ?? 'none'];

export const groupByPurpose = (
  entries: readonly Walkthrough[],
): { title: string; members: Walkthrough[] }[] =>
  Object.entries(HEADINGS)
    .map(([purpose, title]) => ({ title, members: entries.filter((entry) => purposeOf(entry) === purpose) }))
    .filter(({ members }) => members.length > 0);
