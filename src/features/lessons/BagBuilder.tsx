import type { TreeDecomposition } from '../../graph/decomposition';
import { range, toggled } from '../../graph/graph';
import { changeSettings } from '../../lab/workspace';
import { useLab } from '../../ui/context';
import { VertexToggles } from './VertexToggles';

/** Builds a decomposition by hand. Each bag but the first is joined to an earlier one, so the bags are always a tree. */
export function BagBuilder({ names, given }: { names: readonly string[]; given: TreeDecomposition }) {
  const lab = useLab();
  const { bags, edges } = given;
  const keep = (change: Partial<TreeDecomposition>) => {
    const next = { ...given, ...change };
    changeSettings(lab, {
      given: { bags: next.bags.map((bag) => bag.map((v) => names[v])), edges: next.edges },
    });
  };
  return (
    <>
      {bags.map((bag, id) => (
        <div key={id} className="bag-row">
          <b>{id + 1}</b>
          <VertexToggles
            label={`Bag ${id + 1}`}
            names={names}
            pressed={bag}
            onPress={(v) => keep({ bags: bags.with(id, toggled(bag, v)) })}
          />
          {id > 0 && (
            <select
              aria-label={`Bag ${id + 1} is joined to`}
              value={edges[id - 1]?.[1]}
              onChange={({ target }) => keep({ edges: edges.with(id - 1, [id, Number(target.value)]) })}
            >
              {range(id).map((other) => (
                <option key={other} value={other}>
                  joined to {other + 1}
                </option>
              ))}
            </select>
          )}
        </div>
      ))}
      <div className="row">
        <button
          type="button"
          className="button compact"
          onClick={() => keep({ bags: [...bags, []], edges: [...edges, [bags.length, bags.length - 1]] })}
        >
          Add a bag
        </button>
        <button
          type="button"
          className="button compact"
          disabled={bags.length === 1}
          onClick={() => keep({ bags: bags.slice(0, -1), edges: edges.slice(0, -1) })}
        >
          Remove the last
        </button>
      </div>
    </>
  );
}
