import type { Painter, View } from './view';

/**
 * For a view whose code the first screen can do without. Its painters are not prepared until the code has arrived.
 * If that fails, they paint the `fallback`, and the next run asks again.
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
