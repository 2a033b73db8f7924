import type { Lab } from '../../lab/lab';
import { changeScreen } from '../../lab/screen';
import type { Storage } from '../../lab/storage';
import { FONT, PALETTES, type Theme } from '../../picture/palette';

const THEME_KEY = 'treewidth-lab:theme:1';

export function preferredTheme({ local }: Storage): Theme {
  const theme = local.get(THEME_KEY);
  if (theme === 'light' || theme === 'dark') return theme;
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

/** Sets the pictures' palette as CSS variables of the page. For example, `currentSoft` becomes `--current-soft`. */
export function applyTheme(theme: Theme): void {
  const { style } = document.documentElement;
  for (const [name, colour] of Object.entries(PALETTES[theme]))
    style.setProperty(`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, colour);
  style.colorScheme = theme;
  style.fontFamily = FONT;
}

export function setTheme(lab: Lab, theme: Theme): void {
  lab.storage.local.set(THEME_KEY, theme);
  applyTheme(theme);
  changeScreen(lab, { theme });
}
