/** Writes a circuit as AIGER, with its names in the symbol table. Gates that no output needs are left out. */
import { type Circuit, type Gate, not, type Signal, sourceOf } from '../../../variants/problems/circuit.ts';

function toAndInverterGraph({ inputs, gates, outputs }: Circuit) {
  const firstGate = inputs.length + 1;
  const isNeeded = new Uint8Array(firstGate + gates.length);
  for (const { signal } of outputs) isNeeded[sourceOf(signal)] = 1;
  for (let at = gates.length - 1; at >= 0; at--)
    if (isNeeded[firstGate + at] === 1)
      for (const operand of gates[at].operands) isNeeded[sourceOf(operand)] = 1;

  const ands: Signal[][] = [];
  function and(left: Signal, right: Signal): Signal {
    const literal = 2 * (firstGate + ands.length);
    ands.push([literal, Math.max(left, right), Math.min(left, right)]);
    return literal;
  }
  const or = (left: Signal, right: Signal) => not(and(not(left), not(right)));
  const ite = (condition: Signal, then: Signal, otherwise: Signal) =>
    or(and(condition, then), and(not(condition), otherwise));
  const joins = { and, or, xor: (left: Signal, right: Signal) => ite(left, not(right), right) };

  const literals = Array.from({ length: firstGate }, (_, source) => 2 * source);
  const literalOf = (signal: Signal) => literals[sourceOf(signal)] ^ (signal & 1);
  function lowerGate({ type, operands }: Gate): Signal {
    const own = operands.map(literalOf);
    return type === 'ite' ? ite(own[0], own[1], own[2]) : own.reduce(joins[type]);
  }
  gates.forEach((gate, at) => literals.push(isNeeded[firstGate + at] === 1 ? lowerGate(gate) : 0));

  return {
    header: `${inputs.length + ands.length} ${inputs.length} 0 ${outputs.length} ${ands.length}`,
    outputs: outputs.map(({ signal }) => literalOf(signal)),
    ands,
    symbols: [
      ...inputs.map((name, at) => `i${at} ${name}`),
      ...outputs.map(({ name }, at) => `o${at} ${name}`),
    ],
  };
}

const joinLines = (lines: readonly (string | number)[]) => lines.map((line) => `${line}\n`).join('');

export function writeAiger(circuit: Circuit): string {
  const { header, outputs, ands, symbols } = toAndInverterGraph(circuit);
  const inputs = circuit.inputs.map((_, at) => 2 * (at + 1));
  return joinLines([
    `aag ${header}`,
    ...inputs,
    ...outputs,
    ...ands.map((gate) => gate.join(' ')),
    ...symbols,
  ]);
}

/**
 * A gate is stored as the two deltas between its literals, each with seven bits per byte, the least
 * significant first.
 */
export function writeBinaryAiger(circuit: Circuit): Buffer {
  const { header, outputs, ands, symbols } = toAndInverterGraph(circuit);
  const bytes: number[] = [];
  for (const [own, left, right] of ands) {
    for (let difference of [own - left, left - right]) {
      for (; difference >= 128; difference >>>= 7) bytes.push(128 | (difference & 127));
      bytes.push(difference);
    }
  }
  return Buffer.concat([
    Buffer.from(joinLines([`aig ${header}`, ...outputs])),
    Buffer.from(bytes),
    Buffer.from(joinLines(symbols)),
  ]);
}
