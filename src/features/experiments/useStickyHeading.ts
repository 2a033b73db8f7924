import { type RefObject, useEffect } from 'react';

/**
 * A sticky heading sticks only to the nearest box that scrolls, and the table has a box of its own. When the page
 * scrolls that box partly out of view, `--hidden-above` says by how much, so that the heading can move down.
 */
export function useStickyHeading(scroller: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const box = scroller.current;
    const page = box?.closest('.page');
    if (!box || !page) return undefined;
    const updateOffset = () => {
      const pageTop = Math.max(0, page.getBoundingClientRect().top);
      const hidden = Math.max(0, pageTop - box.getBoundingClientRect().top);
      box.style.setProperty('--hidden-above', `${hidden}px`);
    };
    // The box also moves when something above it grows.
    const observer = new IntersectionObserver(updateOffset, {
      threshold: Array.from({ length: 51 }, (_, i) => i / 50),
    });
    observer.observe(box);
    window.addEventListener('scroll', updateOffset, true);
    return () => {
      observer.disconnect();
      window.removeEventListener('scroll', updateOffset, true);
    };
  }, [scroller]);
}
