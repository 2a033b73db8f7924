import { useEffect, useEffectEvent, useState } from 'react';
import { toggleInList } from '../../graph/graph';
import type { Grade } from '../../lab/grading';
import { optionsIn } from '../../lab/options';
import { setHand, undoChoice } from '../../lab/steering';
import { tableAnswer } from '../../lab/table-answer';
import { SentenceView } from '../../ui/common/SentenceView';
import { SmallButton } from '../../ui/common/SmallButton';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { type Exercise, type ExerciseId, EXERCISES } from './exercises';
import { assignment, isTargetHidden } from './homework';
import { hasAnswer, learning, setPicked } from './learning';
import type { Lesson } from './lesson';
import { openAnotherGraph, resetAnswer } from './replace-exercise';
import { VertexToggles } from './VertexToggles';

interface Props {
  readonly exerciseId: ExerciseId;
  readonly lesson: Lesson;
  /** Undefined until a worker has computed it. No answer can be graded before that. */
  readonly treewidth: number | undefined;
}

export function ExerciseForm({ exerciseId, lesson, treewidth }: Props) {
  const exercise: Exercise = EXERCISES[exerciseId];
  const canGrade = treewidth !== undefined;
  const lab = useLab();
  const graph = useGraph();
  const options = useSelect(optionsIn);
  const chosen = useSelect((state) => learning.of(state).picked);
  const needsGrading = useSelect((state) => learning.of(state).needsGrading);
  const { entries } = useSelect(tableAnswer.of);
  const { hand = [], given, game, minor, bramble } = options;
  const hidesTarget = useSelect(isTargetHidden);
  const answer = {
    picked: exercise.input === 'ordering' ? hand : chosen,
    given,
    game,
    minor,
    bramble,
    entries,
  };
  // The last result is shown only as long as the answer is the one that was graded.
  const [lastGraded, setLastGraded] = useState<{ answer: string; marking: Grade }>();
  const marking = lastGraded?.answer === JSON.stringify(answer) ? lastGraded.marking : undefined;
  const check = () => {
    if (!canGrade) return;
    const verdict = exercise.grade(graph, answer, { treewidth, hidesTarget });
    setLastGraded({ answer: JSON.stringify(answer), marking: verdict });
    learning.set(lab, { feedbackMarks: verdict.marks });
    if (exercise.table) tableAnswer.set(lab, { verdicts: exercise.table.verdictsOn(graph, entries) });
    if (!verdict.isRight) return;
    learning.set(lab, { passed: [...learning.of(lab.state).passed, lesson.id] });
    assignment.set(lab, { isSolved: true });
  };
  const isBlank = !useSelect(hasAnswer);
  // An answer that came with a link or a file is graded without a click on Check.
  const gradeLoadedAnswer = useEffectEvent(() => {
    learning.set(lab, { needsGrading: false });
    if (!isBlank) check();
  });
  useEffect(() => {
    // Grading also changes the lab's state, which must not happen while React renders.
    // oxlint-disable-next-line react/set-state-in-effect
    if (needsGrading && canGrade) gradeLoadedAnswer();
  }, [needsGrading, canGrade]);
  return (
    <>
      {exercise.input === 'set' && (
        <VertexToggles
          label="Your answer"
          names={graph.names}
          pressed={chosen}
          onPress={(v) => setPicked(lab, toggleInList(chosen, v))}
        />
      )}
      {exercise.input === 'ordering' && (
        <VertexToggles
          label="Your answer"
          names={graph.names}
          pressed={hand}
          onPress={(v) => setHand(lab, hand.includes(v) ? hand.slice(0, hand.indexOf(v)) : [...hand, v])}
        />
      )}
      <div className="row">
        <button type="button" className="button primary" disabled={!canGrade} onClick={check}>
          Check
        </button>
        {exercise.input === 'ordering' && (
          <SmallButton disabled={isBlank} onClick={() => undoChoice(lab)}>
            Undo choice
          </SmallButton>
        )}
        <SmallButton disabled={isBlank} onClick={() => resetAnswer(lab, lesson)}>
          Reset
        </SmallButton>
        <SmallButton onClick={() => void openAnotherGraph(lab, lesson, exerciseId)}>
          Another graph
        </SmallButton>
      </div>
      <p
        role="status"
        aria-label="Marking"
        className={marking && `marking ${marking.isRight ? 'right' : 'wrong'}`}
        ref={(element) => {
          if (marking) element?.scrollIntoView({ block: 'nearest' });
        }}
      >
        {marking && <SentenceView sentence={marking.sentence} names={graph.names} />}
      </p>
    </>
  );
}
