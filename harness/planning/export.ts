/** Finds a task of an instance, and a form of its problem, that the requested format can hold. */
import type { Catalog } from '../../suites/core/catalog.ts';
import { InputError, MissingOptionError } from '../../suites/core/input-error.ts';
import { type Instance, validateProblem } from '../../suites/core/instances.ts';
import { findByName } from '../../suites/core/names.ts';
import type { Options } from '../../suites/core/options.ts';
import { rejectUnknownOptions, requestedTask, ResolvedRequest } from '../../suites/core/request.ts';
import type { Format } from '../../suites/formats/format.ts';
import { PROGRAM_FORMAT, PROGRAM_TASK, writeProgram } from '../../suites/peers/program-text.ts';
import type { Compilation } from '../../suites/tasks/boolean/compile-kinds.ts';
import {
  diagramForm,
  directForm,
  type ExportForm,
  translatedForms,
} from '../../suites/tasks/export-forms.ts';

export interface ExportRequest {
  readonly format: Format;
  /** Written in lower case, with the dot. */
  readonly extension: string;
  /** The default is the implied task, or else the instance's first that suits the format and the options. */
  readonly task?: string;
  readonly options: Options;
}

export type Exported = ExportForm & { readonly content: string | Uint8Array };

/** Resolves the request for each task that it may mean, and keeps those that know all its options. */
function resolveCandidates(instance: Instance, request: ExportRequest, catalog: Catalog): ResolvedRequest[] {
  const { options } = request;
  const requested = requestedTask(request, catalog);
  const candidates = (requested === undefined ? instance.tasks : [requested]).map(
    (task) => new ResolvedRequest(instance, { task, variants: [], options }, catalog),
  );
  rejectUnknownOptions(
    request,
    candidates.flatMap(({ optionNames }) => optionNames),
  );
  const suitable = candidates.filter(({ optionNames }) =>
    Object.keys(options).every((name) => optionNames.includes(name)),
  );
  if (suitable.length === 0)
    throw new InputError(
      `no task of ${instance.name.instance} takes all of the options ${Object.keys(options).join(', ')}`,
    );
  return suitable;
}

/** Yields the problems as they are first, and their translations afterwards. */
function* listForms(instance: Instance, candidates: readonly ResolvedRequest[]): Generator<ExportForm, void> {
  const originals: ExportForm[] = [];
  for (const candidate of candidates) {
    const { task } = candidate;
    const [all] = candidate.combinations();
    const isTaskOption = (name: string) => task.options?.some((option) => option.name === name);
    const options = Object.fromEntries(Object.entries(all).filter(([name]) => isTaskOption(name)));
    const { problem, notices } = instance.load(task, all);
    const original = { problem, task: task.name, options, notices };
    originals.push(original);
    yield { ...directForm(original), notices };
  }
  for (const original of originals)
    for (const form of translatedForms(original)) yield { ...form, notices: original.notices };
}

/** Refuses a form that `run` would refuse. The user can still add a missing option, so that is only a remark. */
function validateForm(form: ExportForm, instance: Instance, catalog: Catalog): ExportForm {
  try {
    validateProblem(
      form.problem,
      findByName('task', form.task, catalog.tasks),
      form.options,
      instance.name.instance,
    );
    return form;
  } catch (error) {
    if (!(error instanceof MissingOptionError)) throw error;
    return form.specification === undefined ? { ...form, remark: error.message } : form;
  }
}

/** A format may read back as another type of problem than it wrote, which the task must then take too. */
const keepsTask = ({ problemType }: Format, { problem, task }: ExportForm, catalog: Catalog): boolean =>
  problemType === problem.type || findByName('task', task, catalog.tasks).accepts.includes(problemType);

export function exportInstance(instance: Instance, request: ExportRequest, catalog: Catalog): Exported {
  const { format, extension } = request;
  const requested = requestedTask(request, catalog);
  const tried: ExportForm[] = [];
  for (const listed of listForms(instance, resolveCandidates(instance, request, catalog))) {
    const form = format.writesDiagramsOf?.(listed.problem) === true ? diagramForm(listed) : listed;
    const content = keepsTask(format, form, catalog)
      ? format.write?.(form.problem, extension, form.program)
      : undefined;
    // With no task requested this is a plain conversion, which the limits of our own tasks must not prevent.
    if (content !== undefined)
      return { ...(requested === undefined ? form : validateForm(form, instance, catalog)), content };
    tried.push(form);
  }
  const others = catalog.formats.filter((other) =>
    tried.some(
      (form) =>
        keepsTask(other, form, catalog) &&
        (other.writesDiagramsOf?.(form.problem) ?? other.write?.(form.problem) !== undefined),
    ),
  );
  const cause =
    others.length === 0 ? 'nor in any other format' : `only as ${others.map(({ name }) => name).join(', ')}`;
  const forTask = requested === undefined ? '' : ` for task ${requested}`;
  throw new InputError(`${instance.name.instance} cannot be written${forTask} as ${format.name}, ${cause}`);
}

/** Writes the operations that the variants of `compile` perform. No command reads that file, so it is no `Format`. */
export function exportProgram(
  instance: Instance,
  request: Pick<ExportRequest, 'task' | 'options'>,
  catalog: Catalog,
) {
  const { task = PROGRAM_TASK, options: given } = request;
  if (task !== PROGRAM_TASK)
    throw new InputError(`only the task ${PROGRAM_TASK} has the format ${PROGRAM_FORMAT}`);
  const resolved = new ResolvedRequest(instance, { task, variants: [], options: given }, catalog);
  rejectUnknownOptions(request, resolved.optionNames);
  const [{ options, notices = [] }] = resolved.questions();
  const job = resolved.task.toInput(instance.load(resolved.task, options).problem, options) as Compilation;
  return { content: writeProgram(job), notices };
}
