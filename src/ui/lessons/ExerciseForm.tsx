import { useState } from 'react';
import type { Exercise, Marking } from '../../lessons/exercises';
import { pickForExercise, useLearning } from '../../state/learning';
import { useResults } from '../../state/results';
import { setHand, undoChoice } from '../../state/steering';
import { SentenceView } from '../common/SentenceView';
import { BagBuilder } from './BagBuilder';
import { VertexToggles } from './VertexToggles';

export function ExerciseForm({ exercise, onPassed }: { exercise: Exercise; onPassed: () => void }) {
  const { graph, options } = useResults();
  const chosen = useLearning((learning) => learning.picked);
  const { hand = [], given } = options;
  const answer = { picked: exercise.input === 'ordering' ? hand : chosen, given };
  const [last, setLast] = useState<{ answer: string; marking: Marking }>();
  const marking = last?.answer === JSON.stringify(answer) ? last.marking : undefined;
  const check = () => {
    const verdict = exercise.mark(graph, answer);
    setLast({ answer: JSON.stringify(answer), marking: verdict });
    useLearning.setState({ evidence: verdict.focus });
    if (verdict.isRight) onPassed();
  };
  return (
    <>
      {exercise.input === 'bags' && given && <BagBuilder names={graph.names} given={given} />}
      {exercise.input === 'set' && (
        <VertexToggles label="Your answer" names={graph.names} pressed={chosen} onPress={pickForExercise} />
      )}
      {exercise.input === 'ordering' && (
        <VertexToggles
          label="Your answer"
          names={graph.names}
          pressed={hand}
          onPress={(v) => setHand(hand.includes(v) ? hand.slice(0, hand.indexOf(v)) : [...hand, v])}
        />
      )}
      <div className="row">
        <button type="button" className="button primary" onClick={check}>
          Check
        </button>
        {exercise.input === 'ordering' && (
          <button type="button" className="button" disabled={hand.length === 0} onClick={undoChoice}>
            Undo choice
          </button>
        )}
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
