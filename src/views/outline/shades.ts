import { clamp } from '../../layout/geometry';
import { channelsOf, mix, type Palette, PALETTES } from '../../picture/palette';

/** The colour of a bag of this size, on a scale that ends at the size `largest`. */
export function shadeOfBag(size: number, largest: number, palette: Palette): string {
  const share = clamp((size - 1) / Math.max(1, largest - 1), 0, 1);
  // The scale leaves out its middle tones, on which neither dark nor light names are easy to read.
  const depth = share < 0.72 ? 0.46 * (share / 0.72) ** 1.3 : share;
  return mix(palette.smallBag, palette.largeBag, depth);
}

/**
 * The thickness of a link whose bags have `shared` vertices in common, in a tree whose largest bag has size `largest`.
 */
export const thicknessOfLink = (shared: number, largest: number): number =>
  1 + 5 * Math.min(1, (shared - 1) / Math.max(largest - 2, 5));

function luminanceOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Dark or light ink, whichever has more contrast with the fill. */
export const inkOn = (fill: string): string =>
  luminanceOf(fill) > 0.2 ? PALETTES.dark.onStrong : PALETTES.light.onStrong;
