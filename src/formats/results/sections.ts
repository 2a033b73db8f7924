/** The keys and headings that name each section of a result, in lower case and without spaces, `_`, `.` or `-`. */
const LABELS = {
  bags: /^(?:(?:tree|td)?(?:bags|nodes)|(?:maximal)?cliques|clusters)$/,
  edges: /^(?:(?:tree|td|bag)?(?:edges|edgelist)|tree|links|arcs)$/,
  neighbours: /^(?:adj|adjacency(?:list)?|neighbou?rs)$/,
  children: /^child(?:ren)?$/,
  parents: /^parents?(?:array|of|id)?$/,
  ordering: /^(?:(?:elim|elimination)?order(?:ing)?|peo|perm|permutation)$/,
  width: /^(?:(?:tree)?width|tw)$/,
  /** Information about a result, such as the solver's name. It is not checked. */
  remark:
    /^(?:name|title|graph|instance|file|solver|algorithm|method|heuristic|comment|description|version|date|time|status|root)$/,
};

export type ResultSection = keyof typeof LABELS;

/** The section of a result that a key or a heading names. */
export function sectionOf(label: string): ResultSection | undefined {
  const plain = label.toLowerCase().replace(/[\s_.-]/g, '');
  return (Object.keys(LABELS) as ResultSection[]).find((section) => LABELS[section].test(plain));
}

export const isTreeSection = (section: ResultSection | undefined): boolean =>
  section === 'edges' || section === 'neighbours' || section === 'children' || section === 'parents';
