/** The names that feature models and encoders give to variables, in comments such as `c 1 Root`. */

/** KConfig's tools mark a helper variable with `$`, and model checkers write `c 1 = name`. A comment that holds only numbers is a disabled clause. */
const NAMING = /^c\s+([1-9]\d{0,6})\$?\s+(?:=\s+)?(?![-\d\s]*$)(\S.*)$/is;

export class VariableNames {
  readonly #names = new Map<number, string>();
  readonly #taken = new Set<string>();

  /** The first name of a variable holds, and so does the first variable of a name. */
  readComment(text: string): void {
    const match = NAMING.exec(text);
    if (match === null || this.#names.has(Number(match[1])) || this.#taken.has(match[2])) return;
    this.#names.set(Number(match[1]), match[2]);
    this.#taken.add(match[2]);
  }

  /** Prose such as `c 20 variables` looks the same, so variable 1 or half of all must have a name. */
  finish(variables: number): (string | undefined)[] | undefined {
    const named = [...this.#names.keys()].filter((variable) => variable <= variables);
    if (named.length === 0 || (!this.#names.has(1) && 2 * named.length < variables)) return undefined;
    const length = named.reduce((highest, variable) => Math.max(highest, variable));
    return Array.from({ length }, (_, at) => this.#names.get(at + 1));
  }
}
