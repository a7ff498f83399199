/** A circuit with what it should compute, and with its parts if it is made of some. */
import type { Circuit, Signal } from './circuit.ts';
import type { Expression, Word } from './integer-function.ts';

export interface Specification {
  /** Each input of the circuit is in exactly one of these. */
  readonly inputs: readonly Word[];
  readonly outputs: readonly (Word & { readonly value: Expression })[];
}

export interface Design {
  readonly type: 'design';
  /** All its gates, those of its parts included. */
  readonly circuit: Circuit;
  readonly specification: Specification;
  readonly hierarchy?: Hierarchy;
}

/**
 * Parts wired together. Signals are numbered as in a circuit, with the outputs of each part in place of
 * gates. The specification of a part states all its outputs, as unsigned words.
 */
export interface Hierarchy {
  readonly parts: readonly { readonly design: Design; readonly inputs: readonly Signal[] }[];
  readonly outputs: readonly Signal[];
}
