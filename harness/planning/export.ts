/** Finds a task of an instance, and a form of its problem, that the requested format can hold. */
import type { Catalog } from '../../suites/core/catalog.ts';
import { InputError } from '../../suites/core/input-error.ts';
import type { Instance } from '../../suites/core/instances.ts';
import { load } from '../../suites/core/load.ts';
import { findByName, unknownName } from '../../suites/core/names.ts';
import type { Options } from '../../suites/core/options.ts';
import type { Format } from '../../suites/formats/format.ts';
import { directForm, type ExportForm, translatedForms } from '../../suites/tasks/export-forms.ts';

export interface ExportRequest {
  readonly format: Format;
  /** Written in lower case, with the dot. */
  readonly extension: string;
  /** The default is the first of the instance's tasks that suits the format and the options. */
  readonly task?: string;
  readonly options: Options;
}

export type Exported = ExportForm & { readonly content: string | Uint8Array };

function candidateTasks(instance: Instance, { task, options }: ExportRequest, catalog: Catalog): string[] {
  const { family } = instance.name;
  const own =
    family === undefined
      ? [task ?? instance.defaultTask]
      : Object.keys(findByName('family', family, catalog.families).tasks);
  const wanted = (task === undefined ? own : [task]).map((name) => findByName('task', name, catalog.tasks));
  if (!own.includes(wanted[0].name))
    throw new InputError(
      `family ${family ?? ''} has no instances for task ${wanted[0].name}, only for ${own.join(', ')}`,
    );
  const known = wanted.map((one) => instance.optionsFor(one).map(({ name }) => name));
  const given = Object.keys(options);
  const unknown = given.find((name) => !known.flat().includes(name));
  if (unknown !== undefined) throw unknownName('option', unknown, [...new Set(known.flat())]);
  return wanted.filter((_, at) => given.every((name) => known[at].includes(name))).map(({ name }) => name);
}

export function exportInstance(instance: Instance, request: ExportRequest, catalog: Catalog): Exported {
  const { format, extension, options } = request;
  const tasks = candidateTasks(instance, request, catalog);
  // The problems are tried as they are first, and their translations afterwards.
  function* forms(): Generator<ExportForm, void> {
    const problems: ExportForm[] = [];
    for (const task of tasks) {
      const { problem } = load(
        { name: { ...instance.name, task, variant: '', options }, file: instance.file },
        catalog,
      );
      problems.push({ problem, task });
      yield directForm(problem, task);
    }
    for (const { problem, task } of problems) yield* translatedForms(problem, task);
  }

  const tried: ExportForm[] = [];
  for (const form of forms()) {
    const content = format.write?.(form.problem, extension);
    if (content !== undefined) return { ...form, content };
    tried.push(form);
  }
  const others = catalog.formats.filter(({ write }) =>
    tried.some(({ problem }) => write?.(problem) !== undefined),
  );
  const cause =
    others.length === 0 ? 'nor in any other format' : `only as ${others.map(({ name }) => name).join(', ')}`;
  const forTask = request.task === undefined ? '' : ` for task ${request.task}`;
  throw new InputError(`${instance.name.instance} cannot be written${forTask} as ${format.name}, ${cause}`);
}
