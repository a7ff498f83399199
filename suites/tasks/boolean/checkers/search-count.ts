/**
 * Finds a projected, weighted count by search, as Cachet and Ganak do: it splits the formula into components
 * that share no variable, and caches their counts. It builds no diagram.
 */
import { type Cnf, weightOf } from '../../../../variants/problems/cnf.ts';
import type { Fraction } from '../../../../variants/problems/fraction.ts';

/** The number of literals visited before the check gives up, which takes about a second. */
const BUDGET = 2e6;

/** A clause if `parity` is absent. Otherwise the number of true literals must be that, modulo 2. */
interface Constraint {
  readonly literals: readonly number[];
  readonly parity?: number;
}

class BudgetSpent extends Error {}

const listVariables = (constraints: readonly Constraint[]) =>
  new Set(constraints.flatMap(({ literals }) => literals.map(Math.abs)));

/** Makes these literals true. Returns the constraints that stay open, or undefined if one fails. */
function assign(constraints: readonly Constraint[], chosen: ReadonlySet<number>): Constraint[] | undefined {
  const open: Constraint[] = [];
  for (const { literals, parity } of constraints) {
    const trues = literals.filter((literal) => chosen.has(literal)).length;
    if (parity === undefined && trues > 0) continue;
    const rest = {
      literals: literals.filter((literal) => !chosen.has(literal) && !chosen.has(-literal)),
      parity: parity === undefined ? undefined : (parity + trues) % 2,
    };
    if (rest.literals.length > 0) open.push(rest);
    else if (rest.parity !== 0) return undefined;
  }
  return open;
}

function splitIntoComponents(constraints: readonly Constraint[]): Constraint[][] {
  const parents = new Map<number, number>();
  function find(variable: number): number {
    let root = variable;
    for (let parent; (parent = parents.get(root)) !== undefined; root = parent)
      parents.set(root, parents.get(parent) ?? parent);
    return root;
  }
  for (const { literals } of constraints)
    for (const literal of literals) {
      const [root, first] = [find(Math.abs(literal)), find(Math.abs(literals[0]))];
      if (root !== first) parents.set(root, first);
    }
  const components = new Map<number, Constraint[]>();
  for (const constraint of constraints) {
    const root = find(Math.abs(constraint.literals[0]));
    if (components.get(root)?.push(constraint) === undefined) components.set(root, [constraint]);
  }
  return [...components.values()];
}

/** Returns the count as a fraction that is not reduced, or undefined if finding it would take too long. */
export function countByComponents(cnf: Cnf): Fraction | undefined {
  const all = Array.from({ length: cnf.variables }, (_, at) => at + 1);
  const shown = new Set(cnf.projection ?? all);
  /** Each weight is multiplied by the denominators of both literals, which the result is divided by. */
  const weigh = (literal: number) => weightOf(cnf, literal).numerator * weightOf(cnf, -literal).denominator;
  const known = new Map<string, bigint>();
  let budget = BUDGET;

  function spend(steps: number): void {
    if ((budget -= steps) < 0) throw new BudgetSpent();
  }

  function multiply(product: bigint, factor: bigint, factorsSoFar: number): bigint {
    spend(1 + (factorsSoFar >> 8));
    return product * factor;
  }

  /** Counts over `variables`, which include those of the constraints. */
  function count(constraints: readonly Constraint[] | undefined, variables: Iterable<number>): bigint {
    if (constraints === undefined) return 0n;
    const used = listVariables(constraints);
    const free = [...variables].filter((variable) => shown.has(variable) && !used.has(variable));
    let product = free.reduce(
      (soFar, variable, at) => multiply(soFar, weigh(variable) + weigh(-variable), at),
      1n,
    );
    for (const [at, component] of splitIntoComponents(constraints).entries())
      if (product !== 0n) product = multiply(product, countComponent(component), at);
    return product;
  }

  /** Finds the units, and the hidden literals whose negations no constraint needs. Neither loses a projected model. */
  function findForced(component: readonly Constraint[]): Set<number> {
    const needed = new Set(
      component.flatMap(({ literals, parity }) =>
        parity === undefined ? literals : [...literals, ...literals.map((literal) => -literal)],
      ),
    );
    const forced = new Set(
      [...needed].filter((literal) => !shown.has(Math.abs(literal)) && !needed.has(-literal)),
    );
    for (const { literals, parity } of component) {
      const literal = parity === 0 ? -literals[0] : literals[0];
      // Of two opposite units one is enough, since the other then fails.
      if (literals.length === 1 && !forced.has(-literal)) forced.add(literal);
    }
    return forced;
  }

  /** A hidden variable is chosen only once no shown one is left. The middle one of a tie cuts a chain in half. */
  function chooseVariable(component: readonly Constraint[]): number {
    const uses = new Map<number, number>();
    for (const { literals } of component)
      for (const variable of literals.map(Math.abs)) uses.set(variable, (uses.get(variable) ?? 0) + 1);
    const ofShown = [...uses].filter(([variable]) => shown.has(variable));
    const candidates = ofShown.length > 0 ? ofShown : [...uses];
    const most = candidates.reduce((highest, [, times]) => Math.max(highest, times), 0);
    const best = candidates.filter(([, times]) => times === most);
    return best[best.length >> 1][0];
  }

  function countWith(component: readonly Constraint[], chosen: ReadonlySet<number>): bigint {
    const others = listVariables(component);
    let weight = 1n;
    for (const literal of chosen) {
      others.delete(Math.abs(literal));
      if (shown.has(Math.abs(literal))) weight *= weigh(literal);
    }
    return weight * count(assign(component, chosen), others);
  }

  function countComponent(component: readonly Constraint[]): bigint {
    spend(component.reduce((sum, { literals }) => sum + literals.length, 0));
    const forced = findForced(component);
    if (forced.size > 0) return countWith(component, forced);
    const key = component.map(({ literals, parity }) => `${literals.join()}:${parity ?? ''}`).join(' ');
    let total = known.get(key);
    if (total !== undefined) return total;
    const variable = chooseVariable(component);
    total = countWith(component, new Set([variable]));
    if (total === 0n || shown.has(variable)) total += countWith(component, new Set([-variable]));
    known.set(key, total);
    return total;
  }

  const constraints = [
    ...cnf.clauses.map((literals) => ({ literals })),
    ...(cnf.xors ?? []).map((literals) => ({ literals, parity: 1 })),
  ];
  try {
    const numerator = count(assign(constraints, new Set()), all);
    const denominator = [...shown].reduce(
      (soFar, variable, at) =>
        multiply(soFar, weightOf(cnf, variable).denominator * weightOf(cnf, -variable).denominator, at),
      1n,
    );
    return { numerator, denominator };
  } catch (error) {
    if (error instanceof BudgetSpent) return undefined;
    throw error;
  }
}
