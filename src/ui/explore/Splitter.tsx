import type { KeyboardEvent, PointerEvent } from 'react';
import { changeScreen } from '../../lab/screen';
import { clamp } from '../../layout/geometry';
import { useLab, useSelect } from '../context';

const LEAST = 0.25;
const MOST = 0.75;

/** The gap between the two panes, which can be dragged. A double click puts it back. */
export function Splitter() {
  const lab = useLab();
  const split = useSelect(({ screen }) => screen.split);
  const moveTo = (share: number) => changeScreen(lab, { split: clamp(share, LEAST, MOST) });
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent) => {
    const panes = currentTarget.parentElement?.getBoundingClientRect();
    if (panes && currentTarget.hasPointerCapture(pointerId)) moveTo((clientX - panes.left) / panes.width);
  };
  const press = (event: KeyboardEvent) => {
    const by = { ArrowLeft: -0.05, ArrowRight: 0.05 }[event.key];
    if (!by) return;
    event.preventDefault();
    moveTo(split + by);
  };
  return (
    <div
      className="splitter"
      role="separator"
      aria-label="Share of the graph's pane"
      aria-orientation="vertical"
      aria-valuenow={Math.round(100 * split)}
      aria-valuemin={100 * LEAST}
      aria-valuemax={100 * MOST}
      tabIndex={0}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onDoubleClick={() => moveTo(0.5)}
      onKeyDown={press}
    />
  );
}
