/**
 * Builds the diagram of a CNF's projection, by early quantification.
 *
 * The clauses are conjoined from the bottom of the order up, as for a plain compilation. A hidden variable
 * is quantified within the last conjunction that mentions it, so the diagram of the whole formula is never built.
 */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import { type Maintenance, type Observer, PROGRESS_REPORTS, withRetries } from '../../diagrams/execute.ts';
import type { Edge } from '../../kernel/edge.ts';
import { type Constraint, groupByTopVariable } from '../../problems/program/from-cnf.ts';
import type { Question } from './question.ts';

export interface Step {
  readonly constraints: readonly Constraint[];
  /** The hidden variables that no later step mentions. */
  readonly quantified: readonly number[];
}

export function scheduleProjection({ cnf, isShown }: Question): Step[] {
  const isKept = isShown.slice();
  const steps = groupByTopVariable(cnf).map(([, constraints]) => ({
    constraints,
    quantified: [] as number[],
  }));
  for (const { constraints, quantified } of steps.toReversed()) {
    for (const variable of constraints.flatMap(({ literals }) => literals.map(Math.abs))) {
      if (isKept[variable] === 0) quantified.push(variable);
      isKept[variable] = 1;
    }
  }
  return steps;
}

function buildConstraint(forest: Forest, { literals, isXor }: Constraint): Edge {
  if (!isXor) return forest.clause(literals);
  return literals.reduceRight(
    (parity: Edge, literal) => forest.xor(parity, forest.clause([literal])),
    forest.constant(false),
  );
}

export function project(
  steps: readonly Step[],
  forest: Forest,
  maintenance: Maintenance,
  { liveNodes, progress }: Observer = {},
): Edge {
  const stride = Math.ceil(steps.length / PROGRESS_REPORTS);
  let [formula, bucket] = [forest.constant(true), forest.constant(true)];

  function advance(nextFormula: Edge, nextBucket: Edge): void {
    if (liveNodes !== undefined) {
      [nextFormula, nextBucket].forEach(liveNodes.retain);
      [formula, bucket].forEach(liveNodes.release);
      liveNodes.notePeak();
    }
    [formula, bucket] = [nextFormula, nextBucket];
  }

  /** Maintenance may move nodes, so the results are released before it. */
  function maintain(run: Maintenance['run']): void {
    if (liveNodes !== undefined) [formula, bucket].forEach(liveNodes.release);
    [formula, bucket] = run([formula, bucket]);
    if (liveNodes !== undefined) [formula, bucket].forEach(liveNodes.retain);
  }

  const conjoin = (constraint: Step['constraints'][number]) =>
    forest.and(bucket, buildConstraint(forest, constraint));
  const quantify = (variables: Step['quantified']) =>
    variables.length === 0 ? forest.and(formula, bucket) : forest.andExists(formula, bucket, variables);

  if (liveNodes !== undefined) [formula, bucket].forEach(liveNodes.retain);
  for (const [at, { constraints, quantified }] of steps.entries()) {
    if (at % stride === 0) progress?.(at / steps.length);
    for (const constraint of constraints) {
      const next = withRetries(maintenance, constraint, maintain, conjoin);
      advance(formula, next);
    }
    const next = withRetries(maintenance, quantified, maintain, quantify);
    advance(next, forest.constant(true));
  }
  progress?.(1);
  return formula;
}
