// Formats numbers, names and other text for people to read.
import { edgeCount, type Graph, vertexCount } from './graph';

export const formatCount = (count: number): string => count.toLocaleString('en-US').replace('-', '−');

/** A count with its noun: "1 bag", "1,200 bags". */
export const pluralise = (count: number, singular: string, plural = `${singular}s`): string =>
  `${formatCount(count)} ${count === 1 ? singular : plural}`;

export const formatVertexCount = (count: number): string => pluralise(count, 'vertex', 'vertices');

export const describeSize = (vertices: number, edges: number): string =>
  `${formatVertexCount(vertices)}, ${pluralise(edges, 'edge')}`;

/** Shortens a text to at most `length` code points, with "…" at the end. It never splits a surrogate pair. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = Array.from(text.slice(0, 2 * length + 2));
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

/** A user's text in quotation marks, made short and free of control characters so that it fits into a message. */
export const quoted = (text: string): string => `"${shorten(text.replace(/\p{Cc}/gu, ' '), 40)}"`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const describeGraphSize = (graph: Graph): string => describeSize(vertexCount(graph), edgeCount(graph));

/** Escapes text for XML content or an attribute. A character that XML cannot hold becomes the replacement character. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

const collator = new Intl.Collator('en', { numeric: true });

/** Compares names in natural order: queen5 comes before queen10. */
export const compareNames = (a: string, b: string): number => collator.compare(a, b);

/** Writes a count in full if it has at most `maxDigits` digits, and otherwise in the form "1.5·10²¹". */
export function formatLargeCount(count: bigint | string, maxDigits = 12): string {
  const digits = String(count);
  if (digits.length <= maxDigits) return formatCount(Number(digits));
  const mantissa = Number(digits.slice(0, 15)) / 10 ** Math.min(14, digits.length - 1);
  // Rounding 9.96 gives 1.0e+1, so the exponent may carry 1.
  const [lead, carry] = mantissa.toExponential(1).split('e');
  return `${lead}·10${superscript(digits.length - 1 + Number(carry))}`;
}

export const superscript = (power: number): string =>
  String(power).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻');

/** Rounds halves to even, so that two complementary percentages still add up to 100. */
const TENTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 1, roundingMode: 'halfEven' });

/** Writes a fraction as a percentage. Only exactly 0 gives "0%", and only exactly 1 gives "100%". */
export function formatPercent(share: number): string {
  const percent = TENTHS.format(Number((100 * share).toPrecision(10)));
  if (share > 0 && percent === '0') return '<0.1%';
  return share < 1 && percent === '100' ? '>99.9%' : `${percent}%`;
}
