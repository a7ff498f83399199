/**
 * A truth table as a string. The character at position p is the value for the assignment in which input i
 * is bit i of p.
 */
import { type Circuit, FALSE, TRUE } from '../../problems/circuit.ts';
import { GateGraph } from '../../problems/circuits/gate-graph.ts';

export type TruthTable = string;

export function buildTruthTable(circuit: Circuit): TruthTable {
  const graph = new GateGraph();
  const valueAt = (point: number) =>
    graph.add(
      circuit,
      circuit.inputs.map((_, input) => ((point >> input) & 1 ? TRUE : FALSE)),
    )[0];
  return Array.from({ length: 2 ** circuit.inputs.length }, (_, point) => valueAt(point)).join('');
}

/** Returns the cofactor as a function of the other inputs, which keep their order. */
export function cofactor(table: TruthTable, input: number, value: 0 | 1): TruthTable {
  const run = 1 << input;
  let result = '';
  for (let start = value * run; start < table.length; start += 2 * run)
    result += table.slice(start, start + run);
  return result;
}

export const dependsOn = (table: TruthTable, input: number): boolean =>
  cofactor(table, input, 0) !== cofactor(table, input, 1);

/** Tests whether swapping two inputs leaves the function unchanged. `first` must be the smaller. */
export const areSymmetric = (table: TruthTable, first: number, second: number): boolean =>
  cofactor(cofactor(table, second, 0), first, 1) === cofactor(cofactor(table, second, 1), first, 0);
