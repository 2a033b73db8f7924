import { useMemo } from 'react';
import { type Lit, litBy } from '../../picture/pointing';
import { useGraph, useShownRun, useSelect } from '../context';

/** What the pointer, or else the selection, lights in every view. */
export function useLit(): Lit {
  const graph = useGraph();
  const subject = useSelect(({ screen }) => screen.pointed ?? screen.selected);
  const highlight = useSelect(({ screen }) => screen.highlight);
  const { frame } = useShownRun();
  return useMemo(
    () => highlight ?? litBy(subject, graph, frame?.bags ?? new Map(), frame),
    [highlight, subject, graph, frame],
  );
}
