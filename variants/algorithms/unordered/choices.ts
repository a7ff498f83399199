import type { Signal } from '../../problems/circuit.ts';

/** The variables that describe one node. Exactly one of each list is true. */
export interface Choices {
  /** Entry i is true if the node tests input i. */
  readonly labels: readonly Signal[];
  /** For the low and the high edge, entry i is true if the edge leads to the sink or earlier node i. */
  readonly edges: readonly (readonly Signal[])[];
}
