import { fillCountOf, type Outcome } from '../../algorithms/outcome';
import { formatCount, pluralise } from '../../graph/words';

/** Says which width the user's code reaches, and how that compares with the code before the edit. */
export function describeEdit(
  now: Outcome,
  before: Outcome | 'failed' | undefined,
): { text: string; trend?: 'better' | 'worse' } {
  const opening = `Your code reaches width ${formatCount(now.value)} on this graph`;
  if (!before) return { text: `${opening}.` };
  if (before === 'failed') return { text: `${opening}. Before the edit, it failed.`, trend: 'better' };
  if (now.value !== before.value) {
    const trend = now.value < before.value ? 'better' : 'worse';
    return {
      text: `${opening}. That is ${trend} than width ${formatCount(before.value)} before the edit.`,
      trend,
    };
  }
  const [fill, fillBefore] = [now, before].map((outcome) => fillCountOf(outcome) ?? 0);
  const change =
    fill === fillBefore
      ? ''
      : ` It adds ${pluralise(fill, 'fill edge')} in place of ${formatCount(fillBefore)}.`;
  return { text: `${opening}, the same as before the edit.${change}` };
}
