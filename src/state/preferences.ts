import { useView } from './view';

const THEME = 'treewidth-lab:theme:1';

/** Remembers the theme. If storage fails, the autosave reports it, and the theme follows the system. */
export function followPreferences(): void {
  const attempt = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch {
      return undefined;
    }
  };
  const theme = attempt(() => localStorage.getItem(THEME));
  if (theme === 'light' || theme === 'dark') useView.setState({ theme });
  useView.subscribe(
    (now, before) => now.theme === before.theme || attempt(() => localStorage.setItem(THEME, now.theme)),
  );
}
