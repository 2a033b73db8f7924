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

/** All digits of a count that can be read, or else "1.5·10²¹". */
export function formatLarge(count: bigint | string, mostDigits = 12): string {
  const digits = String(count);
  if (digits.length <= mostDigits) return formatCount(Number(digits));
  const [lead, carry] = (Number(digits.slice(0, 15)) / 10 ** Math.min(14, digits.length - 1))
    .toExponential(1)
    .split('e');
  return `${lead}·10${superscript(digits.length - 1 + Number(carry))}`;
}

export const superscript = (power: number): string =>
  String(power).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻');

/** Halves go to the even side, so that two shares still add up to 100. */
const TENTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 1, roundingMode: 'halfEven' });

/** Neither 0% nor 100% unless it is exactly that. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.0005) return '<0.1%';
  return share < 1 && share >= 0.9995 ? '>99.9%' : `${TENTHS.format(Number((100 * share).toPrecision(10)))}%`;
}
