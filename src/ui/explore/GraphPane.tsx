import { Crosshair, EyeOff, Maximize2, Pencil } from 'lucide-react';
import { createContext, type RefObject, useEffect, useMemo, useRef } from 'react';
import { moveVertices } from '../../graph/drawing';
import { vertexCount } from '../../graph/graph';
import { describeGraphSize, formatVertexCount, pluralise } from '../../graph/words';
import { graphViewIn, hidesEliminated, remainderIn } from '../../lab/screen';
import { eventOf } from '../../trace/events';
import { plainText } from '../../trace/sentence';
import { COMMANDS } from '../commands';
import { CommandButton } from '../common/CommandButton';
import { SentenceView } from '../common/SentenceView';
import { Slot } from '../common/Slot';
import { useLab, usePalette, useRun, useSelect, useShownFrame, useWorkspace } from '../context';
import { Legend } from '../stage/Legend';
import { Stage } from '../stage/stage';
import { StageView } from '../stage/StageView';
import { ZoomButtons } from '../stage/ZoomButtons';
import { clickOrTap, isTouchScreen } from '../touch';
import { FindVertex } from './FindVertex';
import { GraphTools } from './GraphTools';
import { Title } from './Title';
import { useEditTransition } from './useEditTransition';
import { useGraphGestures } from './useGraphGestures';
import { useHighlight } from './useHighlight';
import { usePicture } from './usePicture';

/** Gives the components in the foot of the graph pane access to the pane's stage. */
export const GraphStageContext = createContext<RefObject<Stage | null>>({ current: null });

export function GraphPane() {
  const lab = useLab();
  const { drawing, id } = useWorkspace();
  const { timeline } = useRun();
  const shownFrame = useShownFrame();
  const view = useSelect(graphViewIn);
  const selected = useSelect(({ screen }) => screen.selected);
  const group = useSelect(({ screen }) => screen.group);
  const finding = useSelect(({ screen }) => screen.finding);
  const followsWork = useSelect(({ screen }) => screen.followsWork);
  const isHidingEliminated = useSelect(hidesEliminated);
  const canHide = useSelect(COMMANDS.hide.enabled);
  const placedCount = useSelect((state) => remainderIn(state)?.stretch.vertices.length);
  const isLarge = useSelect(({ screen }) => screen.layout === 'presenting');
  const pen = useSelect(({ mode }) => mode.pen);
  const palette = usePalette();
  const lit = useHighlight();
  const stageRef = useRef<Stage>(null);
  const { gestures, drag } = useGraphGestures(stageRef);
  const { graph } = drawing;
  // While eliminated vertices are hidden, the remaining vertices are moved closer together from time to time.
  const isCompacted = view.isDrawing && placedCount !== undefined && placedCount < vertexCount(graph);

  // While the user draws, the run's fill edges and labels are left out, because they would be in the way.
  const frame = pen ? undefined : shownFrame;
  // A Bayesian network is first drawn with its arcs, which are fewer than the edges of its moral graph.
  const arcs = view.isDrawing && frame?.phase.directed ? graph.arcs : undefined;
  const sizeText = arcs
    ? `${formatVertexCount(vertexCount(graph))}, ${pluralise(arcs.length, 'arc')}`
    : describeGraphSize(graph);
  const scene = useMemo(
    () => ({
      drawing: drag?.kind === 'move' ? moveVertices(drawing, drag.vertices, drag.by) : drawing,
      sketch: drag?.kind === 'sketch' ? drag : null,
      frame,
      palette,
      lit,
      selected,
      group,
      followsWork,
      isLarge,
      hidesEliminated: isHidingEliminated,
      isEditing: pen !== undefined,
    }),
    [drawing, drag, frame, palette, lit, selected, group, followsWork, isLarge, isHidingEliminated, pen],
  );
  const picture = usePicture(view, timeline, scene);
  useEditTransition(stageRef, id, view, scene);

  // Keep the selected vertex in view, because a user who draws with the keyboard can add vertices outside the pane.
  useEffect(() => {
    if (selected?.kind === 'vertex') stageRef.current?.keepInView(selected.vertex);
  }, [selected, drawing]);

  let footer = (
    <Legend
      entries={picture?.legend ?? []}
      hint={eventOf(frame?.step, 'pick')?.isTie ? `${clickOrTap()} a tied vertex to choose it` : undefined}
    />
  );
  if (pen) {
    // An empty pane has its own hint. This one keeps its room, so that the pane does not shrink at the first click.
    footer = (
      <p className="muted" style={vertexCount(graph) === 0 ? { visibility: 'hidden' } : undefined}>
        {plainText(pen.hint, graph.names, isTouchScreen())}
      </p>
    );
  } else if (lit.caption) {
    footer = (
      <p className="caption">
        <SentenceView sentence={lit.caption} names={graph.names} />
      </p>
    );
  }
  return (
    <section className={`pane card ${pen ? 'draw' : 'move'}`} aria-label="Graph">
      <div className="pane-head">
        <div className="pane-title">
          <Title />
          <span>{sizeText}</span>
        </div>
        <GraphTools stageRef={stageRef} />
      </div>
      <div className="pane-notes">
        <Slot name="graphNote" />
      </div>
      <div className="pane-body">
        <StageView
          {...{ picture, frame, stageRef }}
          gestures={view.isDrawing ? gestures : { ...gestures, drag: undefined, box: undefined }}
          scene={`${id} ${view.id}`}
          variant={`${followsWork ? 'close' : 'whole'} ${isCompacted ? placedCount : 'all'}`}
          framing={view.framing}
          instant={drag !== undefined}
          label={`${view.name} of the graph: ${sizeText}`}
        />
        {vertexCount(graph) === 0 && (
          <p className="pane-hint">
            <Pencil aria-hidden />
            <strong>{pen ? `${clickOrTap()} to add a vertex` : 'Choose Draw to add a vertex'}</strong>
            Then drag from one vertex to another to join them.{' '}
            {isTouchScreen()
              ? 'You can also open a file, or paste an edge list.'
              : 'The N key also adds a vertex. You can also drop a file here, or paste an edge list.'}
          </p>
        )}
      </div>
      <div className="pane-foot">
        <button type="button" className="button compact when-focused" onClick={() => COMMANDS.text.run(lab)}>
          Read the pictures as text
        </button>
        <GraphStageContext value={stageRef}>
          {finding ? <FindVertex stageRef={stageRef} /> : <Slot name="graphFoot">{footer}</Slot>}
        </GraphStageContext>
      </div>
      {vertexCount(graph) > 0 && (
        <ZoomButtons stageRef={stageRef} of="graph">
          {(followsWork || !canHide) && <CommandButton icon={Crosshair} command={COMMANDS.follow} />}
          {canHide && <CommandButton icon={EyeOff} command={COMMANDS.hide} className="on-touch" />}
          <CommandButton icon={Maximize2} command={COMMANDS.graph} />
        </ZoomButtons>
      )}
    </section>
  );
}
