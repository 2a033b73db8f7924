import { FONT, PALETTES } from '../../picture/palette';
import { useView } from '../../state/view';

/** Gives the page the palette that the pictures use, as CSS variables: `currentSoft` is `--current-soft`. */
export function followTheme(): void {
  const { style } = document.documentElement;
  const apply = () => {
    const { theme } = useView.getState();
    for (const [name, colour] of Object.entries(PALETTES[theme])) {
      style.setProperty(`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, colour);
    }
    style.colorScheme = theme;
  };
  style.fontFamily = FONT;
  apply();
  useView.subscribe((now, before) => now.theme === before.theme || apply());
}
