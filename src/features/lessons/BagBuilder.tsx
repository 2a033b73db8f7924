import type { TreeDecomposition } from '../../graph/decomposition';
import { range } from '../../graph/graph';
import { Segmented } from '../../ui/common/Segmented';
import { SmallButton } from '../../ui/common/SmallButton';
import { useLab, useSelect } from '../../ui/context';
import { chosenBag, learning, setBags, toggleInBag } from './learning';
import { VertexToggles } from './VertexToggles';

/** Builds a decomposition by hand. Each bag but the first is joined to an earlier one, so the bags are always a tree. */
export function BagBuilder({ names, given }: { names: readonly string[]; given: TreeDecomposition }) {
  const [lab, chosen] = [useLab(), useSelect(chosenBag)];
  const { bags, edges } = given;
  const keep = (change: Partial<TreeDecomposition>, bag?: number) =>
    lab.batch(() => {
      setBags(lab, { ...given, ...change });
      learning.set(lab, { bag });
    });
  return (
    <>
      <div className="row">
        <Segmented
          label="Chosen bag"
          options={Object.fromEntries(
            bags.map((_, id) => [id, id === chosen ? `Bag ${id + 1}` : `${id + 1}`]),
          )}
          value={String(chosen)}
          onChange={(id) => learning.set(lab, { bag: Number(id) })}
        />
        {chosen > 0 && (
          <select
            aria-label={`Bag ${chosen + 1} is joined to`}
            value={edges[chosen - 1]?.[1]}
            onChange={({ target }) =>
              keep({ edges: edges.with(chosen - 1, [chosen, Number(target.value)]) }, chosen)
            }
          >
            {range(chosen).map((other) => (
              <option key={other} value={other}>
                joined to {other + 1}
              </option>
            ))}
          </select>
        )}
      </div>
      <VertexToggles
        label={`Bag ${chosen + 1}`}
        names={names}
        pressed={bags[chosen] ?? []}
        onPress={(v) => toggleInBag(lab, v)}
      />
      <div className="row">
        <SmallButton onClick={() => keep({ bags: [...bags, []], edges: [...edges, [bags.length, chosen]] })}>
          Add a bag
        </SmallButton>
        <SmallButton
          disabled={bags.length === 1}
          onClick={() => keep({ bags: bags.slice(0, -1), edges: edges.slice(0, -1) })}
        >
          Remove the last
        </SmallButton>
      </div>
    </>
  );
}
