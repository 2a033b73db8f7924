import { shortNames } from '../../layout/text';
import { NOTHING_LIT } from '../../picture/pointing';
import { BLANK_PICTURE } from '../../picture/shapes';
import type { Frame } from '../../trace/timeline';
import { largestBagSize, plannedBagsOf } from '../bags/bag-look';
import type { Scene, View } from '../view';
import { outlinePicture } from './outline-picture';
import { RunLayouts } from './run-layouts';

const openOutline: View['open'] = (graph, timeline, pane) => {
  if (!timeline || plannedBagsOf(timeline.result).size === 0) return () => BLANK_PICTURE;
  const layouts = new RunLayouts(shortNames(graph.names), timeline, pane);
  const largestInResult = largestBagSize(timeline.result.bags);
  const hasCards = (frame: Frame) => plannedBagsOf(frame).size > 0;

  function paint({ frame, palette, lit = NOTHING_LIT, largestBagBeside = 0 }: Scene) {
    const layout = frame && hasCards(frame) && layouts.layoutOf(frame);
    if (!frame || !layout) return BLANK_PICTURE;
    const tree = layouts.treeOf(frame);
    // The epilogue gives new ids to the same bags, so there each card grows out of the same card of the result.
    const originOf = (card: number) =>
      frame.bags.get(tree.cards[card].bag)?.origin ??
      (tree.key === layouts.final.key && frame.isFinal ? layouts.final.cards[card].bag : undefined);
    const largestBag = largestBagBeside || Math.max(largestInResult, largestBagSize(frame.bags));
    return outlinePicture({
      graph,
      frame,
      palette,
      lit,
      tree,
      layout,
      largestBag,
      isBeside: largestBagBeside > 0,
      originOf,
    });
  }

  const prepare = (frame: Frame, ms: number) => !hasCards(frame) || layouts.layoutOf(frame, ms) !== undefined;
  return Object.assign(paint, { prepare });
};

export default openOutline;
