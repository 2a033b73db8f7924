/**
 * Every colour of the app, for canvases, charts, exports and (as CSS variables) the page. Each hue has one meaning. A
 * shape, a dash or a letter shows the same meaning, so that nobody has to rely on hue alone.
 */
const light = {
  page: '#f3f4f7',
  surface: '#ffffff',
  inset: '#f3f5f9',
  border: '#dde1e9',
  ink: '#1b2130',
  muted: '#586175',
  faint: '#c3c9d6',
  accent: '#3b4bd1',
  accentSoft: '#eaedfd',
  onStrong: '#ffffff',
  onBright: '#1b2130',
  good: '#09704f',
  goodSoft: '#e0f5ec',
  bad: '#b3261e',
  badSoft: '#fdecea',

  edge: '#7f899d',
  numbered: '#dbe0ea',
  current: '#ffb125',
  currentLine: '#a86500',
  currentSoft: '#fff3d9',
  touched: '#1668d4',
  touchedSoft: '#e1edfd',
  fill: '#c92a8c',
  path: '#008165',
  pathSoft: '#d5f4ea',
  separator: '#cc3d14',
  separatorSoft: '#fde8e0',
  witness: '#6b3fd4',
  witnessSoft: '#ece5fd',
  pointed: '#8fe3ef',
  smallBag: '#edeffb',
  largeBag: '#2a35a8',
  componentA: '#86cdf7',
  componentB: '#cdbaf9',
  componentC: '#b5df7c',
  componentD: '#e3c9a3',
};

export type Palette = Readonly<Record<keyof typeof light, string>>;
export type Colour = keyof Palette;
export type Theme = 'light' | 'dark';

const dark: Palette = {
  page: '#0e1118',
  surface: '#181c27',
  inset: '#222838',
  border: '#2e3547',
  ink: '#e9ecf4',
  muted: '#a3acc0',
  faint: '#485168',
  accent: '#9aa6ff',
  accentSoft: '#272d52',
  onStrong: '#10131b',
  onBright: '#10131b',
  good: '#5fd6a6',
  goodSoft: '#15332a',
  bad: '#ff9a90',
  badSoft: '#3d1d1c',

  edge: '#7b86a0',
  numbered: '#363e54',
  current: '#ffb83d',
  currentLine: '#ffcf7a',
  currentSoft: '#3b3018',
  touched: '#64a9ff',
  touchedSoft: '#1a2e4d',
  fill: '#ff77c6',
  path: '#35d3ac',
  pathSoft: '#123a32',
  separator: '#ff8559',
  separatorSoft: '#42241a',
  witness: '#b39aff',
  witnessSoft: '#2e2652',
  pointed: '#14707f',
  smallBag: '#293050',
  largeBag: '#aab4ff',
  componentA: '#7cc4ef',
  componentB: '#c0aaf5',
  componentC: '#a8d46d',
  componentD: '#d9bd94',
};

export const PALETTES: Record<Theme, Palette> = { light, dark };

export const FONT = '"Inter Variable", Inter, "Segoe UI", Helvetica, Arial, system-ui, sans-serif';

/** Interpolates linearly from colour a (t = 0) to colour b (t = 1). All colours have the form #rrggbb. */
export function mix(a: string, b: string, t: number): string {
  if (a === b) return a;
  const from = parseInt(a.slice(1), 16);
  const to = parseInt(b.slice(1), 16);
  const channel = (shift: number) =>
    Math.round(((from >> shift) & 255) * (1 - t) + ((to >> shift) & 255) * t) << shift;
  return `#${(channel(16) | channel(8) | channel(0)).toString(16).padStart(6, '0')}`;
}

/** Pink, yellow, teal, orchid, grey, orange and indigo. They differ from each other and from the component colours. */
const CLASS_COLOURS = ['#f0a8b4', '#f7ea55', '#3fc4b0', '#e87fdc', '#b4b9c2', '#f58f4a', '#7f92f0'];

/**
 * A pale colour for each index. After `CLASS_COLOURS`, successive hues are a golden angle apart, which spreads them
 * evenly around the colour wheel.
 */
export function classColour(index: number): string {
  if (index in CLASS_COLOURS) return CLASS_COLOURS[index];
  const hue = (350 + 137.5 * index) % 360;
  const [lightness, chroma] = [
    [0.8, 0.14],
    [0.68, 0.15],
    [0.87, 0.1],
  ][Math.floor(index / 5) % 3];
  const channel = (offset: number) => {
    const k = (offset + hue / 30) % 12;
    return Math.round(255 * (lightness - chroma * Math.max(-1, Math.min(k - 3, 9 - k, 1))))
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(0)}${channel(8)}${channel(4)}`;
}

export const channelsOf = (hex: string): number[] => [1, 3, 5].map((i) => parseInt(hex.slice(i, i + 2), 16));
