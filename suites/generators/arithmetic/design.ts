/** Builds the designs for `verify`: adds their specifications, wires them from parts, and injects faults. */
import {
  type Circuit,
  CircuitBuilder,
  FALSE,
  type Gate,
  isNegated,
  not,
  type Signal,
  sourceOf,
} from '../../../variants/problems/circuit.ts';
import type { Design, Hierarchy } from '../../../variants/problems/design.ts';
import { createRandom, type Random } from '../../../variants/problems/random.ts';
import { integer, type Option, type Options } from '../../core/options.ts';
import { readSpecification } from '../../formats/circuits/specification.ts';
import { Source } from '../../formats/io/source.ts';
import { OWN_SPECIFICATION, spec } from '../../tasks/arithmetic/spec-option.ts';
import { type Generator, range } from '../family.ts';

export function withSpecification(circuit: Circuit, text: string): Design {
  const source = new Source('the specification of a family', Buffer.from(text));
  return { type: 'design', circuit, specification: readSpecification(source, circuit) };
}

/** Writes the declaration of an unsigned word whose bits are `name0`, `name1` … */
export const declareWord = (side: 'input' | 'output', name: string, bits: number): string =>
  `${side} unsigned ${name} = ${name}${bits - 1}..${name}0`;

export const inputWord = (builder: Pick<CircuitBuilder, 'input'>, name: string, bits: number): Signal[] =>
  range(bits).map((bit) => builder.input(`${name}${bit}`));

/** Builds the circuit in which each part is replaced by its gates. */
function flatten(inputs: readonly string[], outputs: readonly string[], hierarchy: Hierarchy): Circuit {
  const circuit = new CircuitBuilder();
  const among = (sources: readonly Signal[]) => (signal: Signal) =>
    isNegated(signal) ? not(sources[sourceOf(signal)]) : sources[sourceOf(signal)];
  const outer = [FALSE, ...inputs.map((name) => circuit.input(name))];
  for (const { design, inputs: pins } of hierarchy.parts) {
    const inner = [FALSE, ...pins.map(among(outer))];
    for (const { type, operands } of design.circuit.gates) {
      const given = operands.map(among(inner));
      inner.push(type === 'ite' ? circuit.ite(given[0], given[1], given[2]) : circuit[type](given));
    }
    outer.push(...design.circuit.outputs.map(({ signal }) => among(inner)(signal)));
  }
  hierarchy.outputs.map(among(outer)).forEach((signal, at) => {
    circuit.output(outputs[at], signal);
  });
  return circuit.build();
}

/** Wires parts into a design. All inputs must be declared before the first part. */
export class DesignBuilder {
  readonly #inputs: string[] = [];
  readonly #parts: Hierarchy['parts'][number][] = [];
  readonly #outputs = new Map<string, Signal>();
  #sources = 0;

  input(name: string): Signal {
    this.#inputs.push(name);
    return 2 * ++this.#sources;
  }

  /** Returns the signals of the part's outputs. */
  add(design: Design, inputs: readonly Signal[]): Signal[] {
    this.#parts.push({ design, inputs });
    return design.circuit.outputs.map(() => 2 * ++this.#sources);
  }

  output(name: string, signal: Signal): void {
    this.#outputs.set(name, signal);
  }

  build(specification: string): Design {
    const hierarchy = { parts: this.#parts, outputs: [...this.#outputs.values()] };
    return {
      ...withSpecification(flatten(this.#inputs, [...this.#outputs.keys()], hierarchy), specification),
      hierarchy,
    };
  }
}

/**
 * Injects a fault: one gate gets another type, or an inverter on an operand. A fault in a part appears
 * wherever the part is used.
 */
export function withFault(design: Design, random: Random): Design {
  const { circuit, hierarchy } = design;
  if (hierarchy !== undefined) {
    const chosen = hierarchy.parts[random.below(hierarchy.parts.length)].design;
    const faulty = withFault(chosen, random);
    const changed = {
      ...hierarchy,
      parts: hierarchy.parts.map((part) => (part.design === chosen ? { ...part, design: faulty } : part)),
    };
    return {
      ...design,
      hierarchy: changed,
      circuit: flatten(
        circuit.inputs,
        circuit.outputs.map(({ name }) => name),
        changed,
      ),
    };
  }
  const at = random.below(circuit.gates.length);
  const { type, operands } = circuit.gates[at];
  const operand = random.below(operands.length);
  const gate: Gate =
    random.below(2) === 0
      ? { type: type === 'or' ? 'and' : 'or', operands }
      : { type, operands: operands.with(operand, not(operands[operand])) };
  return { ...design, circuit: { ...circuit, gates: circuit.gates.with(at, gate) } };
}

const fault = integer('fault', 'the seed of a fault in one gate; 0 leaves the circuit right', {
  default: 0,
  min: 0,
  max: 2 ** 31 - 1,
});

export function designGenerator(
  designOf: (bits: number, options: Options) => Design,
  options: readonly Option[] = [],
): Generator {
  return {
    options: [...options, fault],
    problem(bits, given) {
      const design = designOf(bits, given);
      return fault.of(given) === 0 ? design : withFault(design, createRandom(fault.of(given)));
    },
    // A fault may have no effect, so the answer is unknown for a circuit that has one.
    answer: (_, given) =>
      fault.of(given) === 0 && spec.of(given) === OWN_SPECIFICATION ? { equivalent: true } : undefined,
    knownBy: 'the construction of the circuit',
  };
}

export const CHIP_BITS = 4;

/**
 * Divides `bits` among a row of chips, the least significant first. Each entry has the chip's design, and
 * a function that selects its bits of a word.
 */
export function splitIntoChips(
  bits: number,
  chipOf: (width: number) => Design,
): { chip: Design; of: (word: readonly Signal[]) => Signal[] }[] {
  const full = chipOf(CHIP_BITS);
  return range(Math.ceil(bits / CHIP_BITS)).map((at) => ({
    chip: bits - at * CHIP_BITS < CHIP_BITS ? chipOf(bits % CHIP_BITS) : full,
    of: (word) => word.slice(at * CHIP_BITS, (at + 1) * CHIP_BITS),
  }));
}
