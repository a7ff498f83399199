/** The variables of a forest, or the elements of its sets, as users refer to them. */
import { formatArgument, requireVariables } from './arguments.ts';

/** A name, or a number. Variables count from 1 as they were declared, whatever their order is now. */
export type Variable = string | number;

/** A value for some of the variables. */
export type ByVariable<Value> = Readonly<Record<Variable, Value>> | ReadonlyMap<Variable, Value>;

export class Variables {
  /** Whether results give names. A forest that was created with a number gives numbers. */
  readonly isNamed: boolean;
  readonly #noun: string;
  readonly #names: string[] = [];
  readonly #numbers = new Map<string, number>();
  #count = 0;

  constructor(declared: number | readonly string[], noun = 'variable') {
    this.#noun = noun;
    this.isNamed = Array.isArray(declared);
    if (this.isNamed) for (const name of declared as readonly string[]) this.add(name);
    else {
      requireVariables(declared as number, noun);
      this.#count = declared as number;
    }
  }

  get count(): number {
    return this.#count;
  }

  /** Returns the number of the new variable. */
  add(name?: string): number {
    requireVariables(this.#count + 1, this.#noun);
    if (this.isNamed || name !== undefined) {
      if (typeof name !== 'string' || name === '')
        throw new TypeError(`expected the name of the new ${this.#noun}, not ${formatArgument(name)}`);
      if (this.find(name) !== undefined)
        throw new RangeError(`this forest already has the ${this.#noun} ${formatArgument(name)}`);
      this.#numbers.set(name, this.#count + 1);
      this.#names.push(name);
    }
    return ++this.#count;
  }

  /** The keys of an object are strings, so where variables have no names a numeral stands for its number. */
  find(variable: Variable): number | undefined {
    if (typeof variable !== 'string')
      return Number.isInteger(variable) && variable >= 1 && variable <= this.#count ? variable : undefined;
    const named = this.#numbers.get(variable);
    return named ?? (this.isNamed || !/^\d+$/.test(variable) ? undefined : this.find(Number(variable)));
  }

  /** Returns the number of a variable, and throws if there is no such variable. */
  readonly resolve = (variable: Variable): number => {
    const number = this.find(variable);
    if (number !== undefined) return number;
    const given = formatArgument(variable);
    throw new RangeError(
      this.isNamed && typeof variable === 'string'
        ? `this forest has no ${this.#noun} ${given}`
        : `the ${this.#noun}s of this forest are 1 to ${this.#count}, not ${given}`,
    );
  };

  /** A string is iterable too, but would be read as one variable for each of its characters. */
  resolveAll(variables: Iterable<Variable>): number[] {
    if (typeof variables === 'object') return [...variables].map(this.resolve);
    throw new TypeError(`expected a list of ${this.#noun}s, not ${formatArgument(variables)}`);
  }

  resolveKeys<Given, Value>(
    given: ByVariable<Given>,
    convert: (value: Given, key: Variable) => Value,
  ): Map<number, Value> {
    if (typeof given !== 'object' || Array.isArray(given))
      throw new TypeError(
        `expected an object or a map with ${this.#noun}s as keys, not ${formatArgument(given)}`,
      );
    const entries: Iterable<[Variable, Given]> =
      given instanceof Map ? given : Object.entries(given as Record<string, Given>);
    const resolved = new Map<number, Value>();
    for (const [key, value] of entries) {
      const number = this.resolve(key);
      if (resolved.has(number))
        throw new RangeError(`the ${this.#noun} ${formatArgument(key)} is given twice`);
      resolved.set(number, convert(value, key));
    }
    return resolved;
  }

  /** Returns the variable as results give it. */
  readonly present = (number: number): Variable => (this.isNamed ? this.#names[number - 1] : number);

  /** Returns the text for the variable in a picture. */
  readonly label = (number: number): string => (this.isNamed ? this.#names[number - 1] : `x${number}`);

  list(): Variable[] {
    return Array.from({ length: this.#count }, (_, at) => this.present(at + 1));
  }
}
