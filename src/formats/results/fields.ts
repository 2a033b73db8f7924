import type { Edge } from '../../graph/graph';
import { readListedResult } from './listed-bags';
import { isTreeSection, sectionOf } from './sections';

function replaceMapsAndSets(_key: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value);
  return value instanceof Set ? [...value] : value;
}

/**
 * Reads the tree from a field other than `tree`, such as `parent`. Returns undefined if there is no such field. If
 * there is no `tree`, a collection under an unknown name might be the tree, so it causes an error.
 */
export function treeInFields(decomposition: { bags: unknown; tree?: unknown }): readonly Edge[] | undefined {
  const { bags, tree, ...others } = decomposition;
  const fields = Object.entries(others).filter(([key, value]) => {
    const section = sectionOf(key);
    if (value === undefined || value === null) return false;
    return section ? isTreeSection(section) : !tree && typeof value === 'object' && key !== 'results';
  });
  if (fields.length === 0) return undefined;
  const text = JSON.stringify(
    { bags, tree: tree ?? undefined, ...Object.fromEntries(fields) },
    replaceMapsAndSets,
  );
  return readListedResult([text], { count: Infinity, has: () => false, areLetters: false }).tree;
}
