import type { Drawing } from '../graph/drawing';
import { writeCol } from './dimacs';
import { writeDot } from './dot';
import { writeGraph6 } from './graph6';
import { writeGraphml } from './graphml';
import { writeGr } from './pace';

export interface GraphWriter {
  readonly name: string;
  readonly extension: string;
  /** Whether names and positions survive. Otherwise the vertices are numbered in their order. */
  readonly keepsNames: boolean;
  write(drawing: Drawing): string;
}

export const WRITERS: readonly GraphWriter[] = [
  { name: 'PACE .gr', extension: 'gr', keepsNames: false, write: ({ graph }) => writeGr(graph) },
  { name: 'DIMACS .col', extension: 'col', keepsNames: false, write: ({ graph }) => writeCol(graph) },
  { name: 'graph6', extension: 'g6', keepsNames: false, write: ({ graph }) => writeGraph6(graph) },
  { name: 'DOT', extension: 'dot', keepsNames: true, write: writeDot },
  { name: 'GraphML', extension: 'graphml', keepsNames: true, write: writeGraphml },
];
