import { NEW_GAME } from '../../algorithms/game';
import { type Side, SIDES } from '../../algorithms/game/rules';
import { isGuided } from '../../lab/screen';
import { SelectField } from '../../ui/common/Field';
import { useLab, useSelect, useWorkspace } from '../../ui/context';
import { countUserMoves, gameInput, setGame, turnIn, undoMove } from './playing';

const SIDE_LABELS: Record<Side, string> = {
  robber: 'the robber',
  'few-cops': 'the cops, one too few',
  'enough-cops': 'the cops, just enough',
};

export function SideField() {
  const lab = useLab();
  const side = useWorkspace().settings.game?.side ?? NEW_GAME.side;
  return (
    <SelectField
      label="You play"
      value={side}
      onChange={(value) => setGame(lab, { side: value as Side, rounds: [] })}
    >
      {SIDES.map((other) => (
        <option key={other} value={other}>
          {SIDE_LABELS[other]}
        </option>
      ))}
    </SelectField>
  );
}

export function MoveButtons() {
  const lab = useLab();
  const side = useWorkspace().settings.game?.side ?? NEW_GAME.side;
  const hasMoved = useSelect((state) => countUserMoves(state) > 0);
  const hasHint = useSelect((state) => turnIn(state)?.hint !== undefined);
  const isExercise = useSelect(isGuided);
  return (
    <div className="row predict-actions">
      {side === 'enough-cops' && !isExercise && (
        <button
          type="button"
          className="button"
          disabled={!hasHint}
          onClick={() => gameInput.set(lab, { showsHint: true, remark: undefined })}
        >
          Hint
        </button>
      )}
      <button type="button" className="button" disabled={!hasMoved} onClick={() => undoMove(lab)}>
        Undo move
      </button>
      <button
        type="button"
        className="button"
        disabled={!hasMoved}
        onClick={() => setGame(lab, { side, rounds: [] })}
      >
        New game
      </button>
    </div>
  );
}
