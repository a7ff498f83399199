/**
 * Named signals, defined in any order, turned into a circuit: what the netlist formats share.
 *
 * Latches are cut: their outputs follow the inputs, and their inputs follow the outputs. Gates are
 * built depth first from the outputs, so logic that no output needs may even read undefined signals,
 * as it does in published benchmarks.
 */
import { MAX_VARIABLES } from '../../variants/boolean/forest.ts';
import { type Circuit, CircuitBuilder, type Signal } from '../../variants/problems/circuit.ts';
import { quote, suggestion } from '../input-error.ts';
import type { Source } from './source.ts';

export type BuildGate = (circuit: CircuitBuilder, operands: readonly Signal[]) => Signal;

interface Definition {
  readonly line: number;
  readonly reads: readonly string[];
  /** Absent for an input or the output of a latch. */
  readonly build?: BuildGate;
}

/** A signal that must be built, and who wants it. */
interface Use {
  readonly name: string;
  readonly line: number;
  readonly user: string;
}

export class Netlist {
  readonly #source: Source;
  readonly #definitions = new Map<string, Definition>();
  readonly #inputs: string[] = [];
  readonly #latches: string[] = [];
  readonly #outputs: Use[] = [];
  readonly #nextStates: Use[] = [];

  constructor(source: Source) {
    this.#source = source;
  }

  input(name: string, line: number): void {
    this.#define(name, { line, reads: [] });
    this.#inputs.push(name);
  }

  output(name: string, line: number): void {
    this.#outputs.push({ name, line, user: 'an output is' });
  }

  latch(name: string, next: string, line: number): void {
    this.#define(name, { line, reads: [] });
    this.#latches.push(name);
    this.#nextStates.push({ name: next, line, user: `latch ${quote(name)} reads` });
  }

  gate(name: string, reads: readonly string[], line: number, build: BuildGate): void {
    this.#define(name, { line, reads, build });
  }

  toCircuit({ mayHaveNoOutput = false } = {}): Circuit {
    const variables = [...this.#inputs, ...this.#latches];
    if (variables.length > MAX_VARIABLES) throw this.#source.error(`has more than ${MAX_VARIABLES} inputs`);
    const roots = [...this.#outputs, ...this.#nextStates];
    if (roots.length === 0 && !mayHaveNoOutput) throw this.#source.error('declares no output');
    const circuit = new CircuitBuilder();
    const signals = new Map(variables.map((name) => [name, circuit.input(name)]));
    for (const { name, line, user } of roots) {
      if (!this.#definitions.has(name)) throw this.#undefinedSignal(name, line, user);
      circuit.output(name, signals.get(name) ?? this.#build(name, circuit, signals));
    }
    return circuit.build();
  }

  #define(name: string, definition: Definition): void {
    const earlier = this.#definitions.get(name);
    if (earlier !== undefined) {
      throw this.#source.error(`${quote(name)} is already defined on line ${earlier.line}`, definition.line);
    }
    this.#definitions.set(name, definition);
  }

  /** The stack is explicit, since a chain of gates may be as long as the file. */
  #build(root: string, circuit: CircuitBuilder, signals: Map<string, Signal>): Signal {
    const path: { name: string; operands: Signal[] }[] = [{ name: root, operands: [] }];
    const entered = new Set([root]);
    for (;;) {
      const { name, operands } = path[path.length - 1];
      const { line, reads, build } = this.#definitions.get(name) as Required<Definition>;
      if (operands.length === reads.length) {
        const signal = build(circuit, operands);
        signals.set(name, signal);
        path.pop();
        if (path.length === 0) return signal;
        continue;
      }
      const read = reads[operands.length];
      const known = signals.get(read);
      if (known !== undefined) operands.push(known);
      else if (entered.has(read)) {
        throw this.#source.error(
          `gate ${quote(name)} reads ${quote(read)}, which closes a loop with no latch`,
          line,
        );
      } else if (this.#definitions.has(read)) {
        entered.add(read);
        path.push({ name: read, operands: [] });
      } else throw this.#undefinedSignal(read, line, `gate ${quote(name)} reads`);
    }
  }

  #undefinedSignal(name: string, line: number, user: string): Error {
    const hint = suggestion(name, this.#definitions.keys());
    return this.#source.error(`${user} ${quote(name)}, which nothing defines${hint}`, line);
  }
}
