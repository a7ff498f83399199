/**
 * Builds cubes, clauses and minterms from the bottom up with no apply and no garbage. A literal is a
 * level, negative for a negated variable; the literals of a term must ascend by level, with no level
 * twice.
 */
import type { Edge } from '../../../kernel/edge.ts';
import type { Bit } from '../../../problems/program/operator.ts';
import type { Context } from './context.ts';
import type { Runs } from './runs.ts';

export interface Terms {
  readonly cube: (literals: Iterable<number>) => Edge;
  readonly clause: (literals: Iterable<number>) => Edge;
  /** The function that is true only where the variables at these levels are 1 and all others are 0. */
  readonly minterm: (levels: Iterable<number>) => Edge;
}

export function createTerms({ rule, constant, levels }: Context, { span }: Runs): Terms {
  /** Extends `edge` from `floor` up to `level`. The variables in between are either free or zero. */
  function raise(edge: Edge, floor: number, level: number, othersAreZero: boolean): Edge {
    if (level === floor) return edge;
    const otherwise = othersAreZero ? constant(0, floor) : edge;
    return span(level, floor, edge, otherwise, otherwise);
  }

  /** A literal with the value `decisive` gives the term that value: 0 for a cube, 1 for a clause. */
  function term(literals: Iterable<number>, decisive: Bit, othersAreZero: boolean): Edge {
    let edge = constant(decisive === 0 ? 1 : 0, 0);
    let reached = 0;
    for (const literal of literals) {
      const level = Math.abs(literal);
      const rest = raise(edge, reached, level - 1, othersAreZero);
      const decided = constant(decisive, level - 1);
      const highDecides = literal > 0 === (decisive === 1);
      edge = highDecides ? rule.node(level, rest, decided) : rule.node(level, decided, rest);
      reached = level;
    }
    return raise(edge, reached, levels, othersAreZero);
  }

  return {
    cube: (literals) => term(literals, 0, false),
    clause: (literals) => term(literals, 1, false),
    minterm: (ones) => term(ones, 0, true),
  };
}
