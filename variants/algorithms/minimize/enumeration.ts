/**
 * Minimization by trying every formula of a size (Calò and Levy, "General Boolean Formula Minimization
 * with QBF Solvers", Algorithms 1 and 2). The two methods differ only in how they test equivalence.
 */
import { GateGraph } from '../../problems/circuits/gate-graph.ts';
import { Tseitin } from '../../problems/circuits/tseitin.ts';
import { CONNECTIVES, type Formula, leavesOf, type Term } from '../../problems/formula.ts';
import { Solver } from '../sat/cdcl/solver.ts';
import { addTerm } from './gates.ts';

type Test = (candidate: Term) => boolean;

export interface Trial {
  /** An equivalent formula of the requested size, if there is one. */
  readonly found?: Term;
  /** The number of candidates that were tested. */
  readonly candidates: number;
}

export function tryAll(formula: Formula, size: number, isEquivalent: Test): Trial {
  const leaves = leavesOf(formula);
  function some(symbols: number, test: Test): boolean {
    if (symbols === 1) return leaves.some(test);
    if (some(symbols - 1, (operand) => test({ type: 'not', operand }))) return true;
    const withLeft = (left: Term, rest: number) =>
      some(rest, (right) => CONNECTIVES.some((type) => test({ type, left, right })));
    for (let first = 1; first < symbols - 1; first++)
      if (some(first, (left) => withLeft(left, symbols - 1 - first))) return true;
    return false;
  }
  let found: Term | undefined;
  let candidates = 0;
  some(size, (candidate) => {
    candidates++;
    if (isEquivalent(candidate)) found = candidate;
    return found !== undefined;
  });
  return { found, candidates };
}

/** Variable i is bit i of `point`. */
function valueAt(term: Term, point: number): boolean {
  switch (term.type) {
    case 'false':
      return false;
    case 'variable':
      return ((point >> term.index) & 1) === 1;
    case 'not':
      return !valueAt(term.operand, point);
    case 'and':
      return valueAt(term.left, point) && valueAt(term.right, point);
    case 'or':
      return valueAt(term.left, point) || valueAt(term.right, point);
    case 'implies':
      return !valueAt(term.left, point) || valueAt(term.right, point);
  }
}

/**
 * Tests by evaluation, up to the first assignment on which the formulas differ. The given formula is
 * evaluated once per assignment.
 */
export function byEvaluation({ variables, root }: Formula): Test {
  const points = 2 ** variables.length;
  const wanted: boolean[] = [];
  return (candidate) => {
    for (let point = 0; point < points; point++) {
      if (point === wanted.length) wanted.push(valueAt(root, point));
      if (valueAt(candidate, point) !== wanted[point]) return false;
    }
    return true;
  };
}

/** Tests with a new SAT solver for each candidate, as in the paper. */
export function bySat({ variables, root }: Formula): Test {
  return (candidate) => {
    const graph = new GateGraph();
    const inputs = variables.map(() => graph.variable());
    const differ = graph.xor(addTerm(graph, root, inputs), addTerm(graph, candidate, inputs));
    const solver = new Solver();
    new Tseitin(graph, solver).assert(differ);
    return solver.solve() === undefined;
  };
}
