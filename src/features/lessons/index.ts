import { minWeight } from '../../algorithms/network';
import { onDemand } from '../../ui/common/onDemand';
import type { Plugin } from '../../ui/plugin';
import { isLearning, lessonsFeature } from './learning';
import './lesson-layout.css';

/** The lessons run min-weight synchronously for the numbers in their text, so its code must be loaded first. */
async function loadPanel() {
  await minWeight.prepare?.();
  return import('./LessonPanel');
}

/** Short lessons beside the live pictures, each with an exercise. */
export const lessons: Plugin = {
  ...lessonsFeature,
  slots: { sideColumn: { Component: onDemand(loadPanel), when: isLearning } },
};
