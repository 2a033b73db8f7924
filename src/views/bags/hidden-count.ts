import { formatCount } from '../../graph/words';
import { textWidth } from '../../layout/text';
import type { Palette } from '../../picture/palette';
import type { Box, LegendEntry } from '../../picture/shapes';
import type { TreePlan } from './tree-plan';

const lookOfCount = (palette: Palette) =>
  ({ kind: 'box', radius: 4, fill: palette.accent, ink: palette.onStrong, size: 10 }) as const;

/** A tag on a bag's corner, with the number of bags that are hidden behind that bag, if there are any. */
export function hiddenCountShapes(id: number, plan: TreePlan, palette: Palette): Box[] {
  const count = plan.hidden?.get(id);
  const place = plan.places.get(id);
  if (!count || !place) return [];
  const text = `…${formatCount(count)}`;
  return [
    {
      ...lookOfCount(palette),
      key: `hidden ${id}`,
      layer: 3,
      x: place.x + place.w / 2 - 2,
      y: place.y + place.h / 2 + 4,
      w: textWidth(text, 10) + 5,
      h: 12,
      text,
      subject: { kind: 'bag', bag: id },
    },
  ];
}

export const legendOfHidden = (palette: Palette): LegendEntry => ({
  text: 'number of hidden bags',
  sample: { ...lookOfCount(palette), w: 18, h: 12, text: '…' },
});
