/**
 * Prepares a problem for export, with everything that is needed to ask the same question of the exported
 * file.
 */
import { hasPriorities, type PetriNet } from '../../variants/problems/petri-net.ts';
import type { Problem } from '../../variants/problems/problem.ts';
import type { Compilable } from '../../variants/problems/program/build-program.ts';
import type { OrderedProgram } from '../../variants/problems/program/ordered-program.ts';
import type { Options } from '../core/options.ts';
import { writeSpecification } from '../formats/circuits/write-specification.ts';
import {
  circuitAsCnf,
  cnfAsCircuit,
  functionAsCircuit,
  hornAsCnf,
  wordsAsCircuit,
} from '../formats/convert/translations.ts';
import { spec } from './arithmetic/spec-option.ts';
import { compile } from './boolean/compile.ts';

export interface ExportForm {
  readonly problem: Problem;
  readonly task: string;
  /** The task's options, and those that stand in for what the family knew and the file cannot hold. */
  readonly options: Options;
  /** The text of the file for the option `spec`. */
  readonly specification?: string;
  /** The operations that build the problem's diagrams under the order that the user chose. */
  readonly program?: OrderedProgram;
  readonly remark?: string;
  /** The notices of the file that is converted. */
  readonly notices?: readonly string[];
}

const TASKS_WITH_RATES = ['steady', 'transient'];

/** Rates are left out if the task ignores them, since strict PNML readers reject them. */
function netForm(net: PetriNet, { task, options }: ExportForm): ExportForm {
  if (TASKS_WITH_RATES.includes(task)) return { problem: net, task, options };
  const hasFormulas = Object.hasOwn(options, 'formula') || Object.hasOwn(options, 'properties');
  return {
    problem: { ...net, transitions: net.transitions.map((one) => ({ ...one, rate: undefined })) },
    task,
    options: {
      ...(hasPriorities(net) && { priorities: 'obey' }),
      ...(task === 'ctl' && !hasFormulas && net.query !== undefined && { formula: net.query }),
      ...options,
    },
  };
}

/** Removes from the problem what a file cannot hold. */
export function directForm(original: ExportForm): ExportForm {
  const { problem, options } = original;
  if (problem.type === 'petri-net') return netForm(problem, original);
  if (problem.type !== 'design') return original;
  const specification = Object.hasOwn(options, spec.name) ? undefined : writeSpecification(problem);
  return { ...original, problem: problem.circuit, specification };
}

/** A file of diagrams holds their order. So the option `order` is applied now, and not passed on. */
export function diagramForm(form: ExportForm): ExportForm {
  if (form.task !== compile.name || !Object.hasOwn(form.options, 'order')) return form;
  return {
    ...form,
    program: compile.toInput(form.problem as Compilable, form.options),
    options: Object.fromEntries(Object.entries(form.options).filter(([name]) => name !== 'order')),
  };
}

/** Yields the translations of the problem into other types that have the same answer. */
export function* translatedForms({ problem, task, options }: ExportForm): Generator<ExportForm, void> {
  let other: Problem | undefined;
  if (problem.type === 'horn-program')
    yield {
      problem: hornAsCnf(problem),
      task: 'sat',
      options: {},
      remark: 'It is unsatisfiable if and only if the query follows.',
    };
  else if (problem.type === 'word-level function') other = functionAsCircuit(problem);
  else if (task !== 'compile') return;
  else if (problem.type === 'word-list') other = wordsAsCircuit(problem);
  else if (problem.type === 'cnf') other = cnfAsCircuit(problem);
  else if (problem.type === 'circuit') other = circuitAsCnf(problem);
  if (other === undefined) return;
  const translated = { problem: other, task, options };
  yield translated;
  if (problem.type === 'word-list') yield* translatedForms(translated);
}
