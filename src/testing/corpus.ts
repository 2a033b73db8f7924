import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Papa from 'papaparse';
import { readGraph } from '../formats/read';

export const CORPUS = resolve(process.env.TREEWIDTH_CORPUS ?? '../shared/corpus');
export const hasCorpus = existsSync(join(CORPUS, 'paper-expected.csv'));

export const readCsv = (path: string) =>
  Papa.parse<Record<string, string>>(readFileSync(path, 'utf8'), { header: true, skipEmptyLines: true }).data;

export const corpusRows = (file: string) => (hasCorpus ? readCsv(join(CORPUS, file)) : []);

export const readCorpusGraph = (file: string) =>
  readGraph(readFileSync(join(CORPUS, file)), { fileName: file });
