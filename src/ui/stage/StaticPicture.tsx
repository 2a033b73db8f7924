import { useLayoutEffect, useMemo, useRef } from 'react';
import { cameraFor, GRAPH_FRAMING } from '../../picture/camera';
import { paint } from '../../picture/paint';
import { type Picture, shapesOf, type Size } from '../../picture/shapes';
import { useSize } from '../common/useSize';
import { type TimeSlicedWork, useTimeSliced } from '../common/useTimeSliced';

/** A picture on a plain canvas, without animation or interaction. `make` gets the size, and must be memoised. */
export function StaticPicture({
  make,
  label,
}: {
  make: (size: Size) => Picture | TimeSlicedWork<Picture>;
  label: string;
}) {
  const box = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(box);
  const picture = useTimeSliced(
    useMemo(() => {
      const made = size && make(size);
      return typeof made === 'object' ? () => made : made;
    }, [make, size]),
  );
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !picture || !size) return;
    const scale = Math.max(2, devicePixelRatio);
    const { x, y, zoom } = cameraFor(picture, size, GRAPH_FRAMING);
    Object.assign(context.canvas, { width: scale * size.w, height: scale * size.h });
    context.setTransform(
      scale * zoom,
      0,
      0,
      scale * zoom,
      scale * (size.w / 2 - x * zoom),
      scale * (size.h / 2 - y * zoom),
    );
    paint(context, shapesOf(picture), zoom);
  }, [picture, size]);
  return (
    <div ref={box} className="still">
      <canvas ref={canvas} role="img" aria-label={label} />
    </div>
  );
}
