/**
 * Structured EVBDDs (Lai, Pedram and Vrudhula, "Edge-Valued Binary-Decision Diagrams", section 3.2):
 * conditionals and vectors over EVBDDs. `x <= y ? x + y : x - y` stays three linear diagrams, where one
 * EVBDD of it is exponential. Two that have one form and are reduced are equal only if they are isomorphic.
 */
import type { Algebra } from '../../diagrams/arithmetic/algebra.ts';
import type { Diagram } from '../../diagrams/arithmetic/graph.ts';
import { XOR } from '../../problems/program/operator.ts';

/** Successive conditionals multiply their branches. Beyond this many they are flattened into one EVBDD. */
const MAX_BRANCHES = 256;

interface Atomic {
  readonly type: 'atomic';
  readonly diagram: Diagram;
}

interface Conditional<Branch> {
  readonly type: 'conditional';
  readonly condition: Diagram;
  readonly then: Branch;
  readonly otherwise: Branch;
}

export interface Vector {
  readonly type: 'vector';
  readonly elements: readonly Diagram[];
}

/** A word of the specification: a number in each branch. */
export type Scalar = Atomic | Conditional<Scalar>;
/** A word of the circuit: a vector of bits in each branch. */
export type Bits = Vector | Conditional<Bits>;

/**
 * Returns a function that equals `f` where `condition` holds, and does not depend on the other values of
 * `f`.
 */
export type Cofactor = (condition: Diagram, f: Diagram) => Diagram;

export const atomic = (diagram: Diagram): Scalar => ({ type: 'atomic', diagram });

export function diagramsIn(f: Scalar | Bits): Diagram[] {
  if (f.type === 'atomic') return [f.diagram];
  return f.type === 'vector'
    ? [...f.elements]
    : [f.condition, ...diagramsIn(f.then), ...diagramsIn(f.otherwise)];
}

const countBranches = (f: Scalar): number =>
  f.type === 'atomic' ? 1 : countBranches(f.then) + countBranches(f.otherwise);

function flatten(atoms: Algebra<Diagram>, f: Scalar): Diagram {
  return f.type === 'atomic'
    ? f.diagram
    : atoms.ite(f.condition, flatten(atoms, f.then), flatten(atoms, f.otherwise));
}

/** Operators are pushed into the branches of a conditional, so that the form of an expression is kept. */
export function structuredAlgebra(atoms: Algebra<Diagram>): Algebra<Scalar> {
  const bounded = (f: Scalar) => (countBranches(f) > MAX_BRANCHES ? atomic(flatten(atoms, f)) : f);
  function within(f: Scalar, change: (atom: Diagram) => Scalar): Scalar {
    return f.type === 'atomic'
      ? change(f.diagram)
      : { ...f, then: within(f.then, change), otherwise: within(f.otherwise, change) };
  }
  return {
    constant: (value) => atomic(atoms.constant(value)),
    variable: (variable) => atomic(atoms.variable(variable)),
    apply(operator, f, g) {
      const right = countBranches(f) * countBranches(g) > MAX_BRANCHES ? atomic(flatten(atoms, g)) : g;
      return within(f, (x) => within(right, (y) => atomic(atoms.apply(operator, x, y))));
    },
    ite: (condition, then, otherwise) =>
      bounded({ type: 'conditional', condition: flatten(atoms, condition), then, otherwise }),
    constantOf: (f) => (f.type === 'atomic' ? atoms.constantOf(f.diagram) : undefined),
  };
}

export const negate = ({ apply, constant }: Algebra<Diagram>, f: Diagram): Diagram =>
  apply(XOR, f, constant(1n));

export function createForms(atoms: Algebra<Diagram>, cofactor: Cofactor) {
  function cofactorOf(condition: Diagram, f: Scalar): Scalar {
    if (f.type === 'atomic') return atomic(cofactor(condition, f.diagram));
    return {
      ...f,
      condition: cofactor(condition, f.condition),
      then: cofactorOf(condition, f.then),
      otherwise: cofactorOf(condition, f.otherwise),
    };
  }

  /** Removes from each branch what it says about the assignments that do not take it. */
  function reduce(f: Scalar): Scalar {
    if (f.type === 'atomic') return f;
    return {
      ...f,
      then: reduce(cofactorOf(f.condition, f.then)),
      otherwise: reduce(cofactorOf(negate(atoms, f.condition), f.otherwise)),
    };
  }

  /** Gives the bits the same conditional structure as the reduced `model`. */
  function convert(model: Scalar, elements: readonly Diagram[]): Bits {
    if (model.type === 'atomic') return { type: 'vector', elements };
    const where = (condition: Diagram) => elements.map((bit) => cofactor(condition, bit));
    return {
      ...model,
      then: convert(model.then, where(model.condition)),
      otherwise: convert(model.otherwise, where(negate(atoms, model.condition))),
    };
  }

  return { reduce, convert };
}
