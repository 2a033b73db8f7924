import { findingOf, type Result } from '../outcome';

/** Joins the result of a resumed search to the earlier result, so that its time and its history cover both runs. */
export function mergeResumedResult(prior: Result | undefined, result: Result): Result {
  const before = findingOf(prior, 'gap')?.history ?? [];
  const last = before.at(-1);
  if (!prior || !last) return result;
  const findings = result.findings.map((finding) => {
    if (finding.kind !== 'gap') return finding;
    const since = finding.history
      .filter(({ lower }) => lower >= last.lower)
      .map((moment) => ({ ...moment, ms: moment.ms + prior.ms }));
    return { ...finding, history: [...before, ...since] };
  });
  return { ...result, findings, ms: prior.ms + result.ms };
}
