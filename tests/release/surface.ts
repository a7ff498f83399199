/** All that a user's program can depend on, as one line an item. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProgram } from '../../harness/commands/index.ts';
import { metricsOf } from '../../harness/describe-run.ts';
import { executors } from '../../harness/executors/index.ts';
import * as library from '../../library/index.ts';
import { recordSchema } from '../../reports/record.ts';
import { runSchema } from '../../reports/run.ts';
import { experiments } from '../../suites/experiments/index.ts';
import { formats } from '../../suites/formats/index.ts';
import { families } from '../../suites/generators/index.ts';
import { tasks } from '../../suites/tasks/index.ts';
import { ROOT } from '../support/command.ts';

const commandsOf = (command, path) => [
  `${path} ${command.usage()}`,
  ...command.options.map(({ flags }) => `${path} ${flags}`),
  ...command.commands.flatMap((inner) => commandsOf(inner, `${path} ${inner.name()}`)),
];

const fieldsOf = (kind, { shape }) =>
  Object.entries(shape).flatMap(([name, type]) => [
    `${kind} field ${name}`,
    ...(type.type === 'enum' ? type.options : []).map((value) => `${kind} field ${name} = ${value}`),
  ]);

const exportedNames = (file) =>
  Array.from(readFileSync(join(ROOT, 'library', file), 'utf8').matchAll(/^export \{(.*?)\}/gms))
    .flatMap(([, names]) => names.split(',').map((name) => name.trim()))
    .filter(Boolean);

const forests = {
  Boolean: library.createBooleanForest('fbdd', 1),
  Set: library.createSetForest(1),
  Integer: library.createIntegerForest('evbdd', 1),
  Sentential: library.createSententialForest('sdd', [1, 2]),
};

const diagramOf = (sort, forest) =>
  sort === 'Set' ? forest.family([]) : forest.constant(sort === 'Integer' ? 0 : false);

const membersOf = ([sort, forest]) => [
  ...Object.keys(forest).map((key) => `${sort} forest has ${key}`),
  ...Object.getOwnPropertyNames(Object.getPrototypeOf(diagramOf(sort, forest)))
    .filter((key) => key !== 'constructor')
    .map((key) => `${sort} diagram has ${key}`),
];

/** What is added to only on purpose. */
export const contract = () => [
  ...new Set([
    ...exportedNames('index.ts').map((name) => `export ${name}`),
    ...exportedNames('diagrams.ts').map((name) => `ddbench/diagrams exports ${name}`),
    ...Object.entries(forests).flatMap(membersOf),
    ...commandsOf(createProgram(), 'command ddbench'),
    ...recordSchema.options.flatMap((schema) => fieldsOf('record', schema)),
    ...fieldsOf('run', runSchema),
  ]),
];

const withOptions = (line, options = []) => [line, ...options.map(({ name }) => `${line} --set ${name}`)];

/** What grows with each new variant, family or experiment. */
export const names = () => [
  ...new Set([
    ...tasks.flatMap((task) => [
      ...withOptions(`task ${task.name}`, task.options),
      ...Object.keys(task.fields).map((field) => `task ${task.name} answers ${field}`),
      ...task.variants.flatMap(({ name, options }) => withOptions(`variant ${task.name} ${name}`, options)),
    ]),
    ...families.flatMap(({ name, tasks }) =>
      withOptions(
        `family ${name}`,
        Object.values(tasks).flatMap(({ options = [] }) => options),
      ),
    ),
    ...formats.flatMap(({ name, options, extensions }) => [
      ...withOptions(`format ${name}`, options),
      ...extensions.map((extension) => `format ${name} ${extension}`),
    ]),
    ...experiments.map(({ name }) => `experiment ${name}`),
    ...executors.map(({ name }) => `executor ${name}`),
    ...metricsOf(tasks).map(({ name }) => `metric ${name}`),
  ]),
];
