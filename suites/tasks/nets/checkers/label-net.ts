/** Checks the variants of `ctl` by solving the fixpoint equations on explicit sets of markings. */
import type { CtlFormula, PathRule } from '../../../../variants/problems/ctl-formula.ts';
import type { PetriNet } from '../../../../variants/problems/petri-net.ts';
import { enabledIn, fireTransition, type Marking, satisfies } from './search-net.ts';

interface Vertex {
  readonly marking: Marking;
  readonly distance: number;
  readonly successors: Vertex[];
  readonly predecessors: Vertex[];
}

function buildGraph(net: PetriNet, maxStates: number): Vertex[] | undefined {
  const vertexAt = (marking: Marking, distance: number): Vertex => ({
    marking,
    distance,
    successors: [],
    predecessors: [],
  });
  const vertices = new Map([[net.initial.join(), vertexAt(net.initial, 0)]]);
  for (const vertex of vertices.values()) {
    if (vertices.size > maxStates) return undefined;
    for (const transition of enabledIn(vertex.marking, net)) {
      const after = fireTransition(vertex.marking, transition);
      const successor = vertices.get(after.join()) ?? vertexAt(after, vertex.distance + 1);
      vertices.set(after.join(), successor);
      vertex.successors.push(successor);
      successor.predecessors.push(vertex);
    }
  }
  return [...vertices.values()];
}

function until(within: ReadonlySet<Vertex>, goal: readonly Vertex[]): Set<Vertex> {
  const found = new Set(goal);
  for (const vertex of found)
    for (const before of vertex.predecessors) if (within.has(before)) found.add(before);
  return found;
}

/** Returns undefined if the net has more than `maxStates` markings. Each list begins with the nearest marking. */
export function labelNet(net: PetriNet, { mayEnd, fair }: PathRule, maxStates: number) {
  const all = buildGraph(net, maxStates) ?? [];
  if (all.length === 0) return undefined;
  const where = (test: (vertex: Vertex) => boolean) => new Set(all.filter(test));
  const isFair = where(({ marking }) => fair === undefined || satisfies(marking, fair, net));

  /** Removes the markings that have no successor within the set, or that no longer lead to a fair marking. */
  function always(start: ReadonlySet<Vertex>): Set<Vertex> {
    for (let set = new Set(start); ;) {
      const canContinue = ({ successors }: Vertex) =>
        successors.length === 0 ? mayEnd : successors.some((successor) => set.has(successor));
      const suspects = [...set];
      for (const vertex of suspects) {
        if (!canContinue(vertex) && set.delete(vertex)) suspects.push(...vertex.predecessors);
      }
      const leading = until(
        set,
        [...set].filter((vertex) => isFair.has(vertex)),
      );
      if (leading.size === set.size) return set;
      set = leading;
    }
  }

  const begins = fair === undefined ? new Set(all) : always(new Set(all));
  const labels = new Map<CtlFormula, Set<Vertex>>();
  const has = (formula: CtlFormula, vertex: Vertex) => label(formula).has(vertex);
  const goal = (formula: CtlFormula) => all.filter((vertex) => has(formula, vertex) && begins.has(vertex));

  function compute(formula: CtlFormula): Set<Vertex> {
    if (formula.type === 'not') return where((vertex) => !has(formula.operand, vertex));
    if (formula.type === 'and')
      return where((vertex) => has(formula.left, vertex) && has(formula.right, vertex));
    if (formula.type === 'or')
      return where((vertex) => has(formula.left, vertex) || has(formula.right, vertex));
    if (formula.type === 'EX')
      return new Set(goal(formula.operand).flatMap(({ predecessors }) => predecessors));
    if (formula.type === 'EU') return until(label(formula.left), goal(formula.right));
    if (formula.type === 'EG') return always(label(formula.operand));
    return where(({ marking }) => satisfies(marking, formula as Parameters<typeof satisfies>[1], net));
  }

  function label(formula: CtlFormula): Set<Vertex> {
    const set = labels.get(formula) ?? compute(formula);
    labels.set(formula, set);
    return set;
  }

  return {
    holds: (formula: CtlFormula) => has(formula, all[0]),
    count: (formula: CtlFormula) => label(formula).size,
    goal,
  };
}
