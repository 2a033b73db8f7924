import { type Graph, vertices } from '../../graph/graph';
import { formatWeight, weightOf } from '../../graph/weights';

/** Whole numbers up to this have at most 15 digits, so a double holds them, and the sum of two, exactly. */
const MAX_UNITS = 1e15;
/** 10²² is the largest power of ten that a double holds exactly. */
const MAX_DECIMALS = 22;

function decimalsOf(weight: number): number {
  const [digits, exponent] = Math.abs(weight).toExponential().split('e');
  return Math.max(0, digits.replace('.', '').length - 1 - Number(exponent));
}

/** A graph's weights as whole multiples of one power of ten, so that sums are exact and 0.1 + 0.2 ties with 0.3. */
export class WeightUnits {
  /** The weight of each vertex, in units. */
  readonly ofVertex: readonly number[];
  /** No set of vertices weighs more units than this, or fewer than its negative. */
  readonly bound: number;
  /** Set if the weights have too many digits for exact sums, and were rounded to `decimals` places. */
  readonly isRounded: boolean;
  readonly decimals: number;
  private readonly unitsPerWeight: number;

  /** Throws if even the whole parts of the weights are too large to add exactly. */
  constructor(graph: Graph) {
    const weights = vertices(graph).map((v) => weightOf(graph, v));
    const total = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
    if (total > MAX_UNITS)
      throw new Error(
        'The weights are too large to add exactly. Their absolute values may add up to at most 10¹⁵.',
      );
    const needed = weights.reduce((max, weight) => Math.max(max, decimalsOf(weight)), 0);
    this.decimals = Math.min(needed, MAX_DECIMALS, Math.floor(Math.log10(MAX_UNITS / total)));
    this.isRounded = this.decimals < needed;
    this.unitsPerWeight = Number(`1e${this.decimals}`);
    this.ofVertex = weights.map((weight) => Math.round(weight * this.unitsPerWeight));
    this.bound = this.ofVertex.reduce((sum, units) => sum + Math.abs(units), 0);
  }

  toWeight = (units: number): number => units / this.unitsPerWeight;

  format = (units: number): string => formatWeight(this.toWeight(units));

  /** Like `format`, but puts a negative number in brackets, for use after a plus or minus sign. */
  formatTerm = (units: number): string => (units < 0 ? `(${this.format(units)})` : this.format(units));

  /** A sentence to append to an answer if the weights were rounded, with a space before it. Otherwise it is empty. */
  get caveat(): string {
    return this.isRounded ? ` The weights were rounded to ${this.decimals} decimal places.` : '';
  }
}
