/** Checks the arguments that create a forest. */
import { MAX_VARIABLES } from '../variants/diagrams/boolean/forest.ts';
import { DEFAULT_MAX_NODES } from '../variants/kernel/kernel.ts';

export interface ForestOptions {
  /** Beyond this many nodes an operation throws `StoreFullError`. */
  readonly maxNodes?: number;
}

/** A literal must be one of `Names`. Any other string passes the type checker, and is checked when it is used. */
export type KindName<Given extends string, Names extends string> = string extends Given
  ? Given
  : Given extends Names
    ? Given
    : Names;

/** Formats a wrong argument for a message. */
export function formatArgument(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatArgument).join(', ')}]`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

export function findKind<Kind extends { readonly name: string }>(name: string, kinds: readonly Kind[]): Kind {
  const found = kinds.find((kind) => kind.name === name);
  if (found !== undefined) return found;
  throw new RangeError(`unknown kind "${name}"; there are: ${kinds.map((kind) => kind.name).join(', ')}`);
}

export function readMaxNodes({ maxNodes = DEFAULT_MAX_NODES }: ForestOptions = {}): number {
  if (typeof maxNodes === 'number' && maxNodes >= 1) return Math.floor(maxNodes);
  throw new RangeError(`maxNodes must be a number of at least 1, not ${formatArgument(maxNodes)}`);
}

export function requireVariables(variables: number, noun = 'variable'): void {
  if (!Number.isInteger(variables) || variables < 0 || variables > MAX_VARIABLES)
    throw new RangeError(`a forest has 0 to ${MAX_VARIABLES} ${noun}s, not ${formatArgument(variables)}`);
}
