import { CircleHelp, Pencil } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { moveVertex } from '../../graph/drawing';
import { edgeCount, vertexCount } from '../../graph/graph';
import { describeSize } from '../../graph/words';
import { GRAPH_FRAMING } from '../../picture/camera';
import { graphPicture } from '../../picture/graph-picture';
import { Matrix } from '../../picture/matrix-cells';
import { matrixPicture } from '../../picture/matrix-picture';
import { useRun } from '../../state/run';
import { showDialog, useGraphView, usePalette, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { COMMANDS } from '../commands';
import { SentenceView } from '../common/SentenceView';
import { Legend } from '../stage/Legend';
import type { Stage } from '../stage/stage';
import { StageView } from '../stage/StageView';
import { ZoomButtons } from '../stage/ZoomButtons';
import { FindVertex } from './FindVertex';
import { GraphTools } from './GraphTools';
import { SelectionBar } from './SelectionBar';
import { Title } from './Title';
import { useDrawingGestures } from './useDrawingGestures';
import { useLit } from './useLit';
import { useShownFrame } from './useShownFrame';

export function GraphPane() {
  const { drawing, opening, guessed } = useWorkspace();
  const timeline = useRun((run) => run.timeline);
  const shown = useShownFrame();
  const view = useGraphView();
  const selected = useView((view) => view.selected);
  const tool = useView((view) => view.tool);
  const finding = useView((view) => view.finding);
  const palette = usePalette();
  const lit = useLit();
  const stageRef = useRef<Stage>(null);
  const { gestures, drag } = useDrawingGestures(stageRef);
  const { graph } = drawing;
  const size = describeSize(vertexCount(graph), edgeCount(graph));

  const matrix = useMemo(
    () => (view === 'matrix' ? new Matrix(graph, timeline) : undefined),
    [view, graph, timeline],
  );
  // The run's fill and labels would only be in the way of someone who is drawing.
  const frame = tool === 'draw' ? undefined : shown;
  const picture = useMemo(
    () =>
      matrix
        ? matrixPicture({ graph, matrix, frame, palette, lit })
        : graphPicture({
            drawing: drag?.kind === 'move' ? moveVertex(drawing, drag.from, drag.to) : drawing,
            sketch: drag?.kind === 'sketch' ? drag : null,
            frame,
            palette,
            lit,
            selected,
          }),
    [graph, matrix, drawing, drag, frame, palette, lit, selected],
  );

  // A drawing that outgrows the pane by keyboard has no pointer to keep it in view.
  useEffect(() => {
    if (selected?.kind === 'vertex') stageRef.current?.keepInView(selected.vertex);
  }, [selected, drawing]);

  let footer = (
    <Legend
      entries={picture.legend}
      hint={frame?.step.choice?.isTie ? 'Click a tied vertex to choose it' : undefined}
    />
  );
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
          <Title />
          <span>{size}</span>
        </div>
        <GraphTools stageRef={stageRef} />
      </div>
      {guessed && (
        <button type="button" className="guess-note" onClick={() => showDialog('guess')}>
          <CircleHelp aria-hidden />
          Read by a guess.{' '}
          <span>{guessed.alternatives.length > 0 ? 'See other readings' : 'See what was assumed'}</span>
        </button>
      )}
      <div className="pane-body">
        <StageView
          {...{ picture, frame, stageRef }}
          gestures={matrix ? { ...gestures, drag: undefined } : gestures}
          scene={`${opening} ${view}`}
          framing={GRAPH_FRAMING}
          instant={drag !== undefined}
          label={`${matrix ? 'Adjacency matrix' : 'Drawing'} of the graph: ${size}`}
        />
        {vertexCount(graph) === 0 ? (
          <p className="pane-hint">
            <Pencil aria-hidden />
            <strong>
              {tool === 'draw' ? 'Click or tap to add a vertex' : 'Choose Draw to add a vertex'}
            </strong>
            Then drag from one vertex to another to join them. With the keyboard, press N. You can also drop a
            file here, or paste an edge list.
          </p>
        ) : (
          <ZoomButtons stageRef={stageRef} of="graph" />
        )}
      </div>
      <div className="pane-foot">
        <button type="button" className="button compact when-focused" onClick={COMMANDS.text.run}>
          Read the pictures as text
        </button>
        {finding ? (
          <FindVertex stageRef={stageRef} />
        ) : selected ? (
          <SelectionBar onRenamed={() => stageRef.current?.fit()} />
        ) : (
          footer
        )}
      </div>
    </section>
  );
}
