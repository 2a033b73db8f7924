import { edgeCount, type Graph, vertexCount } from './graph';

export const formatCount = (count: number): string => count.toLocaleString('en-US').replace('-', '−');

/** "1 bag", "1,200 bags" */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

export const countedVertices = (count: number): string => counted(count, 'vertex', 'vertices');

export const describeSize = (vertices: number, edges: number): string =>
  `${countedVertices(vertices)}, ${counted(edges, 'edge')}`;

/** At most `length` characters of a user's text, never cutting one in half. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = Array.from(text.slice(0, 2 * length + 2));
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

export const quoted = (text: string): string => `"${shorten(text.replace(/\p{Cc}/gu, ' '), 40)}"`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const sizeOf = (graph: Graph): string => describeSize(vertexCount(graph), edgeCount(graph));

/** Text for XML content or an attribute. What XML cannot hold at all becomes the replacement character. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

const collator = new Intl.Collator('en', { numeric: true });

/** Orders names as people do: queen5 before queen10. */
export const byName = (a: string, b: string): number => collator.compare(a, b);
