import { minWeight } from '../../algorithms/network';
import type { Plugin } from '../../ui/plugin';
import { onDemand } from '../../ui/common/ErrorBoundary';
import { isLearning, lessonsFeature } from './learning';

/** The lessons work out their figures on the page. */
async function loadPanel() {
  await minWeight.prepare?.();
  return import('./LessonPanel');
}

/** Short lessons beside the live pictures, each with an exercise. */
export const lessons: Plugin = {
  ...lessonsFeature,
  slots: { sideColumn: { Component: onDemand(loadPanel), when: isLearning } },
};
