import { X } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { findAlgorithm } from '../../algorithms/registry';
import { withMarkedFill } from '../../debug/annotate';
import { Pairing } from '../../debug/side-by-side';
import { formatCount } from '../../graph/words';
import { GRAPH_FRAMING } from '../../picture/camera';
import { graphPicture } from '../../picture/graph-picture';
import { Matrix } from '../../picture/matrix-cells';
import { matrixPicture } from '../../picture/matrix-picture';
import { useRun } from '../../state/run';
import { pointAt, useGraphView, usePalette } from '../../state/view';
import { changeSettings, useWorkspace } from '../../state/workspace';
import { plainText } from '../../trace/sentence';
import { IconButton } from '../common/IconButton';
import { useLit } from '../explore/useLit';
import { Legend } from '../stage/Legend';
import { Stage } from '../stage/stage';
import { StageView } from '../stage/StageView';
import { ZoomButtons } from '../stage/ZoomButtons';

/** The second run of a pair, on the same drawing, in the place of the tree. */
export default function RivalPane({ pairing }: { pairing: Pairing }) {
  const { drawing, settings } = useWorkspace();
  const index = useRun((run) => run.frame?.index ?? 0);
  const [palette, lit, view] = [usePalette(), useLit(), useGraphView()];
  const stageRef = useRef<Stage>(null);
  const { graph } = drawing;
  const frame = useMemo(
    () => withMarkedFill(pairing.frameBeside(index), pairing.only[1], 'fill of this run only'),
    [pairing, index],
  );
  const matrix = useMemo(
    () => (view === 'matrix' ? new Matrix(graph, pairing.second) : undefined),
    [view, graph, pairing],
  );
  const picture = useMemo(
    () =>
      matrix
        ? matrixPicture({ graph, matrix, frame, palette, lit })
        : graphPicture({ drawing, frame, palette, lit }),
    [graph, matrix, drawing, frame, palette, lit],
  );
  const title = findAlgorithm(settings.rival?.algorithm ?? '')?.name;
  const fill = frame.fill.flat().length;
  return (
    <section className="pane card" aria-label="Second run">
      <div className="pane-head">
        <div className="pane-title">
          <h2>Beside it: {title}</h2>
          <span>
            {frame.value === null
              ? frame.phase.name
              : `width ${frame.isFinal ? '' : 'so far '}${frame.value}${fill > 0 ? `, fill ${formatCount(fill)}` : ''}`}
          </span>
        </div>
        <IconButton
          icon={X}
          label="Close the second run"
          onClick={() => changeSettings({ rival: undefined })}
        />
      </div>
      <div className="pane-body">
        <StageView
          {...{ picture, frame, stageRef }}
          scene={view}
          framing={GRAPH_FRAMING}
          gestures={{ hover: (spot) => pointAt(spot?.subject ?? null) }}
          label={plainText(frame.step.sentence, graph.names)}
        />
        <ZoomButtons stageRef={stageRef} of="second run" />
      </div>
      <div className="pane-foot">
        <Legend entries={picture.legend} />
      </div>
    </section>
  );
}
