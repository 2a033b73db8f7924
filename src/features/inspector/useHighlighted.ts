import { type Lit, litBy } from '../../picture/pointing';
import type { Frame } from '../../trace/timeline';
import { useGraph, useSelect } from '../../ui/context';

/** What the pointer or the selection highlights in the tables' frame, which may be a step behind the pictures. */
export function useHighlighted(frame: Frame): Lit {
  const subject = useSelect(({ screen }) => screen.pointed ?? screen.selected);
  return litBy(subject, useGraph(), frame.bags, frame);
}
