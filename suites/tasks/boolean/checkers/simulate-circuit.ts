/** Counts models by simulating every assignment of the inputs that an output depends on, 32 at a time. */
import { type Circuit, isNegated, type Signal, sourceOf } from '../../../../variants/problems/circuit.ts';

/**
 * The number of operand words evaluated before the check gives up, which takes a few hundredths of a
 * second.
 */
const BUDGET = 2e7;
/** The first five inputs take all their combinations within one word. */
const WITHIN_WORD = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

interface Cone {
  readonly inputs: number[];
  readonly gates: number[];
  readonly cost: number;
}

/** Returns the number of models of each output over all inputs, or undefined if that would take too long. */
export function countBySimulation(circuit: Circuit): bigint[] | undefined {
  const signals = circuit.outputs.map(({ signal }) => signal);
  const whole = findCone(circuit, signals);
  if (whole.cost <= BUDGET) return simulate(circuit, whole, signals);

  const cones: Cone[] = [];
  let cost = 0;
  for (const signal of signals) {
    const cone = findCone(circuit, [signal]);
    cost += cone.cost + circuit.gates.length;
    if (cost > BUDGET) return undefined;
    cones.push(cone);
  }
  return cones.flatMap((cone, at) => simulate(circuit, cone, [signals[at]]));
}

function findCone(circuit: Circuit, roots: readonly Signal[]): Cone {
  const firstGate = circuit.inputs.length + 1;
  const sources = new Set(roots.map(sourceOf));
  let operands = roots.length;
  for (const source of sources) {
    if (source < firstGate) continue;
    const gate = circuit.gates[source - firstGate];
    for (const operand of gate.operands) sources.add(sourceOf(operand));
    operands += gate.operands.length;
  }
  const sorted = [...sources].sort((a, b) => a - b);
  const inputs = sorted.filter((source) => source > 0 && source < firstGate);
  return { inputs, gates: sorted.filter((source) => source >= firstGate), cost: operands * wordsFor(inputs) };
}

const wordsFor = (inputs: readonly number[]) => 2 ** Math.max(0, inputs.length - WITHIN_WORD.length);

function simulate(circuit: Circuit, { inputs, gates }: Cone, roots: readonly Signal[]): bigint[] {
  const firstGate = circuit.inputs.length + 1;
  const words = new Int32Array(firstGate + circuit.gates.length);
  const valueOf = (signal: Signal) =>
    isNegated(signal) ? ~words[sourceOf(signal)] : words[sourceOf(signal)];
  const ones = roots.map(() => 0);

  for (let round = 0; round < wordsFor(inputs); round++) {
    inputs.forEach((input, at) => {
      words[input] = at < WITHIN_WORD.length ? WITHIN_WORD[at] : -((round >> (at - WITHIN_WORD.length)) & 1);
    });
    for (const source of gates) {
      const { type, operands } = circuit.gates[source - firstGate];
      let word = valueOf(operands[0]);
      if (type === 'ite') word = (word & valueOf(operands[1])) | (~word & valueOf(operands[2]));
      else {
        for (let at = 1; at < operands.length; at++) {
          const next = valueOf(operands[at]);
          word = type === 'and' ? word & next : type === 'or' ? word | next : word ^ next;
        }
      }
      words[source] = word;
    }
    roots.forEach((root, at) => {
      for (let word = valueOf(root); word !== 0; word &= word - 1) ones[at]++;
    });
  }
  const simulated = BigInt(32 * wordsFor(inputs));
  return ones.map((count) => (BigInt(count) << BigInt(circuit.inputs.length)) / simulated);
}
