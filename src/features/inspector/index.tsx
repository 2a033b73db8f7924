import { ChevronDown, ChevronRight } from 'lucide-react';
import { runsOnDecomposition } from '../../algorithms/kinds';
import { vertexCount } from '../../graph/graph';
import type { Command } from '../../lab/feature';
import { showsPictures } from '../../lab/screen';
import { sideColumn } from '../../lab/side-column';
import { graphIn, slice, type State } from '../../lab/state';
import { CommandButton } from '../../ui/common/CommandButton';
import { onDemand } from '../../ui/common/onDemand';
import { useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import './inspector.css';

/** Up to this many vertices, the pictures show everything, so the inspector starts closed. */
const FEW_VERTICES = 20;

const inspecting = slice<{ isOpen?: boolean }>('inspector', {});
/**
 * The user's choice, if there is one. Otherwise the inspector is open for a larger graph, unless its room is needed by
 * the debugger or by a run that computes on a decomposition.
 */
const isOpenIn = (state: State) =>
  inspecting.of(state).isOpen ??
  (vertexCount(graphIn(state)) > FEW_VERTICES &&
    !sideColumn.of(state).isCrowded &&
    !runsOnDecomposition(state.run.algorithm));

const INSPECT: Command = {
  label: 'Inspector',
  keys: ['I'],
  group: 'Stepping',
  enabled: showsPictures,
  checked: isOpenIn,
  run: (lab) => inspecting.set(lab, { isOpen: !isOpenIn(lab.state) }),
};

const Tables = onDemand(() => import('./Tables'));

function Inspector() {
  const isOpen = useSelect(isOpenIn);
  return (
    <section className={`inspector card ${isOpen ? 'open' : ''}`} aria-label="Inspector">
      <CommandButton
        command={INSPECT}
        icon={isOpen ? ChevronDown : ChevronRight}
        withLabel="inspector-switch"
      />
      {isOpen && <Tables />}
    </section>
  );
}

/** The candidates of a step and the bags of a decomposition, as tables that are linked to the pictures. */
export const inspector: Plugin = {
  id: 'inspector',
  commands: [INSPECT],
  slots: { sideFoot: { Component: Inspector } },
};
