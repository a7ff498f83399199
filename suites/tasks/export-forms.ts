/**
 * Prepares a problem for export, with everything that is needed to ask the same question of the exported
 * file.
 */
import { hasPriorities, type PetriNet } from '../../variants/problems/petri-net.ts';
import type { Problem } from '../../variants/problems/problem.ts';
import type { Options } from '../core/options.ts';
import { writeSpecification } from '../formats/circuits/write-specification.ts';
import {
  circuitAsCnf,
  cnfAsCircuit,
  functionAsCircuit,
  hornAsCnf,
  wordsAsCircuit,
} from '../formats/convert/translations.ts';

export interface ExportForm {
  readonly problem: Problem;
  readonly task: string;
  /** The options that stand in for what the family knew and the file cannot hold. */
  readonly options?: Options;
  /** The text of the file for the option `spec`. */
  readonly specification?: string;
  readonly remark?: string;
}

const TASKS_WITH_RATES = ['steady', 'transient'];

/** Rates are left out if the task ignores them, since strict PNML readers reject them. */
function netForm(net: PetriNet, task: string): ExportForm {
  if (TASKS_WITH_RATES.includes(task)) return { problem: net, task };
  return {
    problem: { ...net, transitions: net.transitions.map((one) => ({ ...one, rate: undefined })) },
    task,
    options: {
      ...(hasPriorities(net) && { priorities: 'obey' }),
      ...(task === 'ctl' && net.query !== undefined && { formula: net.query }),
    },
  };
}

/** Removes from the problem what a file cannot hold. */
export function directForm(problem: Problem, task: string): ExportForm {
  if (problem.type === 'petri-net') return netForm(problem, task);
  if (problem.type !== 'design') return { problem, task };
  return { problem: problem.circuit, task, specification: writeSpecification(problem) };
}

/** Yields the translations of the problem into other types that have the same answer. */
export function* translatedForms(problem: Problem, task: string): Generator<ExportForm, void> {
  let other: Problem | undefined;
  if (problem.type === 'horn-program')
    yield {
      problem: hornAsCnf(problem),
      task: 'sat',
      remark: 'It is unsatisfiable if and only if the query follows.',
    };
  else if (problem.type === 'word-level function') other = functionAsCircuit(problem);
  else if (task !== 'compile') return;
  else if (problem.type === 'word-list') other = wordsAsCircuit(problem);
  else if (problem.type === 'cnf') other = cnfAsCircuit(problem);
  else if (problem.type === 'circuit') other = circuitAsCnf(problem);
  if (other === undefined) return;
  yield { problem: other, task };
  if (problem.type === 'word-list') yield* translatedForms(other, task);
}
