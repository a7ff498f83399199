/**
 * Builds the outputs of a circuit as functions with the values 0 and 1, by the program that `compile`
 * runs.
 */
import type { Edge } from '../../kernel/edge.ts';
import { AND, negateLeft, OR, XOR } from '../../problems/program/operator.ts';
import type { Program } from '../../problems/program/program.ts';
import { execute } from '../execute.ts';
import type { Diagrams } from './diagrams.ts';
import type { Diagram } from './graph.ts';

/** The constant of a Boolean function is 0 or 1, so it fits in an edge beside its node. */
const pack = ({ constant, node }: Diagram): Edge => 2 * node + constant;
const unpack = (edge: Edge): Diagram => ({ constant: edge & 1, node: edge >> 1 });

/** It collects garbage, so no earlier diagram is valid afterwards. */
export function buildOutputs(program: Program, diagrams: Diagrams): Diagram[] {
  const { apply, constant, variable, ite } = diagrams;
  const term = (operator: number, neutral: bigint) => (literals: ArrayLike<number>) =>
    pack(
      Array.from(literals).reduceRight(
        (below, literal) =>
          apply(literal > 0 ? operator : negateLeft(operator), variable(Math.abs(literal)), below),
        constant(neutral),
      ),
    );
  const cube = term(AND, 1n);
  return execute(program, {
    apply: (operator, f, g) => pack(apply(operator, unpack(f), unpack(g))),
    not: (f) => pack(apply(XOR, unpack(f), constant(1n))),
    ite: (f, g, h) => pack(ite(unpack(f), unpack(g), unpack(h))),
    cube,
    clause: term(OR, 0n),
    minterm(variables) {
      const ones = new Set(Array.from(variables));
      return cube(
        Array.from({ length: program.variables }, (_, at) => (ones.has(at + 1) ? at + 1 : -at - 1)),
      );
    },
    collectionIsDue: diagrams.graph.store.collectionIsDue,
    collect(live) {
      diagrams.collectGarbage(() => Array.from(live, unpack));
    },
  }).map(unpack);
}
