/**
 * The input of every synthesis variant: clauses over inputs and outputs, numbered in one order for all
 * diagrams.
 */
import { widestBoundary } from '../../orders/boundary.ts';
import { buildPrimalGraph } from '../../orders/elimination.ts';
import { force } from '../../orders/force.ts';
import { maximumCardinality } from '../../orders/maximum-cardinality.ts';
import { toClausalQbf } from '../../problems/circuits/tseitin.ts';
import type { Cnf } from '../../problems/cnf.ts';
import { type Qbf, universalFlags } from '../../problems/qbf.ts';
import { positionsIn, renumberCnf } from '../qbf/normal-form.ts';

export interface Port {
  readonly name: string;
  readonly variable: number;
}

export interface Specification {
  readonly cnf: Cnf;
  /** The inputs and outputs are in the order of the prefix. */
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  /** The variables of the outputs, and those of a circuit's gates, from the top of the order. */
  readonly chosen: readonly number[];
}

export type Realizability = 'full' | 'partial' | 'nullary';

/**
 * Maximum cardinality search, as in Lin and Vardi's experiments, or FORCE started from that. `auto` takes FORCE
 * where its boundary is narrower: it shortens the clauses' spans, but may pile them up at one cut.
 */
export type Ordering = 'auto' | 'cardinality' | 'force';

function orderVariables(cnf: Cnf, variables: readonly number[], ordering: Ordering): number[] {
  const order = maximumCardinality(buildPrimalGraph(cnf), variables);
  if (ordering === 'cardinality') return order;
  const ordered = renumberCnf(cnf, order);
  const scopes = ordered.clauses.map((clause) => clause.map((literal) => Math.abs(literal) - 1));
  const forced = force(order.length, scopes).map((position) => order[position]);
  return ordering === 'force' || widestBoundary(renumberCnf(cnf, forced)) < widestBoundary(ordered)
    ? forced
    : order;
}

/** The universals are the inputs. No existential may come before a universal. */
export function createSpecification(qbf: Qbf, ordering: Ordering): Specification {
  const onClauses = toClausalQbf(qbf);
  const variables = onClauses.prefix.flatMap((block) => block.variables);
  const order = orderVariables(onClauses.matrix, variables, ordering);
  const positions = positionsIn(order, onClauses.matrix.variables);
  const isInput = universalFlags(onClauses);
  const ports = qbf.prefix
    .flatMap((block) => block.variables)
    .map((variable) => ({
      name: qbf.matrix.type === 'cnf' ? String(variable) : qbf.matrix.inputs[variable - 1],
      variable: positions[variable],
    }));
  return {
    cnf: renumberCnf(onClauses.matrix, order),
    inputs: ports.filter(({ variable }) => isInput[order[variable - 1]] === 1),
    outputs: ports.filter(({ variable }) => isInput[order[variable - 1]] === 0),
    chosen: order.flatMap((variable, at) => (isInput[variable] === 0 ? at + 1 : [])),
  };
}
