import { useLayoutEffect, useRef } from 'react';
import { SentenceView } from '../common/SentenceView';
import { Slot } from '../common/Slot';
import { useSize } from '../common/useSize';
import { useGraph, useShownFrame } from '../context';

const FONT_SCALES = [1, 0.9, 0.8, 0.7, 0.62];

/** The sentence that explains the current step. */
export function Explanation() {
  const graph = useGraph();
  const frame = useShownFrame();
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  // The box has a fixed height, so that the pictures never jump. A long sentence gets the largest font that fits.
  useLayoutEffect(() => {
    const element = box.current;
    if (!element || !frame) return;
    for (const scale of FONT_SCALES) {
      element.style.setProperty('--scale', String(scale));
      if (element.scrollHeight <= element.clientHeight + 2) break;
    }
  }, [frame, size]);
  return (
    <div className="explanation-row">
      <div ref={box} className="explanation" role="status" aria-label="Explanation">
        <p>{frame && <SentenceView sentence={frame.step.sentence} names={graph.names} frame={frame} />}</p>
      </div>
      <Slot name="besideSentence" />
    </div>
  );
}
