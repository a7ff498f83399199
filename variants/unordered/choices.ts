import type { Signal } from '../problems/circuit.ts';

/** The variables that describe one node. Exactly one of each list is true. */
export interface Choices {
  /** By input: the node tests it. */
  readonly labels: readonly Signal[];
  /** For the low and the high edge, by the number of a sink or an earlier node: the edge leads there. */
  readonly edges: readonly (readonly Signal[])[];
}
