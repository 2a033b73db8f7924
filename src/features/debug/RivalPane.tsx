import { X } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { findAlgorithm } from '../../algorithms/registry';
import { formatCount } from '../../graph/words';
import { graphViewIn, hidesEliminated, pointAt } from '../../lab/screen';
import { stepOf } from '../../lab/snapshot';
import { litBy } from '../../picture/pointing';
import type { Subject } from '../../picture/shapes';
import { plainText } from '../../trace/sentence';
import { IconButton } from '../../ui/common/IconButton';
import { Segmented } from '../../ui/common/Segmented';
import { useSize } from '../../ui/common/useSize';
import { useTimeSliced } from '../../ui/common/useTimeSliced';
import { useLab, usePalette, useSelect, useWorkspace } from '../../ui/context';
import { treePane } from '../../ui/explore/tree-pane';
import { Legend } from '../../ui/stage/Legend';
import { Stage } from '../../ui/stage/stage';
import { StageView } from '../../ui/stage/StageView';
import { ZoomButtons } from '../../ui/stage/ZoomButtons';
import { viewFor } from '../../views/registry';
import { SidePictures } from '../../views/side';
import { withMarkedFill } from './annotate';
import './debug.css';
import { debugging, pairingJobIn } from './debugging';
import type { Pairing } from './side-by-side';

/**
 * The pane of the second run. It shows that run's tree beside the first run's tree, or its graph in place of that tree.
 */
export default function RivalPane() {
  const pairing = useSelect(pairingJobIn)?.output;
  return pairing && <Pane pairing={pairing} />;
}

const DISPLAY_OPTIONS = { tree: 'Tree', graph: 'Graph' };

function Pane({ pairing }: { pairing: Pairing }) {
  const lab = useLab();
  const { rival, showsRivalGraph } = useSelect(debugging.of);
  const { drawing, settings } = useWorkspace();
  const body = useRef<HTMLDivElement>(null);
  const size = useSize(body);
  useEffect(() => treePane.set(lab, { secondSize: size }), [lab, size]);
  const index = useSelect(stepOf);
  const palette = usePalette();
  const graphView = useSelect(graphViewIn);
  const pointed = useSelect(({ screen }) => screen.pointed);
  const isHidingEliminated = useSelect(hidesEliminated);
  const stageRef = useRef<Stage>(null);
  const frame = useMemo(
    () => withMarkedFill(pairing.frameBeside(index), pairing.exclusiveFill[1], 'fill of this run only'),
    [pairing, index],
  );
  const { graph } = drawing;
  const trees = useMemo(() => size && new SidePictures(graph, pairing.second, size), [graph, pairing, size]);
  const drawGraph = useMemo(
    () => size && graphView.open(graph, pairing.second, size),
    [graphView, graph, pairing, size],
  );
  const view = showsRivalGraph
    ? graphView
    : (trees?.viewOf(frame, settings.treeView) ?? viewFor('side', graph, frame));
  // A bag's number means another bag in the other tree, so the two trees do not share which bag is under the pointer.
  const [pointedInTree, setPointedInTree] = useState<Subject>();
  const drawPicture = useMemo(() => {
    const sharedSubject = pointed && 'bag' in pointed ? null : pointed;
    const lit = litBy(pointedInTree ?? sharedSubject, graph, frame.bags, frame);
    const scene = {
      drawing,
      frame,
      palette,
      lit,
      hidesEliminated: isHidingEliminated,
      largestBagBeside: pairing.largestBag,
    };
    if (showsRivalGraph) return drawGraph && (() => drawGraph(scene));
    return trees && ((ms: number) => trees.pictureWithin(ms, view, scene));
  }, [
    pairing,
    showsRivalGraph,
    drawGraph,
    trees,
    view,
    graph,
    drawing,
    frame,
    palette,
    pointed,
    pointedInTree,
    isHidingEliminated,
  ]);
  const picture = useTimeSliced(drawPicture);
  const title = findAlgorithm(rival?.algorithm ?? '')?.name;
  const fillCount = frame.fill.flat().length;
  const fillNote = fillCount > 0 ? `, fill ${formatCount(fillCount)}` : '';
  const progress = `width ${frame.isFinal ? '' : 'so far '}${frame.value}${fillNote}`;
  return (
    <section className={`pane card ${showsRivalGraph ? '' : 'beside rival'}`} aria-label="Second run">
      <div className="pane-head">
        <div className="pane-title">
          <h2>
            {showsRivalGraph && 'Beside it: '}
            {title}
          </h2>
          <span>{frame.value === null ? frame.phase.name : progress}</span>
        </div>
        <div className="pane-tools">
          <Segmented
            label="Second run as"
            options={DISPLAY_OPTIONS}
            value={showsRivalGraph ? 'graph' : 'tree'}
            onChange={(shown) => debugging.set(lab, { showsRivalGraph: shown === 'graph' })}
          />
          <IconButton
            icon={X}
            label="Close the second run"
            onClick={() => debugging.set(lab, { rival: undefined })}
          />
        </div>
      </div>
      <div ref={body} className="pane-body">
        <StageView
          {...{ picture, frame, stageRef }}
          key={view.id}
          scene={pairing}
          framing={view.framing}
          gestures={{
            hover(spot) {
              const isInTree = spot?.subject !== undefined && 'bag' in spot.subject;
              setPointedInTree(isInTree ? spot.subject : undefined);
              pointAt(lab, isInTree ? null : (spot?.subject ?? null));
            },
          }}
          label={plainText(frame.step.sentence, drawing.graph.names)}
        />
      </div>
      <div className="pane-foot">
        <Legend entries={picture?.legend ?? []} />
      </div>
      <ZoomButtons stageRef={stageRef} of="second run" />
    </section>
  );
}
