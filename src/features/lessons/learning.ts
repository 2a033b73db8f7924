import * as v from 'valibot';
import { COUNT } from '../../algorithms/params';
import type { Settings, Workspace } from '../../formats/workspace/document';
import { adjacent, toggleInList, vertexCount, vertices } from '../../graph/graph';
import { building } from '../../lab/building';
import { type Command, DEFAULT_MODE, type Feature, field, type Mode } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { withoutNotice } from '../../lab/notices';
import { changeScreen } from '../../lab/screen';
import { graphIn, slice, type State } from '../../lab/state';
import { tableAnswer } from '../../lab/table-answer';
import type { Mark } from '../../trace/marks';
import { say } from '../../trace/sentence';
import { withMarks } from '../../trace/timeline';
import type { Exercise } from './exercises';
import { type Assignment, homeworkFeature } from './homework';

/** The ids of a lesson and of one of its pages. These fields are stored in links. */
export interface LessonPosition {
  readonly id: string;
  readonly page: number;
  /** The seed of the last practice graph that was made for the exercise. */
  readonly seed?: number;
}

/** The graph of a page, with the unfinished answer if there is one. */
export interface PageDraft extends Pick<Workspace, 'title' | 'drawing'>, Pick<LessonPosition, 'seed'> {
  readonly assigned?: Pick<Assignment, 'homework' | 'isAuthor'>;
  readonly settings?: Partial<Settings>;
  readonly picked?: readonly number[];
  readonly entries?: readonly string[];
}

interface LessonsState {
  /** The page whose scene is the open workspace. */
  readonly position?: LessonPosition;
  /** The exercise of the page on screen, while the live views show its scene. */
  readonly exercise?: Exercise;
  readonly picked: readonly number[];
  /** Set while an answer that came with a link or a file has not been graded yet. */
  readonly needsGrading?: boolean;
  /** The marks on the graph that explain the last feedback. */
  readonly feedbackMarks?: readonly Mark[];
  /** The answers on pages that were left, by the ids of the lesson and the page. So paging back loses nothing. */
  readonly drafts: Readonly<Partial<Record<string, PageDraft>>>;
  /** The ids of the lessons whose exercise is solved. */
  readonly passed: readonly string[];
  /** Goes to the next or the previous page, while a lesson is open. */
  readonly turnPage?: (direction: 1 | -1) => void;
}

export const learning = slice<LessonsState>('lessons', { picked: [], drafts: {}, passed: [] });

export const setPicked = (lab: Lab, picked: readonly number[]): void =>
  learning.set(lab, { picked, feedbackMarks: undefined });

/** Whether the user has begun to answer the open exercise. */
export function hasAnswer(state: State): boolean {
  const { hand = [], given, game, minor = [], bramble = [] } = state.workspace.settings;
  const lists = [
    learning.of(state).picked,
    hand,
    given?.bags.flat() ?? [],
    game?.rounds ?? [],
    minor,
    bramble,
  ];
  return [...lists, ...tableAnswer.of(state).entries].some(({ length }) => length > 0);
}

