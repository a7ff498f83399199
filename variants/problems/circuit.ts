/** A combinational circuit as plain data, and a builder for it. */

/**
 * An input or a gate, possibly negated: twice its number, plus one if negated. Number 0 is the
 * constant false, the inputs follow from 1, and the gates follow them.
 */
export type Signal = number;

export const FALSE: Signal = 0;
export const TRUE: Signal = 1;

export const not = (signal: Signal): Signal => signal ^ 1;
export const isNegated = (signal: Signal): boolean => (signal & 1) === 1;
export const sourceOf = (signal: Signal): number => signal >> 1;

export interface Gate {
  /** `and`, `or` and `xor` have two operands or more; `ite` has condition, then and else. */
  readonly type: 'and' | 'or' | 'xor' | 'ite';
  readonly operands: readonly Signal[];
}

export interface Output {
  readonly name: string;
  readonly signal: Signal;
}

export interface Circuit {
  readonly type: 'circuit';
  /** The names of the inputs, starting at the top of the order. */
  readonly inputs: readonly string[];
  /** A gate reads only inputs and earlier gates. */
  readonly gates: readonly Gate[];
  readonly outputs: readonly Output[];
}

/** All inputs must be declared before the first gate. */
export class CircuitBuilder {
  readonly #inputs: string[] = [];
  readonly #gates: Gate[] = [];
  readonly #outputs: Output[] = [];

  input(name: string): Signal {
    if (this.#gates.length > 0) throw new Error(`input ${name} is declared after a gate`);
    return 2 * this.#inputs.push(name);
  }

  and(operands: readonly Signal[]): Signal {
    return operands.includes(FALSE) ? FALSE : this.#associative('and', operands, TRUE);
  }

  or(operands: readonly Signal[]): Signal {
    return operands.includes(TRUE) ? TRUE : this.#associative('or', operands, FALSE);
  }

  xor(operands: readonly Signal[]): Signal {
    return this.#associative('xor', operands, FALSE);
  }

  ite(condition: Signal, then: Signal, otherwise: Signal): Signal {
    return this.#add({ type: 'ite', operands: [condition, then, otherwise] });
  }

  output(name: string, signal: Signal): void {
    this.#outputs.push({ name, signal });
  }

  build(): Circuit {
    return { type: 'circuit', inputs: this.#inputs, gates: this.#gates, outputs: this.#outputs };
  }

  #associative(type: Gate['type'], all: readonly Signal[], neutral: Signal): Signal {
    const operands = all.includes(neutral) ? all.filter((operand) => operand !== neutral) : all.slice();
    return operands.length < 2 ? (operands.at(0) ?? neutral) : this.#add({ type, operands });
  }

  #add(gate: Gate): Signal {
    return 2 * (this.#inputs.length + this.#gates.push(gate));
  }
}
