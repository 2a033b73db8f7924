import { Move, Pencil, Redo2, Undo2 } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import { moveVertex } from '../../graph/drawing';
import { edgeCount, vertexCount } from '../../graph/graph';
import { describeSize } from '../../graph/words';
import { graphPicture } from '../../picture/graph-picture';
import { useRun } from '../../state/run';
import { usePalette, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { buttonFor, COMMANDS } from '../commands';
import { IconButton } from '../common/IconButton';
import { SentenceView } from '../common/SentenceView';
import { Legend } from '../stage/Legend';
import type { Stage } from '../stage/stage';
import { StageView } from '../stage/StageView';
import { ZoomButtons } from '../stage/ZoomButtons';
import { SelectionBar } from './SelectionBar';
import { useDrawingGestures } from './useDrawingGestures';
import { useLit } from './useLit';

const FRAMING = { mostZoom: 1.9 };

function Tools() {
  const tool = useView((view) => view.tool);
  const canUndo = useStore(useWorkspace.temporal, (history) => history.pastStates.length > 0);
  const canRedo = useStore(useWorkspace.temporal, (history) => history.futureStates.length > 0);
  return (
    <div className="pane-tools">
      <div className="segmented" role="group" aria-label="Tool">
        <IconButton
          icon={Move}
          label="Move"
          aria-pressed={tool === 'move'}
          onClick={() => useView.setState({ tool: 'move' })}
        />
        <button type="button" title="Draw (D)" aria-pressed={tool === 'draw'} onClick={COMMANDS.draw.run}>
          <Pencil aria-hidden />
          Draw
        </button>
      </div>
      <IconButton icon={Undo2} {...buttonFor(COMMANDS.undo)} disabled={!canUndo} />
      <IconButton icon={Redo2} {...buttonFor(COMMANDS.redo)} disabled={!canRedo} />
    </div>
  );
}

export function GraphPane() {
  const { title, drawing, opening } = useWorkspace();
  const frame = useRun((run) => run.frame);
  const selected = useView((view) => view.selected);
  const tool = useView((view) => view.tool);
  const palette = usePalette();
  const lit = useLit();
  const stageRef = useRef<Stage>(null);
  const { gestures, drag } = useDrawingGestures(stageRef);
  const { graph } = drawing;
  const size = describeSize(vertexCount(graph), edgeCount(graph));

  const picture = useMemo(
    () =>
      graphPicture({
        drawing: drag?.kind === 'move' ? moveVertex(drawing, drag.from, drag.to) : drawing,
        sketch: drag?.kind === 'sketch' ? drag : null,
        frame,
        palette,
        lit,
        selected,
      }),
    [drawing, drag, frame, palette, lit, selected],
  );

  let footer = <Legend entries={picture.legend} />;
  if (tool === 'draw')
    footer = <p className="muted">Click to add a vertex. Drag from a vertex to add an edge.</p>;
  if (lit.caption && tool === 'move') {
    footer = (
      <p className="caption">
        <SentenceView sentence={lit.caption} names={graph.names} />
      </p>
    );
  }
  return (
    <section className={`pane card ${tool}`} aria-label="Graph">
      <div className="pane-head">
        <div className="pane-title">
          <h2 title={title}>{title}</h2>
          <span>{size}</span>
        </div>
        <Tools />
      </div>
      <div className="pane-body">
        <StageView
          {...{ picture, frame, gestures, stageRef }}
          scene={opening}
          framing={FRAMING}
          instant={drag !== undefined}
          label={`Drawing of the graph: ${size}`}
        />
        {vertexCount(graph) === 0 ? (
          <p className="pane-hint">
            <Pencil aria-hidden />
            <strong>
              {tool === 'draw' ? 'Click or tap to add a vertex' : 'Choose Draw to add a vertex'}
            </strong>
            Then drag from one vertex to another to join them. You can also drop a file here, or paste an edge
            list.
          </p>
        ) : (
          <ZoomButtons stageRef={stageRef} of="graph" />
        )}
      </div>
      <div className="pane-foot">{selected ? <SelectionBar /> : footer}</div>
    </section>
  );
}
