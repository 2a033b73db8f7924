import { type Lit, litBy } from '../../picture/pointing';
import type { Frame } from '../../trace/timeline';
import { useGraph, useSelect } from '../../ui/context';

/** What is lit in the frame that the tables show, which may be a step behind the pictures. */
export function usePointed(frame: Frame): Lit {
  const subject = useSelect(({ screen }) => screen.pointed ?? screen.selected);
  return litBy(subject, useGraph(), frame.bags, frame);
}
