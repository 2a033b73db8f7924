import { useState } from 'react';
import { toggled } from '../../graph/graph';
import { optionsIn } from '../../lab/options';
import { SentenceView } from '../../ui/common/SentenceView';
import { useGraph, useLab, useSelect } from '../../ui/context';
import type { Marking } from '../predict/marking';
import { setHand, undoChoice } from '../steer/steering';
import { BagBuilder } from './BagBuilder';
import type { Exercise } from './exercises';
import { learning, setPicked } from './learning';
import { VertexToggles } from './VertexToggles';

export function ExerciseForm({ exercise, onPassed }: { exercise: Exercise; onPassed: () => void }) {
  const [lab, graph, options] = [useLab(), useGraph(), useSelect(optionsIn)];
  const chosen = useSelect((state) => learning.of(state).picked);
  const { hand = [], given } = options;
  const answer = { picked: exercise.input === 'ordering' ? hand : chosen, given };
  const [last, setLast] = useState<{ answer: string; marking: Marking }>();
  const marking = last?.answer === JSON.stringify(answer) ? last.marking : undefined;
  const check = () => {
    const verdict = exercise.mark(graph, answer);
    setLast({ answer: JSON.stringify(answer), marking: verdict });
    learning.set(lab, { evidence: verdict.marks });
    if (verdict.isRight) onPassed();
  };
  return (
    <>
      {exercise.input === 'bags' && given && <BagBuilder names={graph.names} given={given} />}
      {exercise.input === 'set' && (
        <VertexToggles
          label="Your answer"
          names={graph.names}
          pressed={chosen}
          onPress={(v) => setPicked(lab, toggled(chosen, v))}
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
        <button type="button" className="button primary" onClick={check}>
          Check
        </button>
        {exercise.input === 'ordering' && (
          <button
            type="button"
            className="button"
            disabled={hand.length === 0}
            onClick={() => undoChoice(lab)}
          >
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
