import type { Painter, View } from './view';

/**
 * Makes `open` and `load` for a view whose code is not needed on the first screen. A painter's `prepare` returns false
 * until the code has arrived. If loading fails, the painter draws the `fallback` view, and the next run tries again.
 */
export function loadedOnDemand(
  importOpen: () => Promise<{ default: View['open'] }>,
  fallback: View,
): Pick<View, 'open' | 'load'> {
  let open: View['open'] | undefined;
  const load = async () => void (open = (await importOpen()).default);

  return {
    load,
    open(graph, timeline, pane) {
      let painter = open?.(graph, timeline, pane);
      if (painter) return painter;
      void load()
        .catch(() => undefined)
        .then(() => (painter = (open ?? fallback.open)(graph, timeline, pane)));
      const paint: Painter = (scene) => {
        if (!painter) throw new Error('This view is not loaded yet.');
        return painter(scene);
      };
      const prepare: Painter['prepare'] = (frame, ms) =>
        painter !== undefined && (painter.prepare?.(frame, ms) ?? true);
      return Object.assign(paint, { prepare });
    },
  };
}
