import { selectedVertex, takerOf } from '../../lab/screen';
import { useLab, useSelect } from '../../ui/context';
import { force, turnToForce } from '../../lab/forcing';

export default function ForceButton() {
  const lab = useLab();
  const vertex = useSelect(selectedVertex);
  // If a click on the vertex already has a meaning, such as breaking a tie, the bar offers that action instead.
  const turn = useSelect((state) =>
    vertex === undefined || takerOf(lab, state, { kind: 'vertex', vertex })
      ? undefined
      : turnToForce(state, vertex),
  );
  if (vertex === undefined || turn === undefined) return null;
  return (
    <button
      type="button"
      className="button primary"
      title={`Eliminate this vertex in turn ${turn + 1}, and let the heuristic go on from there`}
      onClick={() => force(lab, turn, vertex)}
    >
      Force
    </button>
  );
}
