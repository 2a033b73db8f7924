import { force, turnToForce } from '../../lab/forcing';
import { clickHandlerFor, selectedVertex } from '../../lab/screen';
import { useLab, useSelect } from '../../ui/context';

export default function ForceButton() {
  const lab = useLab();
  const vertex = useSelect(selectedVertex);
  // If a click on the vertex already has a meaning, such as breaking a tie, the bar offers that action instead.
  const turn = useSelect((state) =>
    vertex === undefined || clickHandlerFor(lab, state, { kind: 'vertex', vertex })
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
