/**
 * Compressed breadth-first search (Motter, Roy and Markov, "Resolution Cannot Polynomially Simulate
 * Compressed-BFS").
 *
 * Variables are assigned in order, both ways at once. All that matters about a partial assignment is
 * which clauses it has touched but not satisfied, so the search keeps only those sets, the front, as
 * one ZBDD, and drops any set that contains another.
 *
 * Unlike the paper's pseudocode, an empty open set means "satisfiable" only after the last variable.
 * The paper gives no model. Here one is read from the fronts backwards; only one front in every √n is
 * kept, and those between are computed again.
 */
import { EMPTY_SET, NO_SETS } from '../../diagrams/sets/context.ts';
import { compareSequences } from '../../diagrams/sets/members.ts';
import type { SetForest } from '../../diagrams/sets/set-forest.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { Cnf } from '../../problems/cnf.ts';
import { codeOf, type Model } from './model.ts';

/** The effect of making one literal true on the clauses, which are identified by their elements. */
interface Effect {
  readonly satisfied: number[];
  /** The clauses whose first literal becomes false. */
  readonly opened: number[];
  /** The clauses whose last literal becomes false. */
  readonly violated: number[];
}

export interface Observer {
  /** Called with the front after each variable. Element e of the front is the clause `clauses[e - 1]`. */
  readonly onFront?: (front: Edge, clauses: Cnf['clauses']) => void;
  readonly onSatisfiable?: () => void;
}

/**
 * Sorts the clauses from the bottom of the diagram up: longer clauses first, then those with earlier
 * variables.
 */
function sortForDiagram(clauses: Cnf['clauses']): Cnf['clauses'] {
  return clauses
    .map((clause) => ({ clause, scope: clause.map(Math.abs) }))
    .sort((a, b) => b.scope.length - a.scope.length || compareSequences(a.scope, b.scope))
    .map(({ clause }) => clause);
}

/** The result is indexed by the code of the literal. */
function computeEffects(variables: number, clauses: Cnf['clauses']): Effect[] {
  const effects = Array.from({ length: 2 * variables + 2 }, (): Effect => ({
    satisfied: [],
    opened: [],
    violated: [],
  }));
  clauses.forEach((clause, at) => {
    for (const literal of clause) effects[codeOf(literal)].satisfied.push(at + 1);
    effects[codeOf(-clause[0])].opened.push(at + 1);
    effects[codeOf(-clause[clause.length - 1])].violated.push(at + 1);
  });
  return effects;
}

/** `cnf` must be normalized. Its variables are assigned in ascending order. */
export function cassatt(cnf: Cnf, forest: SetForest, observer: Observer = {}): Model | undefined {
  if (cnf.clauses.some((clause) => clause.length === 0)) return undefined;
  const { variables } = cnf;
  const clauses = sortForDiagram(cnf.clauses);
  const effects = computeEffects(variables, clauses);
  const stride = Math.ceil(Math.sqrt(variables));
  /** The fronts before the variables 1, 1 + stride, and so on. */
  const checkpoints: Edge[] = [];

  function branch(front: Edge, literal: number): Edge {
    const { satisfied, opened, violated } = effects[codeOf(literal)];
    if (violated.some((element) => clauses[element - 1].length === 1)) return NO_SETS;
    const valid = forest.avoiding(front, forest.set(violated));
    const open = forest.minimalAbstract(valid, forest.set(satisfied));
    return forest.product(open, forest.set(opened));
  }

  /** `fronts` survive a collection. The last of them is the front before `variable`. */
  function advance(fronts: readonly Edge[], variable: number): Edge {
    if (forest.collectionIsDue()) forest.collect([...checkpoints, ...fronts]);
    const front = fronts[fronts.length - 1];
    return forest.minimalUnion(branch(front, variable), branch(front, -variable));
  }

  for (let variable = 1, front = EMPTY_SET; variable <= variables; variable++) {
    if ((variable - 1) % stride === 0) checkpoints.push(front);
    front = advance([front], variable);
    observer.onFront?.(front, clauses);
    if (front === NO_SETS) return undefined;
  }

  observer.onSatisfiable?.();
  const model = new Array<boolean>(variables);
  /** The clauses that the model satisfies so far. It is built from the last variable backwards. */
  const isSatisfied = new Uint8Array(clauses.length + 1);

  /**
   * A value is feasible if the later variables satisfy the clauses that it opens, and those that some
   * earlier assignment leaves open.
   */
  function isFeasible(literal: number, front: Edge): boolean {
    const { satisfied, opened } = effects[codeOf(literal)];
    const own = new Set(satisfied);
    const isClosed = (element: number) => isSatisfied[element] === 1 || own.has(element);
    return opened.every(isClosed) && forest.hasSetWithin(front, isClosed);
  }

  while (checkpoints.length > 0) {
    const fronts = checkpoints.splice(-1);
    const first = checkpoints.length * stride + 1;
    const last = Math.min(first + stride - 1, variables);
    for (let variable = first; variable < last; variable++) fronts.push(advance(fronts, variable));
    for (let variable = last; variable >= first; variable--) {
      const literal = isFeasible(-variable, fronts[variable - first]) ? -variable : variable;
      model[variable - 1] = literal > 0;
      for (const element of effects[codeOf(literal)].satisfied) isSatisfied[element] = 1;
    }
  }
  return model;
}
