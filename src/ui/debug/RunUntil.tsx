import { landmarksOf } from '../../debug/landmarks';
import { shorten } from '../../graph/words';
import { seek } from '../../state/player';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';

const STOPS = { fill: 'Fill edge', tie: 'Tie', rise: 'Rise in width' };

export function RunUntil() {
  const { graph, timeline, frame } = useRun();
  const vertex = useView(({ selected }) => (selected?.kind === 'vertex' ? selected.vertex : undefined));
  const landmarks = timeline && landmarksOf(timeline);
  const index = frame?.index ?? 0;
  const button = (label: string, step: number | undefined) => (
    <button
      key={label}
      type="button"
      className="button compact"
      disabled={step === undefined}
      onClick={() => seek(step ?? index)}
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
            STOPS[kind],
            landmarks?.stops[kind].find((step) => step > index),
          ),
        )}
        {graph &&
          vertex !== undefined &&
          button(`Turn of ${shorten(graph.names[vertex], 12)}`, landmarks?.nextTurnOf(vertex, index))}
      </div>
      <p className="muted">Click a fill edge or a bag to ask why, or a vertex to run to its turn.</p>
    </div>
  );
}
