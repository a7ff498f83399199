/**
 * NZQSAT (GhasemZadeh, Klotz and Meinel, "Representation and Evaluation of QBFs in Prenex-NNF").
 *
 * Backtracking search on a matrix held as a ZBDD of clauses. The diagram is canonical, so a repeated
 * subproblem is the same edge, and its answer is looked up. A formula in negation normal form goes into
 * the diagram without new variables: a conjunction is a union, and a disjunction a product.
 */
import type { ClauseForest } from '../../diagrams/sets/clause-forest.ts';
import { EMPTY_SET, NO_SETS, UNIVERSAL_REDUCTION } from '../../diagrams/sets/context.ts';
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import { type Circuit, FALSE, isNegated, not, type Signal, sourceOf, TRUE } from '../../problems/circuit.ts';
import { GateGraph } from '../../problems/circuits/gate-graph.ts';
import { type Qbf, universalFlags } from '../../problems/qbf.ts';

/** Negations are pushed down to the variables. */
function clausesOfCircuit(circuit: Circuit, forest: ClauseForest): Edge {
  const { minimalUnion, distribute } = forest;
  const graph = new GateGraph();
  const [root] = graph.add(
    circuit,
    circuit.inputs.map(() => graph.variable()),
  );
  const known = new Map<Signal, Edge>([
    [FALSE, EMPTY_SET],
    [TRUE, NO_SETS],
  ]);

  function build(signal: Signal): Edge {
    const { type, operands } = graph.nodes[sourceOf(signal)];
    if (type === 'variable')
      return forest.set([forest.elementOf(sourceOf(signal) * (isNegated(signal) ? -1 : 1))]);
    const parts = operands.map((operand) => operand ^ (signal & 1));
    if (type === 'ite') {
      const [unless, assign, then, otherwise] = [not(operands[0]), operands[0], parts[1], parts[2]].map(
        clausesOf,
      );
      return minimalUnion(distribute(unless, then), distribute(assign, otherwise));
    }
    const [join, neutral] = isNegated(signal) ? [distribute, EMPTY_SET] : [minimalUnion, NO_SETS];
    return parts.map(clausesOf).reduceRight((rest, part) => {
      if (forest.collectionIsDue()) forest.collect([rest, ...known.values()]);
      return join(part, rest);
    }, neutral);
  }

  function clausesOf(signal: Signal): Edge {
    const clauses = known.get(signal) ?? build(signal);
    known.set(signal, clauses);
    return clauses;
  }

  return clausesOf(root);
}

/** Builds the matrix as a subsumption-free set of clauses. */
export const buildClauseSet = ({ matrix }: Qbf, forest: ClauseForest): Edge =>
  matrix.type === 'cnf' ? forest.minimal(forest.ofClauses(matrix.clauses)) : clausesOfCircuit(matrix, forest);

export interface SearchResult {
  readonly valid: boolean;
  readonly decisions: number;
  /** The number of subproblems whose answer was looked up. */
  readonly reused: number;
}

/**
 * The formula must be in prefix order, so that the top variable of a diagram is an outermost one. `matrix`
 * survives collections.
 */
export function nzqsat(qbf: Qbf, matrix: Edge, forest: ClauseForest, isMemoized: boolean): SearchResult {
  const { label: top, low, high } = forest.store;
  const { elementOf, literalOf } = forest;
  const flags = universalFlags(qbf);
  const isUniversal = (literal: number) => flags[Math.abs(literal)] === 1;
  const solved = new Map<Edge, boolean>();
  const path: Edge[] = [matrix];
  let [decisions, reused] = [0, 0];

  function assign(f: Edge, literals: readonly number[]): Edge {
    const open = forest.avoiding(f, forest.set(literals.map(elementOf)));
    return forest.minimalAbstract(open, forest.set(literals.map((literal) => elementOf(-literal))));
  }

  /**
   * Universal reduction. No clause ends in a universal afterwards, so every unit clause has exactly one
   * literal.
   */
  function reduceUniversals(f: Edge): Edge {
    if (top(f) === 0) return f;
    const known = forest.cache.find(UNIVERSAL_REDUCTION, f, NO_EDGE);
    if (known !== NO_EDGE) return known;
    const [lacking, holding] = [reduceUniversals(low(f)), reduceUniversals(high(f))];
    let result = f;
    if (holding === EMPTY_SET && isUniversal(literalOf(top(f)))) result = EMPTY_SET;
    else if (lacking !== low(f) || holding !== high(f))
      result = forest.node(top(f), lacking, forest.subsumedDifference(holding, lacking));
    return forest.cache.put(UNIVERSAL_REDUCTION, f, NO_EDGE, result);
  }

  /** Of two complementary units only the first is returned, which turns the other into an empty clause. */
  function findUnits(f: Edge): number[] {
    const units: number[] = [];
    for (; top(f) > 0; f = low(f))
      if (high(f) === EMPTY_SET && units.at(-1) !== -literalOf(top(f))) units.push(literalOf(top(f)));
    return units;
  }

  function findMonotone(f: Edge): number[] {
    const present = forest.elements(f);
    return Array.from(present, literalOf)
      .filter((literal) => !present.has(elementOf(-literal)))
      .map((literal) => (isUniversal(literal) ? -literal : literal));
  }

  function simplify(unreduced: Edge): Edge {
    const f = reduceUniversals(unreduced);
    const units = findUnits(f);
    const forced = units.length > 0 ? units : findMonotone(f);
    return forced.length === 0 ? f : simplify(assign(f, forced));
  }

  function knownAnswer(f: Edge): boolean | undefined {
    if (top(f) === 0) return f === NO_SETS;
    const known = solved.get(f);
    if (known !== undefined) reused++;
    return known;
  }

  function split(f: Edge): boolean {
    decisions++;
    const literal = literalOf(top(f));
    const [first, second] = [assign(f, [-literal]), assign(f, [literal])];
    path.push(f, second);
    const answer = search(first);
    path.pop();
    const valid = first === second || answer !== isUniversal(literal) ? answer : search(second);
    path.pop();
    if (isMemoized) solved.set(f, valid);
    return valid;
  }

  function search(f: Edge): boolean {
    const known = knownAnswer(f);
    if (known !== undefined) return known;
    path.push(f);
    if (forest.collectionIsDue()) forest.collect([...path, ...solved.keys()]);
    const simple = simplify(f);
    const valid = knownAnswer(simple) ?? split(simple);
    path.pop();
    if (isMemoized) solved.set(f, valid);
    return valid;
  }

  const valid = search(matrix);
  return { valid, decisions, reused };
}
