/**
 * Turns named signals, defined in any order, into a circuit. All netlist formats use it.
 *
 * Latches are cut: their outputs follow the inputs, and their inputs follow the outputs. Gates are built
 * depth first from the outputs, so logic that no output needs may even read undefined signals, as it does
 * in published benchmarks.
 */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import { type Circuit, CircuitBuilder, type Signal } from '../../../variants/problems/circuit.ts';
import { quote as quoteText } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import { MAX_OPERANDS } from '../io/limits.ts';
import type { Source } from '../io/source.ts';

export type BuildGate = (circuit: CircuitBuilder, operands: readonly Signal[]) => Signal;

/**
 * No file has white space in a name, so readers use it to make names that cannot collide. A space follows the
 * name of an instance, and is shown as a dot. A tab is not shown.
 */
export const nameWithin = (instance: string, name: string): string => `${instance} ${name}`;
const spell = (name: string) => (/\s/.test(name) ? name.replaceAll('\t', '').replaceAll(' ', '.') : name);
const quote = (name: string) => quoteText(spell(name));

const UNBUILT: Signal = -1;

interface Definition {
  readonly name: string;
  readonly line: number;
  readonly reads: readonly string[];
  /** This is absent for an input or the output of a latch. */
  readonly build?: BuildGate;
  /** The number of `reads` that the depth-first search has visited. */
  visited: number;
  signal: Signal;
}

/** A signal that must be built. `user` describes what reads it, for error messages. */
interface Use {
  readonly name: string;
  readonly line: number;
  readonly user: string;
}

export class Netlist {
  readonly #source: Source;
  readonly #definitions = new Map<string, Definition>();
  readonly #inputs: Definition[] = [];
  readonly #latches: Definition[] = [];
  readonly #outputs: Use[] = [];
  readonly #nextStates: Use[] = [];
  #operands = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  input(name: string, line: number): void {
    this.#inputs.push(this.#define(name, line, []));
  }

  output(name: string, line: number): void {
    this.#source.limit(this.#outputs.push({ name, line, user: 'an output is' }), 'outputs', line);
  }

  latch(name: string, next: string, line: number): void {
    this.#latches.push(this.#define(name, line, []));
    this.#nextStates.push({ name: next, line, user: `latch ${quote(name)} reads` });
  }

  gate(name: string, reads: readonly string[], line: number, build: BuildGate): void {
    this.#define(name, line, reads, build);
  }

  defines(name: string): boolean {
    return this.#definitions.has(name);
  }

  toCircuit({ mayHaveNoOutput = false } = {}): Circuit {
    const variables = [...this.#inputs, ...this.#latches];
    if (variables.length > MAX_VARIABLES) throw this.#source.error(`has more than ${MAX_VARIABLES} inputs`);
    const roots = [...this.#outputs, ...this.#nextStates];
    if (roots.length === 0 && !mayHaveNoOutput) throw this.#source.error('declares no output');
    const circuit = new CircuitBuilder();
    for (const variable of variables) variable.signal = circuit.input(spell(variable.name));
    for (const { name, line, user } of roots) {
      const root = this.#definitions.get(name);
      if (root === undefined) throw this.#undefinedSignal(name, line, user);
      circuit.output(spell(name), this.#build(root, circuit));
    }
    return circuit.build();
  }

  #define(name: string, line: number, reads: readonly string[], build?: BuildGate): Definition {
    const earlier = this.#definitions.get(name);
    if (earlier !== undefined) {
      throw this.#source.error(`${quote(name)} is already defined on line ${earlier.line}`, line);
    }
    const definition = { name, line, reads, build, visited: 0, signal: UNBUILT };
    this.#definitions.set(name, definition);
    this.#source.limit(this.#definitions.size, 'signals', line);
    this.#source.limit((this.#operands += reads.length), 'operands', line, MAX_OPERANDS);
    return definition;
  }

  /** The stack is explicit, since a chain of gates may be as long as the file. */
  #build(root: Definition, circuit: CircuitBuilder): Signal {
    for (const path = [root]; root.signal === UNBUILT;) {
      const gate = path[path.length - 1];
      const { name, line, reads, build } = gate as Required<Definition>;
      if (++gate.visited > reads.length) {
        gate.signal = build(
          circuit,
          reads.map((read) => this.#definitions.get(read)?.signal ?? UNBUILT),
        );
        path.pop();
        continue;
      }
      const read = reads[gate.visited - 1];
      const operand = this.#definitions.get(read);
      if (operand === undefined) throw this.#undefinedSignal(read, line, `gate ${quote(name)} reads`);
      if (operand.signal !== UNBUILT) continue;
      if (operand.visited > 0)
        throw this.#source.error(
          `gate ${quote(name)} reads ${quote(read)}, which closes a loop with no latch`,
          line,
        );
      path.push(operand);
    }
    return root.signal;
  }

  #undefinedSignal(name: string, line: number, user: string): Error {
    const hint = suggestion(spell(name), Array.from(this.#definitions.keys(), spell));
    return this.#source.error(`${user} ${quote(name)}, which nothing defines${hint}`, line);
  }
}
