/**
 * Boolean synthesis along a graded project-join tree (Lin and Vardi, "Dynamic Boolean Synthesis with
 * Zero-suppressed Decision Diagrams", Algorithms 1 to 4).
 *
 * Going up, each node conjoins its children and projects out its label. What is left when the outputs are
 * gone is the set of realizable inputs. Each projection also leaves a witness: a value for its output, in
 * terms of the variables that are projected later. Going down, their witnesses are substituted into it.
 *
 * Unlike the paper, a witness is taken before the substitution and not after, so nothing is projected twice.
 */
import type { Edge } from '../../kernel/edge.ts';
import type { Probe } from '../../kernel/probe.ts';
import type { GradedTree, TreeNode } from './project-join-tree.ts';
import type { Representation } from './representation.ts';
import type { Realizability, Specification } from './specification.ts';

/** Functions of the inputs alone, functions that may read other outputs too, or no functions. */
export type Skolem = 'substituted' | 'chained' | 'none';

export interface Synthesis {
  readonly realizability: Realizability;
  readonly realizableInputs: bigint;
  /**
   * The function of each output variable. Each reads only inputs and earlier outputs. The map is empty if
   * no input is realizable.
   */
  readonly functions: ReadonlyMap<number, Edge>;
}

const NULLARY: Synthesis = { realizability: 'nullary', realizableInputs: 0n, functions: new Map() };

export function synthesize(
  { inputs, chosen }: Specification,
  { nodes, outputNodes }: GradedTree,
  diagrams: Representation,
  skolem: Skolem,
  probe: Probe,
): Synthesis {
  const [falsity, truth] = [diagrams.constant(false), diagrams.constant(true)];
  /** The result of each node, until its parent uses it. */
  const valuations = new Map<number, Edge>();
  const witnesses = new Map<number, Edge>();
  const functions = new Map<number, Edge>();
  /** The conjunction of these is the set of realizable inputs. */
  let conditions: Edge[] = [];

  function collectGarbage(f: Edge): Edge {
    if (diagrams.collectionIsDue())
      diagrams.collect([
        f,
        ...valuations.values(),
        ...witnesses.values(),
        ...functions.values(),
        ...conditions,
      ]);
    return f;
  }

  function valuate({ clauses, children, label }: TreeNode, keepsWitnesses: boolean): Edge {
    let f = diagrams.ofClauses(clauses);
    for (const child of children) {
      f = diagrams.conjoin(collectGarbage(f), valuations.get(child) ?? truth);
      valuations.delete(child);
    }
    for (const variable of label) {
      const { rest, witness } = diagrams.project(collectGarbage(f), variable);
      if (keepsWitnesses) witnesses.set(variable, witness);
      f = rest;
    }
    return f;
  }

  /** Stops at the first node that is false. */
  function isSatisfiable(first: number, end: number, keepsWitnesses: boolean): boolean {
    for (let at = first; at < end; at++) {
      valuations.set(at, valuate(nodes[at], keepsWitnesses));
      if (valuations.get(at) === falsity) return false;
    }
    return true;
  }

  probe.phase('realizability');
  if (!isSatisfiable(0, outputNodes, skolem !== 'none')) return NULLARY;
  const onInputs = nodes.slice(outputNodes).map(({ clauses }) => diagrams.ofClauses(clauses));
  conditions = [...valuations.values(), ...onInputs].filter((f) => f !== truth);
  const realizability = conditions.length === 0 ? 'full' : 'partial';
  if (realizability === 'partial' && !isSatisfiable(outputNodes, nodes.length, false)) return NULLARY;

  probe.phase('witness');
  for (const [variable, witness] of [...witnesses].reverse()) {
    functions.set(
      variable,
      skolem === 'chained' ? witness : diagrams.substitute(collectGarbage(witness), functions),
    );
    witnesses.delete(variable);
  }

  probe.phase('count');
  const realizable = conditions.reduce(
    (f, condition) => diagrams.conjoin(collectGarbage(f), condition),
    truth,
  );
  const realizableInputs =
    realizability === 'full'
      ? 1n << BigInt(inputs.length)
      : diagrams.countModels(realizable) >> BigInt(chosen.length);
  return { realizability, realizableInputs, functions };
}
