import { FoldVertical, Maximize2, UnfoldVertical } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { TREE_SHAPES } from '../../graph/nice';
import { pluralise } from '../../graph/words';
import { nameOfRun, seek } from '../../lab/run';
import { changeScreen, clickVertex, dispatchClick, pointAt, select } from '../../lab/screen';
import { changeSettings } from '../../lab/workspace';
import { cameraFor } from '../../picture/camera';
import type { Subject } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import { hasFinalDecomposition } from '../../trace/timeline';
import { viewFor } from '../../views/registry';
import { SidePictures } from '../../views/side';
import { NONE_OPENED } from '../../views/view';
import { COMMANDS } from '../commands';
import { CommandButton } from '../common/CommandButton';
import { IconButton } from '../common/IconButton';
import { useSize } from '../common/useSize';
import { useTimeSliced } from '../common/useTimeSliced';
import { useApp, useLab, usePalette, useSelect, useShownRun, useWorkspace } from '../context';
import type { Gestures } from '../stage/gestures';
import { Legend } from '../stage/Legend';
import type { Stage } from '../stage/stage';
import { StageView } from '../stage/StageView';
import { ZoomButtons } from '../stage/ZoomButtons';
import { clickOrTap } from '../touch';
import { Conditions } from './Conditions';
import { RunProgress } from './RunProgress';
import { treePane } from './tree-pane';
import { useHighlight } from './useHighlight';

/** Below this font size on screen, in pixels, the pane suggests zooming in. */
const MIN_READABLE_PX = 9;

