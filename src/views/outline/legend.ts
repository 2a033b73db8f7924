import { range } from '../../graph/graph';
import { formatCount, pluralise } from '../../graph/words';
import type { CardTree } from '../../layout/outline/card-tree';
import type { Palette } from '../../picture/palette';
import type { LegendEntry, Picture } from '../../picture/shapes';
import { inkOn, shadeOfBag } from './shades';

/**
 * The legend of the cards. Their colour scale ends at the bag size `largest`. Without `hasRoom`, which is false during
 * a run and beside another tree, the entry for thick links is left out.
 */
export function legendOfCards(
  { cards }: CardTree,
  largest: number,
  hasRoom: boolean,
  palette: Palette,
): LegendEntry[] {
  const [palest, ...others] = range(4).map((i) => shadeOfBag(1 + 3 * i, 10, palette));
  const card = { kind: 'box', w: 26, h: 14, radius: 4, fill: others[0] } as const;
  const inherits = cards.some(({ inherited }) => inherited.length > 0);
  const entries: (LegendEntry | false)[] = [
    inherits && {
      text: 'each dot is one more vertex',
      sample: { ...card, text: 'a ••', size: 10, ink: inkOn(card.fill) },
    },
    inherits &&
      hasRoom && { text: 'many shared vertices', sample: { kind: 'line', stroke: palette.edge, line: 5 } },
    { text: `bag size 1 to ${largest}`, sample: { kind: 'line', stroke: palest, others, line: 10 } },
    {
      text: 'largest',
      sample: { ...card, w: 16, h: 12, fill: palette.largeBag, stroke: palette.ink, line: 2.2 },
    },
  ];
  return entries.filter((entry) => entry !== false);
}

/** The text that explains why there are fewer cards than bags, and why some cards are not linked. */
export function summaryOf({ cards }: CardTree, cardCount: number, bagCount: number): Picture['summary'] {
  const hidden = bagCount - cardCount;
  const parts = cards.filter(({ parent }) => parent < 0).length;
  const short = [
    `${pluralise(cardCount, 'bag')}${hidden > 0 ? ` (${formatCount(hidden)} redundant hidden)` : ''}`,
    parts > 1 && `${formatCount(parts)} separate parts`,
  ];
  const full = [
    'Each card is a bag. Each vertex is named on one card, and is a dot on its other cards. Select a card to list its whole bag.',
    hidden > 0 && 'A bag that lies inside a neighbouring bag is redundant. The view Bags shows those too.',
    parts > 1 &&
      'The separate parts share no vertex. Links between them would make one tree, and are not drawn.',
  ];
  return { short: short.filter(Boolean).join(' · '), full: full.filter(Boolean).join(' ') };
}
