import * as v from 'valibot';
import { COUNT } from '../../algorithms/params';
import type { Settings } from '../../formats/workspace/document';
import { adjacent, toggled, vertices } from '../../graph/graph';
import { type Command, type Feature, field, LOOKING, type Mode } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { changeScreen } from '../../lab/screen';
import { graphIn, slice, type State } from '../../lab/state';
import type { Mark } from '../../trace/marks';
import { say } from '../../trace/sentence';
import type { Exercise } from './exercises';

export interface Place {
  readonly id: string;
  readonly page: number;
}

/** An answer in the making. */
interface Draft extends Pick<Settings, 'hand' | 'given'> {
  readonly picked: readonly number[];
}

interface Learning {
  /** The page that the open workspace is the scene of. */
  readonly place?: Place;
  /** The exercise of the page on screen, while the live views show its scene. */
  readonly exercise?: Exercise;
  readonly picked: readonly number[];
  /** What the last marking points at. */
  readonly evidence?: readonly Mark[];
  /** By lesson, so that paging back to reread loses nothing. */
  readonly drafts: Readonly<Partial<Record<string, Draft>>>;
  /** The ids of the lessons whose exercise is solved. */
  readonly passed: readonly string[];
  /** Goes to the next or the previous page, while a lesson is open. */
  readonly turnPage?: (direction: 1 | -1) => void;
}

export const learning = slice<Learning>('lessons', { picked: [], drafts: {}, passed: [] });

export const setPicked = (lab: Lab, picked: readonly number[]): void =>
  learning.set(lab, { picked, evidence: undefined });

/** Clicks on the graph pick a set for an exercise. */
const pickMode: Mode = {
  id: 'pick',
  stopsRun: true,
  clicks: {
    accepts: (state, subject) =>
      subject.kind === 'vertex' || (subject.kind === 'edge' && !adjacent(graphIn(state), ...subject.edge)),
    click(lab, subject) {
      if (subject.kind === 'vertex') setPicked(lab, toggled(learning.of(lab.state).picked, subject.vertex));
      if (subject.kind === 'edge') setPicked(lab, subject.edge);
    },
  },
  overlay: {
    needs: (state) => [learning.of(state)],
    draw(state, frame) {
      const [graph, { exercise, picked, evidence = [] }] = [graphIn(state), learning.of(state)];
      const sentence = say`Click vertices to pick them, or to drop them again. Then choose Check.`;
      const shown = {
        ...frame,
        step: { sentence, marks: [...evidence, ...(exercise?.show?.(graph, picked) ?? [])] },
      };
      const label = exercise?.label;
      if (!label) return shown;
      return {
        ...shown,
        labels: vertices(graph).map((w) => label.of(graph, picked, w)),
        phase: { ...frame.phase, terms: { label: label.term } },
      };
    },
  },
};

/** A presenter's clicker turns the page at either end of a run. */
const turning = (key: string, direction: 1 | -1): Command => ({
  label: 'Turn the page',
  keys: [key],
  enabled(state) {
    const { frame } = state.run;
    return (
      learning.of(state).turnPage !== undefined &&
      Boolean(state.mode.stopsRun ?? (direction > 0 ? frame?.isLast : frame?.index === 0))
    );
  },
  run: (lab) => learning.of(lab.state).turnPage?.(direction),
});

export const isLearning = ({ screen }: State): boolean => screen.tab === 'lessons';

export const lessonsFeature: Feature = {
  id: 'lessons',
  commands: [turning('PageDown', 1), turning('PageUp', -1)],
  fields: [
    field<Place>({
      path: 'settings.lesson',
      schema: () => v.object({ id: v.string(), page: COUNT }),
      get: (state) => (isLearning(state) ? learning.of(state).place : undefined),
      set(lab, place) {
        learning.set(lab, { place });
        if (place) changeScreen(lab, { tab: 'lessons' });
      },
    }),
  ],
  settle(state, before) {
    const picks = learning.of(state).exercise?.input === 'set';
    const mode =
      picks && state.mode === LOOKING ? pickMode : !picks && state.mode === pickMode ? LOOKING : state.mode;
    // Picked vertices are numbers, which mean something else in another graph.
    const isStale =
      graphIn(state) !== graphIn(before) && learning.of(state).picked === learning.of(before).picked;
    return { mode, ...(isStale && learning.changed(state, { picked: [], evidence: undefined })) };
  },
};
