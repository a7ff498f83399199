/**
 * Builds the program of a circuit: its gates in order, leaving out those that no output needs.
 *
 * An AND or OR of inputs is one cube or clause. Any other gate joins its operands from left to right.
 * Inverters go into the operator of the gate that reads them, so a kind without complement flags negates a
 * diagram only where an output or a multiplexer needs the negation itself.
 */
import { type Circuit, type Gate, isNegated, not, type Signal, sourceOf, TRUE } from '../circuit.ts';
import { distinctLiterals } from '../cnf.ts';
import { AND, negateLeft, negateResult, negateRight, OR, XOR } from './operator.ts';
import { CLAUSE, CUBE, ITE, NOT, type Program, ProgramBuilder } from './program.ts';

const OPERATORS = { and: AND, or: OR, xor: XOR };
const UNBUILT = -1;

export function buildCircuitProgram(circuit: Circuit): Program {
  const { inputs, gates, outputs } = circuit;
  const program = new ProgramBuilder();
  const firstGate = inputs.length + 1;
  const wanted = wantedSignals(circuit);
  /** For each signal, the step that gives it. */
  const steps = new Int32Array(wanted.length).fill(UNBUILT);

  const isInput = (signal: Signal) => sourceOf(signal) > 0 && sourceOf(signal) < firstGate;
  const literalOf = (signal: Signal) => (isNegated(signal) ? -sourceOf(signal) : sourceOf(signal));

  function stepOf(signal: Signal): number {
    if (steps[signal] !== UNBUILT) return steps[signal];
    if (sourceOf(signal) === 0) steps[signal] = program.constant(signal === TRUE);
    else if (isInput(signal)) steps[signal] = program.add(CUBE, [literalOf(signal)]);
    else steps[signal] = program.add(NOT, [steps[not(signal)]]);
    return steps[signal];
  }

  const onlyOppositeIsBuilt = (signal: Signal) => steps[signal] === UNBUILT && steps[not(signal)] !== UNBUILT;
  const eitherStepOf = (signal: Signal) => stepOf(onlyOppositeIsBuilt(signal) ? not(signal) : signal);

  function addTerm({ type, operands }: Gate, negated: boolean): number {
    const isCube = (type === 'and') !== negated;
    const literals = distinctLiterals(operands.map((operand) => literalOf(negated ? not(operand) : operand)));
    return literals === undefined ? program.constant(!isCube) : program.add(isCube ? CUBE : CLAUSE, literals);
  }

  function addChain(type: keyof typeof OPERATORS, operands: readonly Signal[], negated: boolean): number {
    let result = eitherStepOf(operands[0]);
    for (let at = 1; at < operands.length; at++) {
      let operator = OPERATORS[type];
      if (at === 1 && onlyOppositeIsBuilt(operands[0])) operator = negateLeft(operator);
      if (onlyOppositeIsBuilt(operands[at])) operator = negateRight(operator);
      if (negated && at === operands.length - 1) operator = negateResult(operator);
      result = program.add(operator, [result, eitherStepOf(operands[at])]);
    }
    return result;
  }

  function addIte([condition, then, otherwise]: readonly Signal[]): number {
    const branches = onlyOppositeIsBuilt(condition) ? [otherwise, then] : [then, otherwise];
    return program.add(ITE, [eitherStepOf(condition), ...branches.map(stepOf)]);
  }

  gates.forEach((gate, at) => {
    const signal = 2 * (firstGate + at);
    if (!wanted[signal] && !wanted[not(signal)]) return;
    if (gate.type === 'ite') {
      steps[signal] = addIte(gate.operands);
      return;
    }
    const negated = !wanted[signal];
    const isTerm = gate.type !== 'xor' && gate.operands.every(isInput);
    steps[negated ? not(signal) : signal] = isTerm
      ? addTerm(gate, negated)
      : addChain(gate.type, gate.operands, negated);
  });
  const results = outputs.map(({ signal }) => stepOf(signal));
  return program.build(inputs.length, results);
}

/** Marks each signal that is an output, or that a gate below an output reads. */
function wantedSignals({ inputs, gates, outputs }: Circuit): Uint8Array {
  const wanted = new Uint8Array(2 * (1 + inputs.length + gates.length));
  for (const { signal } of outputs) wanted[signal] = 1;
  for (let at = gates.length - 1; at >= 0; at--) {
    const signal = 2 * (inputs.length + 1 + at);
    if (wanted[signal] || wanted[not(signal)]) for (const operand of gates[at].operands) wanted[operand] = 1;
  }
  return wanted;
}
