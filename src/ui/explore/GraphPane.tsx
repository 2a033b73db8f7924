import { Pencil } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { moveVertex } from '../../graph/drawing';
import { edgeCount, vertexCount } from '../../graph/graph';
import { describeSize } from '../../graph/words';
import { GRAPH_FRAMING } from '../../picture/camera';
import { graphPicture } from '../../picture/graph-picture';
import { useRun } from '../../state/run';
import { usePalette, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { SentenceView } from '../common/SentenceView';
import { Legend } from '../stage/Legend';
import type { Stage } from '../stage/stage';
import { StageView } from '../stage/StageView';
import { ZoomButtons } from '../stage/ZoomButtons';
import { FindVertex } from './FindVertex';
import { GraphTools } from './GraphTools';
import { SelectionBar } from './SelectionBar';
import { useDrawingGestures } from './useDrawingGestures';
import { useLit } from './useLit';

export function GraphPane() {
  const { title, drawing, opening } = useWorkspace();
  const frame = useRun((run) => run.frame);
  const selected = useView((view) => view.selected);
  const tool = useView((view) => view.tool);
  const finding = useView((view) => view.finding);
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
        <GraphTools stageRef={stageRef} />
      </div>
      <div className="pane-body">
        <StageView
          {...{ picture, frame, gestures, stageRef }}
          scene={opening}
          framing={GRAPH_FRAMING}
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
      <div className="pane-foot">
        {finding ? <FindVertex stageRef={stageRef} /> : selected ? <SelectionBar /> : footer}
      </div>
    </section>
  );
}
