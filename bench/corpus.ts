import { corpusRows, hasCorpus } from '../src/testing/corpus';

/** The rows of one of the corpus's tables. Without the corpus, the part that asks is skipped. */
export function rowsOf(table: string) {
  if (!hasCorpus) console.log('skipped: set TREEWIDTH_CORPUS to the folder of benchmark graphs');
  return corpusRows(table);
}

export const nameOf = (row: Record<string, string>) => row.file.replace(/^\w+\/|\.\w+$/g, '');
