import { encode, type Style } from '../../../variants/algorithms/unordered/encoding.ts';
import type { Circuit } from '../../../variants/problems/circuit.ts';
import { writeQcir } from './qcir.ts';

const AS_PUBLISHED: Style = { breaksSymmetry: false, values: 'gates' };

/**
 * Writes Janota's formula as QCIR. It is true if the circuit's one output has an unordered BDD with this
 * many nodes.
 */
export const writeUnorderedEncoding = (circuit: Circuit, nodes: number, style = AS_PUBLISHED): string =>
  writeQcir(encode(circuit, nodes, style).qbf);
