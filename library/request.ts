/** Resolves and loads what `solve` or `compile` is asked, as the command line does. */
import { type Catalog, createCatalog } from '../suites/core/catalog.ts';
import { InputError } from '../suites/core/input-error.ts';
import { type Instance, resolveInstances, textInstance } from '../suites/core/instances.ts';
import { rejectUnknownOptions, requestedFormat, ResolvedRequest } from '../suites/core/request.ts';
import type { InstanceRequest } from './instance-request.ts';

const builtIn = createCatalog({});

/** The library runs no outside programs. */
const catalog: Catalog = {
  ...builtIn,
  tasks: builtIn.tasks.map((task) => ({
    ...task,
    variants: task.variants.filter((variant) => !('absence' in variant)),
  })),
};

function resolveInstance(question: InstanceRequest): Instance {
  const format = question.format ?? requestedFormat(question);
  if (question.text !== undefined) return textInstance(question.text, catalog, format);
  if (typeof question.instance !== 'string')
    throw new InputError('give a path or a family as instance, or a text');
  const [instance, ...others] = resolveInstances(question.instance, catalog, format);
  if (others.length > 0)
    throw new InputError(`${question.instance}: the library takes one instance at a time`);
  return instance;
}

export function loadRequest(question: InstanceRequest, taskName: string | undefined, variantName: string) {
  const instance = resolveInstance(question);
  const request = new ResolvedRequest(
    instance,
    { ...question, task: taskName, variants: [variantName] },
    catalog,
  );
  rejectUnknownOptions(question, request.optionNames);
  const {
    task,
    variants: [variant],
  } = request;
  const [shared] = request.questions();
  const [own] = request.variantSettings(variant, shared);
  const options = { ...shared.options, ...own.options };
  return { task, variant, options, loaded: instance.load(task, options) };
}
