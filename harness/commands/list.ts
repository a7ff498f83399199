import { Command } from 'commander';
import { type Table, textColumn } from '../../reports/tables/table.ts';
import { defaultTaskFor } from '../../suites/core/catalog.ts';
import { unknownName } from '../../suites/core/names.ts';
import type { Option } from '../../suites/core/options.ts';
import { type FullCatalog, loadCatalog } from '../planning/config.ts';
import { printTable } from '../running/output.ts';
import { CONFIG_FLAG } from './flags.ts';

interface Item {
  /** The columns of the item's row. A column that is undefined in every row is left out. */
  readonly fields: Readonly<Record<string, string | readonly string[] | undefined>> & {
    readonly name: string;
  };
  readonly options?: readonly Option[];
}

const TOPICS: Readonly<Record<string, (catalog: FullCatalog) => Item[]>> = {
  tasks: ({ tasks }) =>
    tasks.map(({ name, summary, accepts, options }) => ({ fields: { name, accepts, summary }, options })),
  variants: ({ tasks }) =>
    tasks.flatMap((task) =>
      task.variants.map((variant) => ({
        fields: {
          name: variant.name,
          task: task.name,
          summary: variant.summary,
          absent: variant.absence?.(),
        },
        options: variant.options,
      })),
    ),
  families: ({ families }) =>
    families.map(({ name, sizes, tasks, summary }) => ({
      fields: { name, sizes: `${sizes.min}..${sizes.max}`, tasks: Object.keys(tasks), summary },
      options: [...new Set(Object.values(tasks).flatMap(({ options = [] }) => options))],
    })),
  formats: ({ formats }) =>
    formats.map((format) => ({
      fields: {
        name: format.name,
        extensions: format.extensions,
        task: defaultTaskFor(format),
        summary: format.summary,
      },
      options: format.options,
    })),
  experiments: ({ experiments }) => experiments.map(({ name, title }) => ({ fields: { name, title } })),
};

function buildTable(topic: string, items: readonly Item[]): Table {
  const headings = Object.keys(items[0].fields).filter((key) =>
    items.some(({ fields }) => fields[key] !== undefined),
  );
  const options = new Set(items.flatMap((item) => item.options ?? []));
  const notes = [...options].map((option) => {
    const owners = new Set(
      items.filter((item) => item.options?.includes(option)).map(({ fields }) => fields.name),
    );
    const fallback = option.default === '' ? '' : `, default ${String(option.default)}`;
    return `--set ${option.name}= (${[...owners].join(', ')}): ${option.help}; ${option.takes}${fallback}`;
  });
  return {
    title: topic[0].toUpperCase() + topic.slice(1),
    columns: headings.map(textColumn),
    rows: items.map(({ fields }) => headings.map((key) => ({ text: [fields[key] ?? []].flat().join(' ') }))),
    notes: notes.length === 0 ? [] : ['', ...notes],
  };
}

async function list(topic: string | undefined, flags: { json?: boolean; config?: string }): Promise<void> {
  if (topic !== undefined && !Object.hasOwn(TOPICS, topic))
    throw unknownName('list', topic, Object.keys(TOPICS));
  const catalog = await loadCatalog(flags.config);
  const lists = (topic === undefined ? Object.keys(TOPICS) : [topic]).map(
    (name) => [name, TOPICS[name](catalog)] as const,
  );
  if (flags.json !== true) {
    for (const [name, items] of lists) printTable(buildTable(name, items));
    return;
  }
  const plain = lists.map(
    ([name, items]) => [name, items.map(({ fields, options = [] }) => ({ ...fields, options }))] as const,
  );
  process.stdout.write(
    `${JSON.stringify(topic === undefined ? Object.fromEntries(plain) : plain[0][1], null, 2)}\n`,
  );
}

export function listCommand(): Command {
  return new Command('list')
    .summary('show the names that other commands take')
    .description('Lists what can be named, with the options that --set can give to each.')
    .argument('[what]', `${Object.keys(TOPICS).join(', ')} (default: all)`)
    .option(...CONFIG_FLAG)
    .option('--json', 'print one JSON array; without [what], an object of all the arrays')
    .addHelpText('after', '\nExamples:\n  ddbench list families\n  ddbench list variants --json')
    .action(list);
}
