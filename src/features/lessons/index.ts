import type { Plugin } from '../../ui/plugin';
import { onDemand } from '../../ui/shell/Safety';
import { isLearning, lessonsFeature } from './learning';

/** Short lessons beside the live pictures, each with an exercise. */
export const lessons: Plugin = {
  ...lessonsFeature,
  tab: { id: 'lessons', label: 'Lessons' },
  slots: { sideColumn: { Component: onDemand(() => import('./LessonPanel')), when: isLearning } },
};