/** The pane beside the graph. It shows the tree decomposition, or a table while there is no decomposition. */
export function SidePane() {
  const lab = useLab();
  const palette = usePalette();
  const lit = useHighlight();
  const {
    drawing,
    settings: { shape, treeView },
  } = useWorkspace();
  const { timeline, frame, algorithm } = useShownRun();
  const body = useRef<HTMLDivElement>(null);
  const stageRef = useRef<Stage>(null);
  const size = useSize(body);
  const opened = useSelect(({ screen }) => screen.opened);
  const { graph } = drawing;
  const pictures = useMemo(
    () => timeline && size && new SidePictures(graph, timeline, size),
    [graph, timeline, size],
  );
  const view = pictures && frame ? pictures.viewOf(frame, treeView) : viewFor('side', graph, frame);
  const choices = pictures && frame ? pictures.choices(frame) : [];
  // Most overlays are meant for the graph pane, so this pane usually draws the run's plain frame. It draws the frame
  // with overlays only for markers, hints and the bag of a table that the user fills in.
  const drawnFrame = useSelect(({ shown }) => {
    if (!frame) return undefined;
    const needsOverlays =
      frame.phase.shows === 'sets' || frame.phase.isLive || markOf(shown.frame, 'table')?.isBlank;
    return needsOverlays ? shown.frame : frame;
  });
  const { plugins } = useApp();
  const largestBagBeside = useSelect((state) =>
    Math.max(0, ...plugins.map((plugin) => plugin.largestBagBeside?.(state) ?? 0)),
  );
  const picture = useTimeSliced(
    useMemo(() => {
      if (!pictures || !drawnFrame) return undefined;
      const content = { drawing, frame: drawnFrame, palette, opened, lit, largestBagBeside };
      return (ms: number) => pictures.pictureWithin(ms, view, content);
    }, [pictures, view, drawing, drawnFrame, palette, opened, lit, largestBagBeside]),
  );
  useEffect(() => size && treePane.set(lab, { size }), [lab, size]);
  const isEpilogue = frame && timeline && frame.index > timeline.run.resultIndex;
  const shows = frame?.phase.shows;
  const scene = useMemo(() => ({ timeline, shows, isEpilogue }), [timeline, shows, isEpilogue]);
  // In the Outline view, a card does not name all vertices of its bag. So the first click on a card only selects the
  // bag, which lists its vertices. A click on the background clears that selection.
  const clickOnlySelects = (subject: Subject | undefined) => {
    const { screen, mode } = lab.state;
    const selectedBag = screen.selected?.kind === 'bag' ? screen.selected.bag : undefined;
    if (!subject) return selectedBag !== undefined;
    const isCard = subject.kind === 'bag' && picture?.summary !== undefined;
    return isCard && subject.bag !== selectedBag && !mode.clicks?.accepts(lab.state, subject);
  };
  const gestures: Gestures = {
    hover: (spot) => pointAt(lab, spot?.subject ?? null),
    click({ subject }) {
      if (subject?.kind === 'bag' && picture?.folded?.has(subject.bag) && opened !== 'all')
        changeScreen(lab, { opened: new Set([...opened, subject.bag]) });
      else if (clickOnlySelects(subject)) select(lab, subject ?? null);
      else if (subject?.kind === 'vertex' && subject.set === undefined) clickVertex(lab, subject.vertex);
      else if (subject) dispatchClick(lab, subject);
    },
  };
  // A live run has no frame while it is recorded again. The pane keeps the title of the last frame meanwhile.
  const lastTitle = useSelect((state) => state.shown.frame?.phase.title);
  const title = frame?.phase.title ?? lastTitle ?? 'Tree decomposition';
  const bagCount = frame?.bags.size ?? 0;
  const areNamesTooSmall =
    picture?.nameSize &&
    size &&
    picture.nameSize * cameraFor(picture, size, view.framing).zoom < MIN_READABLE_PX;
  const hint = areNamesTooSmall
    ? 'zoom in to read all names'
    : (view.hint ?? (picture?.folded && `${clickOrTap().toLowerCase()} a folded bag to open it`));
  const showsConditions =
    frame && hasFinalDecomposition(frame) && algorithm.bound && !(shape === 'nice' && frame.isLast);

  return (
    <section className="pane card tree" aria-label="Tree decomposition">
      <div className="pane-head">
        <div className="pane-title">
          <h2 data-run={nameOfRun(lab.state)}>{title}</h2>
          {(bagCount > 0 || picture?.summary) && (
            <span title={picture?.summary?.full}>
              {picture?.summary?.short ?? pluralise(bagCount, 'bag')}
              {hint && ` · ${hint}`}
            </span>
          )}
        </div>
        <div className="pane-tools">
          {choices.length > 1 && (
            <select
              aria-label="View of the tree"
              value={view.id}
              onChange={({ target }) => changeSettings(lab, { treeView: target.value })}
            >
              {choices.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          )}
          {frame && hasFinalDecomposition(frame) && algorithm.bound && (
            <select
              aria-label="Shape of the tree"
              value={shape ?? (algorithm.endsCompact ? 'compact' : '')}
              onChange={({ target }) => {
                changeSettings(lab, { shape: TREE_SHAPES.find((other) => other === target.value) });
                seek(lab, Infinity);
              }}
            >
              {!algorithm.endsCompact && <option value="">as built</option>}
              {TREE_SHAPES.map((other) => (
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
        <StageView
          {...{ picture, frame, scene, gestures, stageRef }}
          variant={view.id}
          framing={view.framing}
          label={title}
        />
        {frame?.phase.isByHand && timeline?.result.bags.size === 0 && (
          <p className="pane-hint">Each vertex that you eliminate adds a bag here.</p>
        )}
        {pictures && drawnFrame && !picture && <p className="pane-cover late muted">Laying out the tree…</p>}
        {!frame && <RunProgress />}
      </div>
      <div className="pane-foot">
        {showsConditions ? (
          <Conditions
            graph={graph}
            bags={frame.bags}
            legend={picture?.summary ? picture.legend : undefined}
          />
        ) : (
          <Legend entries={picture?.legend ?? []} />
        )}
      </div>
      <ZoomButtons stageRef={stageRef} of="tree">
        <CommandButton icon={Maximize2} command={COMMANDS.tree} />
      </ZoomButtons>
    </section>
  );
}
