import { Link2, Plus, Redo2, Trash2, Undo2, Waypoints } from 'lucide-react';
import { building } from '../../lab/building';
import type { Command } from '../../lab/feature';
import { COMMANDS } from '../../ui/commands';
import { CommandButton } from '../../ui/common/CommandButton';
import { IconButton } from '../../ui/common/IconButton';
import { useSelect } from '../../ui/context';
import { StartFrom } from './StartFrom';
import type { Board } from './useBoard';

// In an exercise, these buttons stop at its first move, rather than go on to the page before.
const UNDO: Command = { ...COMMANDS.undo, enabled: ({ past }) => past.at(-1)?.edited !== undefined };
const REDO: Command = { ...COMMANDS.redo, enabled: ({ future }) => future.at(-1)?.edited !== undefined };

/** A button for each thing that a drag can do, and for what only a button can. */
export function BoardTools({ board, onRemoved }: { board: Board; onRemoved: () => void }) {
  const { isExercise } = useSelect(building.of);
  const { chosen, joining, sketch } = board;
  return (
    <div className="board-tools">
      {!isExercise && <StartFrom onStart={board.choose} />}
      <IconButton icon={Plus} label="Add a bag" onClick={() => board.addBag([])} />
      <IconButton
        icon={Link2}
        label="Join the chosen bag to another"
        aria-pressed={joining !== undefined}
        disabled={chosen === undefined || sketch.bags.length < 2}
        onClick={() => board.choose(chosen, joining === undefined)}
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