/** Clicks on the graph pick a set for an exercise. */
const pickMode: Mode = {
  id: 'pick',
  stopsRun: true,
  clicks: {
    accepts: (state, subject) =>
      subject.kind === 'vertex' || (subject.kind === 'edge' && !adjacent(graphIn(state), ...subject.edge)),
    click(lab, subject) {
      if (subject.kind === 'vertex')
        setPicked(lab, toggleInList(learning.of(lab.state).picked, subject.vertex));
      if (subject.kind === 'edge') setPicked(lab, subject.edge);
    },
  },
  overlay: {
    needs: (state) => [learning.of(state)],
    draw(state, frame) {
      const graph = graphIn(state);
      const { exercise, picked, feedbackMarks = [] } = learning.of(state);
      const sentence = say`Pick vertices in the graph, and then choose Check. To drop a vertex, pick it again.`;
      const shown = {
        ...frame,
        step: { sentence, marks: [...feedbackMarks, ...(exercise?.marksOfPicked?.(graph, picked) ?? [])] },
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

/** Always shows the step whose table the student fills in, with that table left blank. */
const tableMode: Mode = {
  id: 'fill-table',
  overlay: {
    needs: (state) => [learning.of(state).exercise],
    draw(state) {
      const step = learning.of(state).exercise?.table?.stepOn(graphIn(state));
      const frame = step === undefined ? undefined : state.run.timeline?.frameAt(step);
      const marks = frame?.step.marks?.map((mark) =>
        mark.kind === 'table' ? { ...mark, chosen: undefined, tally: undefined, isBlank: true } : mark,
      );
      return frame && withMarks(frame, marks ?? []);
    },
  },
};

const MODES: Partial<Record<Exercise['input'], Mode>> = { set: pickMode, table: tableMode };

/** The keys of a presenter's remote control turn the page at either end of a run, and at any time in an exercise. */
const turnPageCommand = (key: string, direction: 1 | -1): Command => ({
  label: 'Turn the page',
  keys: [key],
  enabled(state) {
    const { frame } = state.run;
    const { turnPage, exercise } = learning.of(state);
    const isAtEnd = direction > 0 ? frame?.isLast : frame?.index === 0;
    return turnPage !== undefined && Boolean(exercise ?? isAtEnd);
  },
  run: (lab) => learning.of(lab.state).turnPage?.(direction),
});

export const isLearning = ({ screen }: State): boolean => screen.tab === 'lessons';

/**
 * Whether the open exercise is to build a decomposition. A link opens before the lessons' code has loaded and set
 * `turnPage`. Until then, the answer is inferred from the state, so that empty bags do not show as a fault.
 */
function asksForBags(state: State): boolean {
  const { exercise, position, turnPage } = learning.of(state);
  if (turnPage) return exercise?.input === 'bags';
  return (
    isLearning(state) &&
    position !== undefined &&
    state.run.algorithm.kind === 'user-decomposition' &&
    !hasAnswer(state)
  );
}

/** The topic of the notice that offers to undo "Another graph" or "Reset". It belongs to the page of that exercise. */
export const REPLACED_TOPIC = 'exercise';

function isSamePage(state: State, before: State): boolean {
  const now = learning.of(state).position;
  const earlier = learning.of(before).position;
  return state.screen.tab === before.screen.tab && now?.id === earlier?.id && now?.page === earlier?.page;
}

export const lessonsFeature: Feature = {
  id: 'lessons',
  tab: { id: 'lessons', label: 'Lessons', kind: 'guide' },
  parts: [homeworkFeature],
  hidesTreewidth: (state) => isLearning(state) && learning.of(state).position !== undefined,
  commands: [turnPageCommand('PageDown', 1), turnPageCommand('PageUp', -1)],
  fields: [
    field<LessonPosition>({
      path: 'settings.lesson',
      schema: () => v.object({ id: v.string(), page: COUNT, seed: v.optional(COUNT) }),
      get: (state) => (isLearning(state) ? learning.of(state).position : undefined),
      set(lab, position) {
        learning.set(lab, { position });
        if (position) changeScreen(lab, { tab: 'lessons' });
      },
    }),
    field<readonly number[]>({
      path: 'settings.answer',
      schema: (graph) => v.array(v.pipe(COUNT, v.ltValue(vertexCount(graph)))),
      get: (state) =>
        isLearning(state) && learning.of(state).position ? learning.of(state).picked : undefined,
      set: (lab, picked) =>
        learning.set(lab, {
          picked: [...(picked ?? [])],
          feedbackMarks: undefined,
          needsGrading: picked !== undefined,
        }),
    }),
    field<readonly string[]>({
      path: 'settings.entries',
      schema: () => v.array(v.string()),
      get(state) {
        const { entries } = tableAnswer.of(state);
        return isLearning(state) && learning.of(state).position && entries.some(Boolean)
          ? entries
          : undefined;
      },
      set: (lab, entries = []) => tableAnswer.set(lab, { entries, verdicts: [] }),
    }),
  ],
  settle(state, before) {
    const controlsMode = state.mode === DEFAULT_MODE || Object.values(MODES).includes(state.mode);
    const { exercise } = learning.of(state);
    const exerciseMode = exercise && MODES[exercise.input];
    const mode = controlsMode ? (exerciseMode ?? DEFAULT_MODE) : state.mode;
    // Picked vertices are numbers, which mean something else in another graph.
    const isStale =
      graphIn(state) !== graphIn(before) && learning.of(state).picked === learning.of(before).picked;
    return {
      mode,
      ...(isStale && learning.changed(state, { picked: [], feedbackMarks: undefined })),
      ...(!isSamePage(state, before) && withoutNotice(state, REPLACED_TOPIC)),
    };
  },
  derive: (state) => building.changed(state, { isExercise: asksForBags(state) }),
};
