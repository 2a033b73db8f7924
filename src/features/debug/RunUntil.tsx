import { isGreedy } from '../../algorithms/kinds';
import { shorten } from '../../graph/words';
import { seek } from '../../lab/run';
import { selectedVertex } from '../../lab/screen';
import { landmarksOf } from '../../trace/landmarks';
import { useGraph, useLab, useRun, useSelect } from '../../ui/context';
import { clickOrTap } from '../../ui/touch';

const STOP_LABELS = { fill: 'Fill edge', tie: 'Tie', rise: 'Rise in width' };

export function RunUntil() {
  const lab = useLab();
  const graph = useGraph();
  const { timeline, frame } = useRun();
  const vertex = useSelect(selectedVertex);
  const canForce = isGreedy(useRun().algorithm);
  const landmarks = timeline && landmarksOf(timeline);
  const index = frame?.index ?? 0;
  const button = (label: string, step: number | undefined) => (
    <button
      key={label}
      type="button"
      className="button compact"
      disabled={step === undefined}
      onClick={() => seek(lab, step ?? index)}
    >
      {label}
    </button>
  );
  return (
    <div role="group" aria-label="Run until the next">
      <h2>Run until the next</h2>
      <div className="row">
        {(['fill', 'tie', 'rise'] as const).map((kind) =>
          button(
            STOP_LABELS[kind],
            landmarks?.stops[kind].find((step) => step > index),
          ),
        )}
        {vertex !== undefined &&
          button(`Turn of ${shorten(graph.names[vertex], 12)}`, landmarks?.nextTurnOf(vertex, index))}
      </div>
      <p className="muted">
        {clickOrTap()} a fill edge or a bag to ask why, or a vertex to{' '}
        {canForce ? 'force it' : 'run to its turn'}.
      </p>
    </div>
  );
}
