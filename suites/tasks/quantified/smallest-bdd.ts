/**
 * Task `smallest-bdd`: find the size of a smallest unordered BDD, by asking a QBF solver for 1, 2, 3 …
 * nodes in turn.
 */
import { bestOrdered } from '../../../variants/algorithms/unordered/best-ordered.ts';
import { type Diagram, drawPicture } from '../../../variants/algorithms/unordered/diagram.ts';
import { encode } from '../../../variants/algorithms/unordered/encoding.ts';
import { buildTruthTable } from '../../../variants/algorithms/unordered/truth-table.ts';
import { SILENT } from '../../../variants/kernel/probe.ts';
import { type Circuit, not, type Signal } from '../../../variants/problems/circuit.ts';
import type { Qbf } from '../../../variants/problems/qbf.ts';
import { InputError } from '../../core/input-error.ts';
import type { Options } from '../../core/options.ts';
import type { Solved, Task, Unsolved, Usage, Variant } from '../../core/task.ts';
import { depqbf } from '../../peers/depqbf.ts';
import { picture } from '../picture-option.ts';
import { computeTruthTable, findDiagramFault, hasSmallerDiagram } from './checkers/branching-programs.ts';
import type { Decision, PrepareFormula, QbfSolver } from './solver.ts';
import { completeSolvers } from './solvers.ts';
import { readStyle, styleOptions } from './unordered-style.ts';

type Nodes = { readonly nodes: number };

/** The best order is found over all subsets of the inputs, and the solvers fail long before this limit. */
const MAX_INPUTS = 12;

/** Returns the formula with these literals of its outermost existentials asserted. */
function withAssumptions(qbf: Qbf<Circuit>, signals: readonly Signal[]): Qbf<Circuit> {
  const { inputs, gates, outputs } = qbf.matrix;
  const longer = [...gates, { type: 'and' as const, operands: [outputs[0].signal, ...signals] }];
  const output = { ...outputs[0], signal: 2 * (inputs.length + longer.length) };
  return { ...qbf, matrix: { ...qbf.matrix, gates: longer, outputs: [output] } };
}

/**
 * If the solver gives no winning move for a true formula, it is called again for each variable of the
 * move.
 */
async function decideWithMove(
  qbf: Qbf<Circuit>,
  prepareFormula: PrepareFormula,
): Promise<Decision | Unsolved> {
  const decision = await prepareFormula(qbf, true)(SILENT);
  if ('status' in decision || !decision.valid || decision.move !== undefined) return decision;
  const chosen: Signal[] = [];
  for (const variable of qbf.prefix[0].variables) {
    const trial = await prepareFormula(withAssumptions(qbf, [...chosen, 2 * variable]))(SILENT);
    if ('status' in trial) return trial;
    chosen.push(trial.valid ? 2 * variable : not(2 * variable));
  }
  return { valid: true, move: chosen.map((signal) => signal % 2 === 0) };
}

/** Adds up the resources used by the processes of a peer. */
function sumUsages(usages: readonly Usage[]): Usage | undefined {
  if (usages.length === 0) return undefined;
  const peakRssBytes = Math.max(...usages.map((usage) => usage.peakRssBytes ?? 0));
  return { seconds: usages.reduce((sum, { seconds }) => sum + seconds, 0), peakRssBytes };
}

function createVariant(solver: QbfSolver): Variant<Circuit, Nodes> {
  return {
    ...solver,
    options: [...(solver.options ?? []), ...styleOptions],
    prepare(circuit, options: Options, host) {
      const prepareOne = solver.open(options, host);
      let peakBytes: number | undefined;
      // The solver's store is cleared for each formula, so its peak is read after each.
      const prepareFormula: PrepareFormula = (qbf, wantsMove) => async (probe) => {
        const decision = await prepareOne(qbf, wantsMove)(probe);
        const bytes = 'valid' in decision ? decision.metrics?.().peakBytes : undefined;
        if (typeof bytes === 'number') peakBytes = Math.max(peakBytes ?? 0, bytes);
        return decision;
      };
      const table = buildTruthTable(circuit);
      const ordered = bestOrdered(table);

      function solvedWith(diagram: Diagram, usage?: Usage): Solved<Nodes> {
        const both = new Map([
          [`smallest: ${diagram.nodes.length} nodes`, diagram],
          [`best ordered: ${ordered.nodes.length} nodes`, ordered],
        ]);
        return {
          answer: { nodes: diagram.nodes.length },
          witness: {
            diagram,
            ...(picture.of(options) === 'yes' && { picture: drawPicture(both, circuit.inputs) }),
          },
          metrics: () => ({
            orderedNodes: ordered.nodes.length,
            ...(peakBytes !== undefined && { peakBytes }),
          }),
          usage,
        };
      }

      return async () => {
        if (new Set(table).size === 1) return solvedWith({ root: Number(table[0]), nodes: [] });
        const usages: Usage[] = [];
        for (let size = 1; ; size++) {
          host.atLeast('nodes', size);
          const { qbf, decode } = encode(circuit, size, readStyle(options));
          const decision = await decideWithMove(qbf, prepareFormula);
          if ('status' in decision) return decision;
          if (decision.usage !== undefined) usages.push(decision.usage);
          if (decision.valid) return solvedWith(decode(decision.move ?? []), sumUsages(usages));
          if (size >= ordered.nodes.length)
            throw new Error(`it refuted ${size} nodes, which an ordered BDD has`);
        }
      };
    },
  };
}

export const smallestBdd: Task<Circuit, Circuit, Nodes> = {
  name: 'smallest-bdd',
  summary: 'find the smallest BDD of a function, if each path may test the inputs in any order',
  fields: { nodes: 'the nodes of a smallest diagram' },
  witness: '`diagram` is one, in which 0 and 1 are the sinks and the nodes count from 2',
  accepts: ['circuit'],
  options: [picture],
  variants: [depqbf, ...completeSolvers].map(createVariant),
  metrics: [{ name: 'orderedNodes', label: 'nodes of the best ordered BDD', unit: 'count', tracked: true }],
  validate(problem) {
    const { inputs, outputs } = problem();
    if (outputs.length !== 1)
      throw new InputError(`task smallest-bdd takes a circuit with one output, not ${outputs.length}`);
    if (inputs.length > MAX_INPUTS)
      throw new InputError(`task smallest-bdd takes at most ${MAX_INPUTS} inputs, not ${inputs.length}`);
  },
  toInput: (circuit) => circuit,
  check(circuit, { answer, witness }) {
    const values = computeTruthTable(circuit);
    const fault = findDiagramFault(values, witness, answer.nodes);
    if (fault !== undefined) return { check: 'wrong', message: fault };
    const hasSmaller = hasSmallerDiagram(values, answer.nodes);
    if (hasSmaller === undefined) return { check: 'unchecked' };
    return hasSmaller
      ? { check: 'wrong', message: 'a smaller diagram exists' }
      : { check: 'verified', by: 'evaluating the diagram and ruling out all smaller ones' };
  },
  describe: ({ nodes }) => `${nodes} node${nodes === 1 ? '' : 's'}`,
};
