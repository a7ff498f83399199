import { Command } from 'commander';
import { groupBy } from '../../reports/records/group-by.ts';
import { textColumn } from '../../reports/tables/table.ts';
import { defaultTaskFor } from '../../suites/core/catalog.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { findByName, unknownName } from '../../suites/core/names.ts';
import type { Option } from '../../suites/core/options.ts';
import type { Task } from '../../suites/core/task.ts';
import { type FullCatalog, loadCatalog } from '../planning/config.ts';
import { listExperimentTasks } from '../planning/experiment-tasks.ts';
import { print, printFitted, printWrapped } from '../running/output.ts';
import { CONFIG_FLAG } from './flags.ts';

interface Item {
  /** What `--json` gives. */
  readonly fields: Readonly<Record<string, string | readonly string[] | undefined>> & {
    readonly name: string;
  };
  readonly text: string;
  /** Items with the same heading are listed together. */
  readonly heading?: string;
  readonly options?: readonly Option[];
}

/** Each topic lists its items, or with a task only those that serve it. */
const TOPICS: Readonly<Record<string, (catalog: FullCatalog, only?: Task) => Item[]>> = {
  tasks: ({ tasks }, only) =>
    (only === undefined ? tasks : [only]).map(({ name, summary, accepts, options }) => ({
      fields: { name, accepts, summary },
      text: `${summary} (takes: ${accepts.join(', ')})`,
      options,
    })),
  variants: ({ tasks }, only) =>
    (only === undefined ? tasks : [only]).flatMap((task) =>
      task.variants.map((variant) => {
        const absent = variant.absence?.();
        return {
          fields: { name: variant.name, task: task.name, summary: variant.summary, absent },
          text: variant.summary + (absent === undefined ? '' : ` (absent: it ${absent})`),
          heading: `Variants of ${task.name}`,
          options: variant.options,
        };
      }),
    ),
  families: ({ families }, only) =>
    families
      .filter(({ tasks }) => only === undefined || Object.hasOwn(tasks, only.name))
      .map(({ name, sizes: { min, max }, tasks, summary }) => {
        const served = only === undefined ? Object.values(tasks) : [tasks[only.name]];
        return {
          fields: { name, sizes: `${min}..${max}`, tasks: Object.keys(tasks), summary },
          text: `${summary} (N: ${min}..${max}${only === undefined ? `; tasks: ${Object.keys(tasks).join(', ')}` : ''})`,
          options: [...new Set(served.flatMap(({ options = [] }) => options))],
        };
      }),
  formats: ({ formats }, only) =>
    formats
      .filter(({ problemType }) => only?.accepts.includes(problemType) ?? true)
      .map((format) => {
        const { name, extensions, summary, options } = format;
        const task = defaultTaskFor(format);
        return {
          fields: { name, extensions, task, summary },
          text: `${summary} (${extensions.join(' ')}; task: ${task})`,
          options,
        };
      }),
  experiments: (catalog, only) =>
    catalog.experiments
      .filter((experiment) => only === undefined || listExperimentTasks(experiment, catalog).has(only.name))
      .map(({ name, title }) => ({ fields: { name, title }, text: title })),
};

const capitalize = (word: string) => word[0].toUpperCase() + word.slice(1);
const joinNames = (items: readonly Item[]) => items.map(({ fields }) => fields.name).join(', ');

function printOptions(items: readonly Item[]): void {
  const options = new Set(items.flatMap((item) => item.options ?? []));
  for (const option of options) {
    const owners = items.filter((item) => item.options?.includes(option));
    const fallback = option.default === '' ? '' : `, default ${String(option.default)}`;
    const whose = owners.length === items.length ? '' : ` (${joinNames(owners)})`;
    printWrapped(`--set ${option.name}=${whose}: ${option.help}; ${option.takes}${fallback}`, {
      indent: 2,
      hang: 4,
    });
  }
  if (options.size > 0) print();
}

function printDetails(topic: string, all: readonly Item[]): void {
  for (const [title, items] of groupBy(all, ({ heading }) => heading ?? capitalize(topic))) {
    printFitted({
      title,
      columns: ['name', 'summary'].map(textColumn),
      rows: items.map(({ fields, text }) => [{ text: fields.name }, { text }]),
    });
    printOptions(items);
  }
}

function printOverview(topic: string, items: readonly Item[]): void {
  print(capitalize(topic));
  for (const [task, own] of groupBy(items, ({ heading, fields }) => heading && String(fields.task)))
    printWrapped(`${task === undefined ? '' : `${task}: `}${joinNames(own)}`, {
      indent: 2,
      hang: task === undefined ? 0 : 2,
    });
  print();
}

async function list(
  topic: string | undefined,
  flags: { task?: string; json?: boolean; config?: string },
): Promise<void> {
  const catalog = await loadCatalog(flags.config);
  if (topic !== undefined && !Object.hasOwn(TOPICS, topic)) {
    if (catalog.tasks.some(({ name }) => name === topic))
      throw new InputError(`${topic} is a task; give "ddbench list --task ${topic}"`);
    throw unknownName('list', topic, Object.keys(TOPICS));
  }
  const only = flags.task === undefined ? undefined : findByName('task', flags.task, catalog.tasks);
  const lists = (topic === undefined ? Object.keys(TOPICS) : [topic]).map(
    (name) => [name, TOPICS[name](catalog, only)] as const,
  );
  if (flags.json === true) {
    const plain = lists.map(
      ([name, items]) => [name, items.map(({ fields, options = [] }) => ({ ...fields, options }))] as const,
    );
    process.stdout.write(
      `${JSON.stringify(topic === undefined ? Object.fromEntries(plain) : plain[0][1], null, 2)}\n`,
    );
  } else if (topic !== undefined || only !== undefined) {
    for (const [name, items] of lists) printDetails(name, items);
  } else {
    for (const [name, items] of lists) printOverview(name, items);
    printWrapped(
      '"ddbench list families" or "ddbench list --task compile" adds the summaries and the options.',
    );
  }
}

export function listCommand(): Command {
  return new Command('list')
    .summary('show the names that other commands take')
    .description(
      'Lists what can be named. With a topic or a task, it also describes each, and the options that --set can give to it.',
    )
    .argument('[what]', `${Object.keys(TOPICS).join(', ')} (default: the names of all)`)
    .option('--task <task>', 'list only what serves this task')
    .option(...CONFIG_FLAG)
    .option('--json', 'print one JSON array; without [what], an object of all the arrays')
    .addHelpText(
      'after',
      '\nExamples:\n  ddbench list families\n  ddbench list --task reach\n  ddbench list variants --json',
    )
    .action(list);
}
