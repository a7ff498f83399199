/** A quantified Boolean formula in prenex form. */
import type { Circuit } from './circuit.ts';
import type { Cnf } from './cnf.ts';

export type Quantifier = 'exists' | 'forall';

export interface Block {
  readonly quantifier: Quantifier;
  readonly variables: readonly number[];
}

export interface Qbf<Matrix extends Cnf | Circuit = Cnf | Circuit> {
  readonly type: 'qbf';
  /**
   * The blocks, from the outermost. The quantifiers alternate, no block is empty, and each variable of the
   * matrix is bound exactly once.
   */
  readonly prefix: readonly Block[];
  /** A circuit has one output, and its inputs are the variables. */
  readonly matrix: Matrix;
}

export const exists = (variables: readonly number[]): Block => ({ quantifier: 'exists', variables });
export const forall = (variables: readonly number[]): Block => ({ quantifier: 'forall', variables });

/** Builds a QBF, dropping empty blocks and merging adjacent blocks with the same quantifier. */
export function createQbf<Matrix extends Cnf | Circuit>(
  blocks: readonly Block[],
  matrix: Matrix,
): Qbf<Matrix> {
  const prefix: { quantifier: Quantifier; variables: number[] }[] = [];
  for (const { quantifier, variables } of blocks) {
    for (const variable of variables) {
      if (prefix.at(-1)?.quantifier !== quantifier) prefix.push({ quantifier, variables: [] });
      prefix[prefix.length - 1].variables.push(variable);
    }
  }
  return { type: 'qbf', prefix, matrix };
}

export const countMatrixVariables = (matrix: Cnf | Circuit): number =>
  matrix.type === 'cnf' ? matrix.variables : matrix.inputs.length;

/** Returns a flag for each variable, which is 1 if it is universal. */
export function universalFlags({ prefix, matrix }: Qbf): Uint8Array {
  const flags = new Uint8Array(countMatrixVariables(matrix) + 1);
  for (const { quantifier, variables } of prefix)
    if (quantifier === 'forall') for (const variable of variables) flags[variable] = 1;
  return flags;
}
