import { type RefObject, useLayoutEffect, useState } from 'react';
import type { Size } from '../../picture/shapes';

/** The size of an element, once it is on the page and visible. */
export function useSize(ref: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = () => {
      const w = element.clientWidth;
      const h = element.clientHeight;
      if (w > 0) setSize((old) => (old?.w === w && old.h === h ? old : { w, h }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
