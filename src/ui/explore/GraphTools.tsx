import { Grid3x3, Redo2, Search, Undo2, Waypoints } from 'lucide-react';
import type { RefObject } from 'react';
import { graphViewIn } from '../../lab/screen';
import { rearrange } from '../../lab/workspace';
import type { LayoutName } from '../../layout/layouts';
import { suitsCytoscape } from '../../layout/limits';
import { hasFinalDecomposition } from '../../trace/timeline';
import { COMMANDS } from '../commands';
import { CommandButton } from '../common/CommandButton';
import { Slot } from '../common/Slot';
import { useGraph, useLab, useSelect } from '../context';
import { MORPH_MS, type Stage } from '../stage/stage';
import { treePane } from './tree-pane';

const LAYOUTS: Record<LayoutName, string> = {
  automatic: 'Automatic',
  springs: 'Springs (fcose)',
  layers: 'Layers',
  circle: 'Circle',
  grid: 'Grid',
};

export function GraphTools({ stageRef }: { stageRef: RefObject<Stage | null> }) {
  const lab = useLab();
  const isDrawing = useSelect((state) => graphViewIn(state).isDrawing);
  const result = useSelect(({ run }) =>
    run.timeline && hasFinalDecomposition(run.timeline.result) ? run.timeline.result : undefined,
  );
  const isSmall = suitsCytoscape(useGraph());
  const layoutFor = (name: string) =>
    result && name === 'tree'
      ? { result: { planned: result.planned, bags: result.bags }, pane: treePane.of(lab.state).size }
      : (name as LayoutName);
  return (
    <div className="pane-tools">
      <Slot name="graphTools" />
      <CommandButton icon={Grid3x3} command={COMMANDS.matrix} />
      <span className="icon-button" hidden={!isDrawing}>
        <Waypoints aria-hidden />
        <select
          className="covering"
          aria-label="Layout"
          title="Layout"
          value=""
          onChange={({ target }) =>
            void rearrange(lab, layoutFor(target.value), stageRef.current?.aspect() ?? 1, () =>
              stageRef.current?.fit(undefined, MORPH_MS),
            )
          }
        >
          <option value="" disabled>
            Layout
          </option>
          {Object.entries(LAYOUTS).map(([name, label]) => (
            <option key={name} value={name} disabled={name === 'springs' && !isSmall}>
              {label}
            </option>
          ))}
          <option value="tree" disabled={!result}>
            Along the tree
          </option>
        </select>
      </span>
      <CommandButton icon={Search} command={COMMANDS.find} />
      <CommandButton icon={Undo2} command={COMMANDS.undo} />
      <CommandButton icon={Redo2} command={COMMANDS.redo} />
    </div>
  );
}
