/** A circuit with its specification, and with its hierarchy if it is made of parts. */
import type { Circuit, Signal } from './circuit.ts';
import type { Expression, Word } from './integer-function.ts';

export interface Specification {
  /** Each input of the circuit is in exactly one of these words. */
  readonly inputs: readonly Word[];
  readonly outputs: readonly (Word & { readonly value: Expression })[];
}

export interface Design {
  readonly type: 'design';
  /** The flat circuit, including the gates of all parts. */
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
