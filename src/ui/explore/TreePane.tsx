import { FoldVertical, UnfoldVertical } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { SHAPES } from '../../graph/nice';
import { counted } from '../../graph/words';
import { TREE_FRAMING } from '../../picture/camera';
import { showsTree, SidePictures } from '../../picture/side-picture';
import { NONE_OPENED } from '../../picture/tree-director';
import { askAboutBag } from '../../state/debugging';
import { act } from '../../state/learning';
import { seek } from '../../state/player';
import { usePredict } from '../../state/predicting';
import { useRun } from '../../state/run';
import { pointAt, usePalette, useView } from '../../state/view';
import { changeSettings, useWorkspace } from '../../state/workspace';
import { isWhole } from '../../trace/timeline';
import { IconButton } from '../common/IconButton';
import { useSize } from '../common/useSize';
import type { Gestures } from '../stage/gestures';
import { Legend } from '../stage/Legend';
import type { Stage } from '../stage/stage';
import { StageView } from '../stage/StageView';
import { ZoomButtons } from '../stage/ZoomButtons';
import { Conditions } from './Conditions';
import { RunProgress } from './RunProgress';
import { useLit } from './useLit';

/** The picture beside the graph: the tree decomposition, or the board of labels while there is none. */
export function TreePane() {
  const { graph, timeline, frame } = useRun();
  const palette = usePalette();
  const lit = useLit();
  const body = useRef<HTMLDivElement>(null);
  const stageRef = useRef<Stage>(null);
  const size = useSize(body);
  const opened = useView((view) => view.opened);

  const shape = useWorkspace((workspace) => workspace.settings.shape);
  const isAsked = usePredict(({ question }) => question?.kind === 'vertex');
  const pictures = useMemo(
    () => graph && timeline && size && new SidePictures(graph, timeline, size),
    [graph, timeline, size],
  );
  const picture = useMemo(
    () => frame && pictures?.of(frame, palette, opened, lit),
    [pictures, frame, palette, opened, lit],
  );
  const isTree = frame !== undefined && showsTree(frame);
  const isEpilogue = frame && timeline && frame.index > timeline.run.resultIndex;
  const scene = useMemo(() => ({ timeline, isTree, isEpilogue }), [timeline, isTree, isEpilogue]);
  const gestures: Gestures = {
    hover: (spot) => pointAt(spot?.subject ?? null),
    click({ subject }) {
      if (subject?.kind === 'vertex') act(subject.vertex);
      if (subject?.kind !== 'bag') return;
      if (picture?.folded?.has(subject.bag) && opened !== 'all')
        useView.setState({ opened: new Set([...opened, subject.bag]) });
      else askAboutBag(subject.bag);
    },
  };
  const title = frame?.phase.panelTitle ?? 'Tree decomposition';
  const bags = frame?.bags.size ?? 0;

  return (
    <section className="pane card tree" aria-label="Tree decomposition">
      <div className="pane-head">
        <div className="pane-title">
          <h2>{title}</h2>
          {bags > 0 && (
            <span>
              {counted(bags, 'bag')}
              {picture?.folded && ' · click a folded bag to open it'}
            </span>
          )}
        </div>
        <div className="pane-tools">
          {frame && isWhole(frame) && (
            <select
              aria-label="Shape of the tree"
              value={shape ?? ''}
              onChange={({ target }) => {
                changeSettings({ shape: SHAPES.find((other) => other === target.value) });
                seek(Infinity);
              }}
            >
              <option value="">as built</option>
              {SHAPES.map((other) => (
                <option key={other}>{other}</option>
              ))}
            </select>
          )}
          {(picture?.folded ?? opened !== NONE_OPENED) && (
            <IconButton
              icon={opened === NONE_OPENED ? UnfoldVertical : FoldVertical}
              label={opened === NONE_OPENED ? 'Open all bags' : 'Fold the bags'}
              onClick={() => useView.setState({ opened: opened === NONE_OPENED ? 'all' : NONE_OPENED })}
            />
          )}
        </div>
      </div>{' '}
      <div ref={body} className="pane-body">
        <StageView {...{ picture, frame, scene, gestures, stageRef }} framing={TREE_FRAMING} label={title} />
        {isTree && <ZoomButtons stageRef={stageRef} of="tree" />}
        {frame?.phase.isByHand && timeline?.result.bags.size === 0 && (
          <p className="pane-hint">Each vertex that you eliminate adds a bag here.</p>
        )}
        {isAsked && !isTree && (
          <p className="pane-cover muted">
            This table would give the answer away. Read the {frame?.phase.terms?.label}s on the graph.
          </p>
        )}
        {!frame && <RunProgress />}
      </div>
      <div className="pane-foot">
        {graph && frame && isWhole(frame) && !(shape === 'nice' && frame.isLast) ? (
          <Conditions graph={graph} bags={frame.bags} />
        ) : (
          <Legend entries={picture?.legend ?? []} />
        )}
      </div>
    </section>
  );
}
