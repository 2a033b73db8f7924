import { Grid3x3, Pencil, Redo2, Search, Undo2, Waypoints } from 'lucide-react';
import type { RefObject } from 'react';
import { useStore } from 'zustand';
import type { LayoutName } from '../../layout/layouts';
import { rearrange } from '../../state/open';
import { useGraphView, useView } from '../../state/view';
import { travel, useWorkspace } from '../../state/workspace';
import { buttonFor, COMMANDS } from '../commands';
import { IconButton } from '../common/IconButton';
import { Toggle } from '../common/Toggle';
import type { Stage } from '../stage/stage';

const LAYOUTS: Record<LayoutName, string> = {
  automatic: 'Automatic',
  circle: 'Circle',
  layers: 'Layers',
  grid: 'Grid',
};

export function GraphTools({ stageRef }: { stageRef: RefObject<Stage | null> }) {
  const isDrawing = useView((view) => view.tool === 'draw');
  const isMatrix = useGraphView() === 'matrix';
  const finding = useView((view) => view.finding);
  const canUndo = useStore(useWorkspace.temporal, (history) => history.pastStates.length > 0);
  const canRedo = useStore(useWorkspace.temporal, (history) => history.futureStates.length > 0);
  return (
    <div className="pane-tools">
      <Toggle icon={Pencil} command={COMMANDS.draw} isOn={isDrawing} />
      <IconButton icon={Grid3x3} {...buttonFor(COMMANDS.matrix)} aria-pressed={isMatrix} />
      <span className="icon-button" hidden={isMatrix}>
        <Waypoints aria-hidden />
        <select
          className="covering"
          aria-label="Layout"
          title="Layout"
          value=""
          onChange={({ target }) => void rearrange(target.value as LayoutName, () => stageRef.current?.fit())}
        >
          <option value="" disabled>
            Layout
          </option>
          {Object.entries(LAYOUTS).map(([name, label]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      </span>
      <IconButton icon={Search} {...buttonFor(COMMANDS.find)} aria-pressed={finding} />
      <IconButton
        icon={Undo2}
        {...buttonFor({ ...COMMANDS.undo, run: () => travel('undo') })}
        disabled={!canUndo}
      />
      <IconButton icon={Redo2} {...buttonFor(COMMANDS.redo)} disabled={!canRedo} />
    </div>
  );
}
