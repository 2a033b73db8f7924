import type { Lab } from '../../lab/lab';
import { changeScreen } from '../../lab/screen';
import type { Storage } from '../../lab/storage';
import { FONT, PALETTES, type Theme } from '../../picture/palette';

const THEME = 'treewidth-lab:theme:1';

export function preferredTheme({ local }: Storage): Theme {
  const theme = local.get(THEME);
  if (theme === 'light' || theme === 'dark') return theme;
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

/** Gives the page the palette that the pictures use, as CSS variables: `currentSoft` is `--current-soft`. */
export function showTheme(theme: Theme): void {
  const { style } = document.documentElement;
  for (const [name, colour] of Object.entries(PALETTES[theme]))
    style.setProperty(`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, colour);
  style.colorScheme = theme;
  style.fontFamily = FONT;
}

export function setTheme(lab: Lab, theme: Theme): void {
  lab.storage.local.set(THEME, theme);
  showTheme(theme);
  changeScreen(lab, { theme });
}
