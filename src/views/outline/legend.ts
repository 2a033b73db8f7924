import { range } from '../../graph/graph';
import { countedVertices } from '../../graph/words';
import type { CardTree } from '../../layout/outline/card-tree';
import type { Palette } from '../../picture/palette';
import type { LegendEntry } from '../../picture/shapes';
import { shadeOfBag } from './shades';

/** How to read the cards. `largest` is the size of the largest bag so far. During a run, the step's own entries need room. */
export function legendOfCards(
  { cards }: CardTree,
  largest: number,
  isFinal: boolean,
  palette: Palette,
): LegendEntry[] {
  const [smallest, ...others] = range(4).map((i) => shadeOfBag(1 + 3 * i, 10, palette));
  const inherits = cards.some(({ inherited }) => inherited.length > 0);
  const entries: (LegendEntry | false)[] = [
    inherits && {
      text: 'a vertex named on another card',
      sample: { kind: 'box', w: 4, h: 4, radius: 2, fill: palette.muted },
    },
    inherits && isFinal && { text: 'share many', sample: { kind: 'line', stroke: palette.edge, line: 5 } },
    { text: 'bag size', sample: { kind: 'line', stroke: smallest, others, line: 10 } },
    largest > 0 && {
      text: isFinal ? `largest: ${countedVertices(largest)}` : 'largest',
      sample: {
        kind: 'box',
        w: 18,
        h: 12,
        radius: 4,
        fill: palette.largeBag,
        stroke: palette.ink,
        line: 2.2,
      },
    },
  ];
  return entries.filter((entry) => entry !== false);
}
