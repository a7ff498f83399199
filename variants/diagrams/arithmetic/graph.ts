/**
 * The read-only view that multi-terminal and edge-valued diagrams share. The value of a function is its
 * constant, plus the weights along a path, plus the terminal that the path ends in. In a multi-terminal
 * diagram only the terminal can be non-zero, and in an edge-valued one the terminal is always 0.
 */
import type { ArithmeticStore, Node } from './arithmetic-store.ts';
import type { Value, Values } from './values.ts';

/** Diagrams are canonical: equal functions have equal fields. */
export interface Diagram {
  readonly constant: Value;
  readonly node: Node;
}

export const areEqual = (f: Diagram, g: Diagram): boolean => f.node === g.node && f.constant === g.constant;

export interface Shape {
  readonly variables: number;
  /** The number of variables in one level. A binary diagram has 1. */
  readonly digitBits?: number;
  readonly maxNodes?: number;
}

export type Levels = ReturnType<typeof computeLevels>;

/** Variables are grouped into digits from the bottom, so only the top digit may be short. */
export function computeLevels({ variables, digitBits = 1 }: Shape) {
  /** Counts the variables of this level and of all levels below it. */
  const bitsUpTo = (level: number): number => Math.min(variables, level * digitBits);
  return {
    variables,
    levels: Math.ceil(variables / digitBits),
    radix: 1 << digitBits,
    bitsUpTo,
    branches: (level: number): number => 1 << (bitsUpTo(level) - bitsUpTo(level - 1)),
    levelOf: (variable: number): number => 1 + Math.floor((variables - variable) / digitBits),
    /** The value of a variable on a branch of its level. */
    bitOn: (variable: number, branch: number): number => (branch >> ((variables - variable) % digitBits)) & 1,
  };
}

export interface Graph extends Levels {
  readonly store: ArithmeticStore;
  readonly values: Values;
  /**
   * The child and the weight on a branch of `level`. A node below that level is its own child, with the
   * weight 0.
   */
  readonly child: (node: Node, level: number, branch: number) => Node;
  readonly weight: (node: Node, level: number, branch: number) => Value;
}

export const terminalValue = (store: ArithmeticStore, terminal: Node): Value => store.field(terminal, 0);

export const childIn =
  ({ level, field }: ArithmeticStore): Graph['child'] =>
  (node, from, branch) =>
    level(node) < from ? node : field(node, branch);
