import type { Edge } from '../../graph/graph';
import { isTreePart, partOf } from './labels';
import { readListed } from './listed-bags';

/**
 * The tree that an object holds in a field other than `tree`, such as `parent`. If there is no `tree`, a collection
 * under an unknown name may be the tree, so it is refused.
 */
export function treeInFields(decomposition: { bags: unknown; tree?: unknown }): readonly Edge[] | undefined {
  const { bags, tree, ...others } = decomposition;
  const fields = Object.entries(others).filter(([key, value]) => {
    const part = partOf(key);
    if (value === undefined || value === null) return false;
    return part ? isTreePart(part) : !tree && typeof value === 'object' && key !== 'results';
  });
  if (fields.length === 0) return undefined;
  const text = JSON.stringify(
    { bags, tree: tree ?? undefined, ...Object.fromEntries(fields) },
    (_, value: unknown) =>
      value instanceof Map ? Object.fromEntries(value) : value instanceof Set ? [...value] : value,
  );
  return readListed([text], { count: Infinity, has: () => false, areLetters: false }).tree;
}
