const KEY = 'treewidth-lab:trusted:1';
const MOST_KEPT = 20;

function load(): string[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? '[]');
    return Array.isArray(stored) ? stored.filter((code) => typeof code === 'string') : [];
  } catch {
    return [];
  }
}

/** The code that the user has written or agreed to run. No other code ever leaves the page for a worker. */
let codes = load();

export const isTrusted = (code: string | undefined): boolean => code !== undefined && codes.includes(code);

export function trust(code: string): void {
  codes = [...new Set([code, ...codes, ...load()])].slice(0, MOST_KEPT);
  try {
    localStorage.setItem(KEY, JSON.stringify(codes));
  } catch {
    // Without storage, the user is asked again on the next visit.
  }
}
