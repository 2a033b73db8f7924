import { Pencil } from 'lucide-react';
import { vertexCount } from '../../graph/graph';
import { DEFAULT_MODE } from '../../lab/feature';
import { isGuided } from '../../lab/screen';
import { graphIn } from '../../lab/state';
import { CommandButton } from '../../ui/common/CommandButton';
import type { Plugin } from '../../ui/plugin';
import { DRAW_COMMANDS, hasSelection } from './commands';
import { drawMode, keyboardEditing } from './editing';
import { SelectionBar } from './SelectionBar';
import './draw.css';

/** Editing the graph, by pointer and by keyboard. */
export const draw: Plugin = {
  id: 'draw',
  commands: Object.values(DRAW_COMMANDS),
  settle(state, before) {
    const graph = graphIn(state);
    if (state.mode === drawMode && isGuided(state)) return { mode: DEFAULT_MODE };
    if (graph === graphIn(before) && state.workspace.id === before.workspace.id) return undefined;
    // Opening an empty graph turns drawing on, and opening any other graph turns it off.
    const modeWithoutDrawing = state.mode === drawMode ? DEFAULT_MODE : state.mode;
    const mode = vertexCount(graph) === 0 ? drawMode : modeWithoutDrawing;
    return {
      ...keyboardEditing.changed(state, { joining: undefined, pivot: undefined }),
      ...(state.workspace.id !== before.workspace.id && { mode }),
    };
  },
  slots: {
    graphTools: {
      Component: () => <CommandButton command={DRAW_COMMANDS.draw} icon={Pencil} withLabel="button quiet" />,
    },
    graphFoot: { Component: SelectionBar, when: hasSelection },
  },
};
