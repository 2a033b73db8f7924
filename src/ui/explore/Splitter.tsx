import type { KeyboardEvent, PointerEvent } from 'react';
import { changeScreen } from '../../lab/screen';
import { clamp } from '../../layout/geometry';
import { useLab, useSelect } from '../context';

const MIN_SPLIT = 0.25;
const MAX_SPLIT = 0.75;

/** The draggable divider between the two panes. A double click moves it back to the middle. */
export function Splitter() {
  const lab = useLab();
  const split = useSelect(({ screen }) => screen.split);
  const moveTo = (share: number) => changeScreen(lab, { split: clamp(share, MIN_SPLIT, MAX_SPLIT) });
  const onPointerMove = ({ currentTarget, pointerId, clientX }: PointerEvent) => {
    const panes = currentTarget.parentElement?.getBoundingClientRect();
    if (panes && currentTarget.hasPointerCapture(pointerId)) moveTo((clientX - panes.left) / panes.width);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const change = { ArrowLeft: -0.05, ArrowRight: 0.05 }[event.key];
    if (!change) return;
    event.preventDefault();
    moveTo(split + change);
  };
  return (
    <div
      className="splitter"
      role="separator"
      aria-label="Share of the graph's pane"
      aria-orientation="vertical"
      aria-valuenow={Math.round(100 * split)}
      aria-valuemin={100 * MIN_SPLIT}
      aria-valuemax={100 * MAX_SPLIT}
      tabIndex={0}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onDoubleClick={() => moveTo(0.5)}
      onKeyDown={onKeyDown}
    />
  );
}
