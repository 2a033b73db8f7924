import { selectedVertex, takerOf } from '../../lab/screen';
import { useLab, useSelect } from '../../ui/context';
import { force, turnToForce } from '../../lab/forcing';

export default function ForceButton() {
  const lab = useLab();
  const vertex = useSelect(selectedVertex);
  // Where a click on the vertex has a meaning of its own, the bar offers that.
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
