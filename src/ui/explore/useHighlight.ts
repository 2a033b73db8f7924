import { useMemo } from 'react';
import { type Lit, litBy } from '../../picture/pointing';
import { useGraph, useSelect, useShownRun } from '../context';

/**
 * What every view highlights: the screen's `highlight` if it is set, or else whatever belongs to the thing under the
 * pointer, or else to the selection.
 */
export function useHighlight(): Lit {
  const graph = useGraph();
  const subject = useSelect(({ screen }) => screen.pointed ?? screen.selected);
  const highlight = useSelect(({ screen }) => screen.highlight);
  const { frame } = useShownRun();
  return useMemo(
    () => highlight ?? litBy(subject, graph, frame?.bags ?? new Map(), frame),
    [highlight, subject, graph, frame],
  );
}
