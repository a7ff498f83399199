/** Turns what the user asked of `advise` into the question of a race, and refuses what `run` would refuse. */
import type { Limits } from '../../reports/records/run.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { type DataFile, type Instance, resolveInstances } from '../../suites/core/instances.ts';
import { type Request, requestedFormat, requestedTask, ResolvedRequest } from '../../suites/core/request.ts';
import type { FullCatalog } from '../planning/config.ts';
import { isFolder } from '../planning/folders.ts';
import { Plan } from '../planning/plan.ts';
import type { Goal, Question } from './entries.ts';

function resolveOne(given: string | DataFile, request: Request, catalog: FullCatalog): Instance {
  const instances =
    typeof given === 'string' && isFolder(given)
      ? []
      : resolveInstances(given, catalog, requestedFormat(request));
  if (instances.length === 1) return instances[0];
  const name = typeof given === 'string' ? given : given.name;
  throw new InputError(`${name}: advise takes one instance; "ddbench run" compares on several`);
}

export function planAdvice(
  given: string | DataFile,
  request: Request,
  wantedGoal: Goal | undefined,
  limits: Limits,
  catalog: FullCatalog,
): { plan: Plan; question: Question } {
  const swept = Object.entries(request.options ?? {}).find(([, values]) => [values].flat().length > 1);
  if (swept !== undefined)
    throw new InputError(`option ${swept[0]} is given twice; leave it out, and advise tries its values`);
  const instance = resolveOne(given, request, catalog);
  const usual = new ResolvedRequest(instance, { ...request, variants: undefined }, catalog);
  const { problem } = instance.load(usual.task, usual.combinations()[0]);
  const asked = catalog.tasks.find(
    (task) => task.accepts.includes(problem.type) && task.isAskedBy?.(problem),
  );
  const named = { ...request, task: requestedTask(request, catalog) ?? (instance.source && asked?.name) };

  const plan = new Plan(catalog);
  plan.add({ ...named, instances: [given] }, { limits });
  plan.requireVariants();
  const { task, variants, sharedOptions } = new ResolvedRequest(instance, named, catalog);
  const goal = wantedGoal ?? (task.size === undefined ? 'time' : 'size');
  if (goal === 'size' && task.size === undefined)
    throw new InputError(`the variants of task ${task.name} have no size in common; give --for time`);
  const { cells } = plan;
  // Threads and outside programs build nothing smaller than our own variant of the same diagram does.
  const canWin = ({ cores = 1, isOutside }: (typeof cells)[number]) =>
    goal === 'time' ||
    request.variants !== undefined ||
    (cores === 1 && isOutside !== true) ||
    catalog.config !== undefined;
  const entered = new Set(cells.filter(canWin).map(({ name }) => name.variant));
  const fixed = Object.fromEntries(cells.flatMap(({ name }) => Object.entries(name.options)));
  return {
    plan,
    question: {
      task,
      goal,
      variants: variants.filter(({ name }) => entered.has(name)),
      sharedOptions,
      fixed,
      problemType: problem.type,
    },
  };
}
