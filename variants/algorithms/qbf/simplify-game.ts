/** Simplifies a game on a gate graph without search, by removing unit, monotone and absent variables. */
import { FALSE, isNegated, not, type Signal, sourceOf, TRUE } from '../../problems/circuit.ts';
import type { GateGraph } from '../../problems/circuits/gate-graph.ts';

/** Blocks of variables of the graph, given by their sources. The blocks alternate between the players. */
export type Blocks = readonly (readonly number[])[];

/** The opponent owns the first block, which may be empty, and wants the goal false. */
export interface Game {
  readonly blocks: Blocks;
  readonly goal: Signal;
}

/** Returns the signals of which `goal` is a monotone function. */
function occurringIn(graph: GateGraph, goal: Signal): Set<Signal> {
  const signals = new Set([goal]);
  for (const signal of signals) {
    const { type, operands } = graph.nodes[sourceOf(signal)];
    for (const operand of operands) signals.add(operand ^ (signal & 1));
    if (type === 'ite') signals.add(operands[0]).add(not(operands[0]));
  }
  return signals;
}

export function simplifyGame(graph: GateGraph, { blocks, goal }: Game): Game {
  if (blocks.length === 0) return { blocks, goal };
  const occurring = occurringIn(graph, goal);
  // A literal that the goal's top gate reads can decide that gate, so each player's best value for it is
  // known.
  const { type, operands } = graph.nodes[sourceOf(goal)];
  const units = new Set(
    type === 'and' ? operands.map((operand) => (isNegated(goal) ? not(operand) : operand)) : [],
  );
  const forced = new Map<number, Signal>();
  const open: number[][] = [[]];
  blocks.forEach((block, at) => {
    const [good, bad] = at % 2 === 1 ? [TRUE, FALSE] : [FALSE, TRUE];
    for (const source of block) {
      const among = units.has(2 * source) || units.has(not(2 * source)) ? units : occurring;
      const [helps, harms] = [among.has(2 * source), among.has(not(2 * source))];
      if (helps !== harms) forced.set(source, helps ? good : bad);
      else if (helps) {
        if (open.length % 2 === at % 2) open.push([]);
        open[open.length - 1].push(source);
      }
    }
  });
  const rest = open.length === 1 && open[0].length === 0 ? [] : open;
  return forced.size === 0
    ? { blocks: rest, goal }
    : simplifyGame(graph, { blocks: rest, goal: graph.substitute(goal, forced) });
}
