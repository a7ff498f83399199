/**
 * An incremental circuit with constant propagation and structural hashing. Variables may be added at any
 * time. Signals are numbered as in a `Circuit`. A gate is a conjunction or an if-then-else.
 */
import { type Circuit, FALSE, isNegated, not, type Signal, sourceOf, TRUE } from '../circuit.ts';
import type { Cnf } from '../cnf.ts';

export interface Node {
  readonly type: 'variable' | 'and' | 'ite';
  readonly operands: readonly Signal[];
}

const VARIABLE: Node = { type: 'variable', operands: [] };

export class GateGraph {
  /** The nodes, indexed by source. The first stands for the constant. */
  readonly nodes: Node[] = [VARIABLE];
  /** The gates, keyed by a hash of their operands. A collision moves on to the next key. */
  readonly #unique = new Map<number, number>();

  variable(): Signal {
    return 2 * (this.nodes.push(VARIABLE) - 1);
  }

  and(all: readonly Signal[]): Signal {
    const operands: Signal[] = [];
    let previous = TRUE;
    for (const operand of isAscending(all) ? all : Int32Array.from(all).sort()) {
      if (operand === not(previous)) return FALSE;
      if (operand !== previous) operands.push(operand);
      previous = operand;
    }
    return operands.length < 2 ? previous : this.#gate('and', operands);
  }

  or(operands: readonly Signal[]): Signal {
    return not(this.and(operands.map(not)));
  }

  xor(left: Signal, right: Signal): Signal {
    return left > right ? this.xor(right, left) : this.ite(left, not(right), right);
  }

  ite(condition: Signal, then: Signal, otherwise: Signal): Signal {
    if (condition === FALSE || then === otherwise) return otherwise;
    if (isNegated(condition)) return this.ite(not(condition), otherwise, then);
    if (isNegated(otherwise)) return not(this.ite(condition, not(then), not(otherwise)));
    if (otherwise === FALSE || otherwise === condition) return this.and([condition, then]);
    if (then === TRUE || then === condition) return this.or([condition, otherwise]);
    if (then === FALSE || then === not(condition)) return this.and([not(condition), otherwise]);
    return this.#gate('ite', [condition, then, otherwise]);
  }

  /**
   * Adds a circuit or a CNF, where variable 1 is `inputs[0]`, and returns its outputs. A CNF has one
   * output.
   */
  add(formula: Circuit | Cnf, inputs: readonly Signal[]): Signal[] {
    if (formula.type === 'cnf') {
      const ofLiteral = (literal: number) => inputs[Math.abs(literal) - 1] ^ (literal < 0 ? 1 : 0);
      return [this.and(formula.clauses.map((clause) => this.or(clause.map(ofLiteral))))];
    }
    const signals = [FALSE, ...inputs];
    const own = (signal: Signal) => signals[sourceOf(signal)] ^ (signal & 1);
    for (const gate of formula.gates) {
      const operands = gate.operands.map(own);
      if (gate.type === 'ite') signals.push(this.ite(operands[0], operands[1], operands[2]));
      else if (gate.type === 'xor') signals.push(operands.reduce((sum, operand) => this.xor(sum, operand)));
      else signals.push(this[gate.type](operands));
    }
    return formula.outputs.map(({ signal }) => own(signal));
  }

  /**
   * `images` maps the sources of some variables to their replacements. The images of the gates are added
   * to it.
   */
  substitute(signal: Signal, images: Map<number, Signal>): Signal {
    const source = sourceOf(signal);
    const known = images.get(source);
    if (known !== undefined) return known ^ (signal & 1);
    const { type, operands } = this.nodes[source];
    if (type === 'variable') return signal;
    const replaced = operands.map((operand) => this.substitute(operand, images));
    let image = 2 * source;
    if (replaced.some((operand, at) => operand !== operands[at]))
      image = type === 'and' ? this.and(replaced) : this.ite(replaced[0], replaced[1], replaced[2]);
    images.set(source, image);
    return image ^ (signal & 1);
  }

  #gate(type: Node['type'], operands: readonly Signal[]): Signal {
    let key = 0;
    for (const operand of operands) key = Math.imul(key ^ (key >>> 15) ^ operand, 0x9e3779b1);
    for (key >>>= 2; ; key++) {
      const source = this.#unique.get(key);
      if (source === undefined) break;
      const node = this.nodes[source];
      const isAlike = node.type === type && node.operands.length === operands.length;
      if (isAlike && node.operands.every((operand, at) => operand === operands[at])) return 2 * source;
    }
    this.#unique.set(key, this.nodes.length);
    return 2 * (this.nodes.push({ type, operands }) - 1);
  }
}

const isAscending = (signals: readonly Signal[]) =>
  signals.every((signal, at) => at === 0 || signals[at - 1] <= signal);
