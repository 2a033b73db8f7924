import { Link2, Plus, Redo2, Trash2, Undo2, Waypoints } from 'lucide-react';
import { building } from '../../lab/building';
import type { Command } from '../../lab/feature';
import { COMMANDS } from '../../ui/commands';
import { CommandButton } from '../../ui/common/CommandButton';
import { IconButton } from '../../ui/common/IconButton';
import { useSelect } from '../../ui/context';
import { StartFrom } from './StartFrom';
import type { BoardModel } from './useBoard';

// These commands undo and redo only edits of the answer, so they never leave the exercise for another page.
const UNDO: Command = { ...COMMANDS.undo, enabled: ({ past }) => past.at(-1)?.edited !== undefined };
const REDO: Command = { ...COMMANDS.redo, enabled: ({ future }) => future.at(-1)?.edited !== undefined };

/** The board's toolbar. Its buttons also let the user add and join bags without dragging. */
export function BoardTools({ board, onRemoved }: { board: BoardModel; onRemoved: () => void }) {
  const { isExercise } = useSelect(building.of);
  const { chosen, joinSource, sketch } = board;
  return (
    <div className="board-tools">
      {!isExercise && <StartFrom onStart={board.choose} />}
      <IconButton icon={Plus} label="Add a bag" onClick={() => board.addBag([])} />
      <IconButton
        icon={Link2}
        label="Join the chosen bag to another"
        aria-pressed={joinSource !== undefined}
        disabled={chosen === undefined || sketch.bags.length < 2}
        onClick={() => board.choose(chosen, joinSource === undefined)}
      />
      <IconButton
        icon={Trash2}
        label="Remove the chosen bag"
        disabled={chosen === undefined}
        onClick={() => {
          if (chosen !== undefined) board.removeBag(chosen);
          onRemoved();
        }}
      />
      <IconButton
        icon={Waypoints}
        label="Tidy the bags"
        disabled={sketch.bags.length < 2}
        onClick={board.tidy}
      />
      {isExercise && <CommandButton icon={Undo2} command={UNDO} />}
      {isExercise && <CommandButton icon={Redo2} command={REDO} />}
    </div>
  );
}
