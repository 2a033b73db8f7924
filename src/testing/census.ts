import Papa from 'papaparse';

/** How many graphs on 8 vertices have treewidth 0, 1, 2 and so on: OEIS A263294. */
export const EIGHT_VERTICES = [1, 75, 1639, 5889, 4163, 557, 21, 1];

export const rowsOfCsv = (csv: string): Record<string, string>[] =>
  Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;

/** How many rows of `solve --csv` have the value 0, 1, 2 and so on. */
export function countsByValue(csv: string): number[] {
  const counts: number[] = [];
  for (const { value } of rowsOfCsv(csv)) counts[Number(value)] = (counts[Number(value)] ?? 0) + 1;
  return counts;
}
