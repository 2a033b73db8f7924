import { NOTHING_LIT } from '../../picture/pointing';
import { BLANK_PICTURE } from '../../picture/shapes';
import type { Bags } from '../../trace/step';
import { plannedBagsOf } from '../bags/bag-look';
import type { View } from '../view';
import { planTracks, type TracksPlan } from './plan';
import { tracksPicture } from './tracks-picture';

const openTracks: View['open'] = (graph, _, pane) => {
  let last: { bags: Bags; plan: TracksPlan } | undefined;
  return ({ frame, palette, lit = NOTHING_LIT }) => {
    const bags = frame && plannedBagsOf(frame);
    if (!frame || !bags?.size) return BLANK_PICTURE;
    if (last?.bags !== bags) last = { bags, plan: planTracks(graph, bags, pane) };
    return tracksPicture(graph, frame, last.plan, palette, lit);
  };
};

export default openTracks;
