import { X } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { findAlgorithm } from '../../algorithms/registry';
import { formatCount } from '../../graph/words';
import { graphViewIn, pointAt } from '../../lab/screen';
import { stepOf } from '../../lab/snapshot';
import { plainText } from '../../trace/sentence';
import { IconButton } from '../../ui/common/IconButton';
import { useLab, usePalette, useSelect, useWorkspace } from '../../ui/context';
import { useLit } from '../../ui/explore/useLit';
import { usePicture } from '../../ui/explore/usePicture';
import { Legend } from '../../ui/stage/Legend';
import { Stage } from '../../ui/stage/stage';
import { StageView } from '../../ui/stage/StageView';
import { ZoomButtons } from '../../ui/stage/ZoomButtons';
import { withMarkedFill } from './annotate';
import { debugging, pairingIn } from './debugging';
import type { Pairing } from './side-by-side';

/** The second run of a pair, on the same drawing, in the place of the tree. */
export default function RivalPane() {
  const pairing = useSelect(pairingIn)?.output;
  return pairing && <Pane pairing={pairing} />;
}

function Pane({ pairing }: { pairing: Pairing }) {
  const [lab, { rival }] = [useLab(), useSelect(debugging.of)];
  const { drawing } = useWorkspace();
  const index = useSelect(stepOf);
  const [palette, lit, view] = [usePalette(), useLit(), useSelect(graphViewIn)];
  const stageRef = useRef<Stage>(null);
  const frame = useMemo(
    () => withMarkedFill(pairing.frameBeside(index), pairing.only[1], 'fill of this run only'),
    [pairing, index],
  );
  const picture = usePicture(
    view,
    pairing.second,
    useMemo(() => ({ drawing, frame, palette, lit }), [drawing, frame, palette, lit]),
  );
  const title = findAlgorithm(rival?.algorithm ?? '')?.name;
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
          onClick={() => debugging.set(lab, { rival: undefined })}
        />
      </div>
      <div className="pane-body">
        <StageView
          {...{ picture, frame, stageRef }}
          scene={view}
          framing={view.framing}
          gestures={{ hover: (spot) => pointAt(lab, spot?.subject ?? null) }}
          label={plainText(frame.step.sentence, drawing.graph.names)}
        />
        <ZoomButtons stageRef={stageRef} of="second run" />
      </div>
      <div className="pane-foot">
        <Legend entries={picture?.legend ?? []} />
      </div>
    </section>
  );
}
