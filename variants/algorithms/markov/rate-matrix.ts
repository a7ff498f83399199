/** The interface through which the numerical methods use a rate matrix, however it is stored. */

/**
 * All methods give state j the value `keep * x + relax * inflow / exit + uniform * (inflow - exit * x)`,
 * where x is its probability, `inflow` the product of the vector and column j, and `exit` the sum of row j.
 */
export interface Step {
  readonly keep: number;
  readonly relax: number;
  readonly uniform: number;
}

export const applyStep = ({ keep, relax, uniform }: Step, x: number, inflow: number, exit: number): number =>
  relax === 0 ? (keep - uniform * exit) * x + uniform * inflow : keep * x + (relax * inflow) / exit;

export interface RateMatrix {
  /** Updates the states in order. If `to` is `from`, each new value is used immediately. */
  readonly sweep: (step: Step, from: Float64Array, to: Float64Array) => void;
  readonly size: { readonly matrixBytes: number; readonly matrixNodes?: number; readonly rates?: number };
}

export const bytesIn = (arrays: readonly (ArrayBufferView | undefined)[]): number =>
  arrays.reduce((sum, array) => sum + (array?.byteLength ?? 0), 0);
