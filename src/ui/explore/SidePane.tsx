import { FoldVertical, UnfoldVertical } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { SHAPES } from '../../graph/nice';
import { counted } from '../../graph/words';
import { seek } from '../../lab/run';
import { act, changeScreen, coversView, pointAt } from '../../lab/screen';
import { changeSettings } from '../../lab/workspace';
import { isWhole } from '../../trace/timeline';
import { viewFor } from '../../views/registry';
import { NONE_OPENED } from '../../views/view';
import { IconButton } from '../common/IconButton';
import { useSize } from '../common/useSize';
import { useLab, usePalette, useRun, useSelect, useWorkspace } from '../context';
import type { Gestures } from '../stage/gestures';
import { Legend } from '../stage/Legend';
import type { Stage } from '../stage/stage';
import { StageView } from '../stage/StageView';
import { ZoomButtons } from '../stage/ZoomButtons';
import { Conditions } from './Conditions';
import { RunProgress } from './RunProgress';
import { useLit } from './useLit';
import { usePicture } from './usePicture';

/** The picture beside the graph: the tree decomposition, or a table while there is none. */
export function SidePane() {
  const [lab, palette, lit] = [useLab(), usePalette(), useLit()];
  const {
    drawing,
    settings: { shape },
  } = useWorkspace();
  const { timeline, frame } = useRun();
  const body = useRef<HTMLDivElement>(null);
  const stageRef = useRef<Stage>(null);
  const size = useSize(body);
  const opened = useSelect(({ screen }) => screen.opened);
  const { graph } = drawing;
  const view = viewFor('side', graph, frame);
  const isCovered = useSelect((state) => coversView(state, view));
  const shown = useMemo(
    () => frame && size && { drawing, frame, palette, opened, lit },
    [drawing, frame, size, palette, opened, lit],
  );
  const picture = usePicture(view, timeline, shown, size);
  const isEpilogue = frame && timeline && frame.index > timeline.run.resultIndex;
  const scene = useMemo(() => ({ timeline, view, isEpilogue }), [timeline, view, isEpilogue]);
  const gestures: Gestures = {
    hover: (spot) => pointAt(lab, spot?.subject ?? null),
    click({ subject }) {
      if (subject?.kind === 'bag' && picture?.folded?.has(subject.bag) && opened !== 'all')
        changeScreen(lab, { opened: new Set([...opened, subject.bag]) });
      else if (subject) act(lab, subject);
    },
  };
  const title = frame?.phase.title ?? 'Tree decomposition';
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
                changeSettings(lab, { shape: SHAPES.find((other) => other === target.value) });
                seek(lab, Infinity);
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
              onClick={() => changeScreen(lab, { opened: opened === NONE_OPENED ? 'all' : NONE_OPENED })}
            />
          )}
        </div>
      </div>
      <div ref={body} className="pane-body">
        <StageView {...{ picture, frame, scene, gestures, stageRef }} framing={view.framing} label={title} />
        {frame?.phase.shows === 'decomposition' && <ZoomButtons stageRef={stageRef} of="tree" />}
        {frame?.phase.isByHand && timeline?.result.bags.size === 0 && (
          <p className="pane-hint">Each vertex that you eliminate adds a bag here.</p>
        )}
        {isCovered && (
          <p className="pane-cover muted">
            This table would give the answer away. Read the {frame?.phase.terms?.label}s on the graph.
          </p>
        )}
        {!frame && <RunProgress />}
      </div>
      <div className="pane-foot">
        {frame && isWhole(frame) && !(shape === 'nice' && frame.isLast) ? (
          <Conditions graph={graph} bags={frame.bags} />
        ) : (
          <Legend entries={picture?.legend ?? []} />
        )}
      </div>
    </section>
  );
}
