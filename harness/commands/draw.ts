import { extname } from 'node:path';
import { Command } from 'commander';
import { readPicture, toDot } from '../../reports/diagrams/dot.ts';
import { columnLabel, describeCell } from '../../reports/records/naming.ts';
import { listNotices } from '../../reports/records/notices.ts';
import { isFailure } from '../../reports/records/values.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { findByName } from '../../suites/core/names.ts';
import { picture } from '../../suites/tasks/picture-option.ts';
import { toRecord } from '../planning/cell.ts';
import { loadCatalog } from '../planning/config.ts';
import { Plan } from '../planning/plan.ts';
import { writeAtomically } from '../results/write-atomically.ts';
import { openLocal } from '../running/executors/local.ts';
import { warn } from '../running/output.ts';
import { CONFIG_FLAG, GIBIBYTE, groupSettings, SET_FLAG, type Settings, TASK_FLAG } from './flags.ts';

interface DrawFlags {
  readonly with: string;
  readonly out: string;
  readonly task?: string;
  readonly set?: Settings;
  readonly config?: string;
}

const LIMITS = { timeoutSeconds: 20, memoryBytes: GIBIBYTE };

async function draw(instance: string, flags: DrawFlags): Promise<void> {
  const extension = extname(flags.out).toLowerCase();
  if (extension !== '.svg' && extension !== '.dot')
    throw new InputError(`${flags.out}: the name must end in .svg or .dot`);
  const catalog = await loadCatalog(flags.config);
  const plan = new Plan(catalog);
  plan.add(
    { instances: [instance], task: flags.task, variants: [flags.with], options: groupSettings(flags.set) },
    { limits: LIMITS },
  );
  plan.requireCells();
  if (plan.cells.length > 1) throw new InputError('draw takes one instance, and one value of each option');
  const planned = plan.cells.at(0);
  const noPicture = new InputError(`variant ${flags.with} has no diagram to draw`);
  if (
    planned === undefined ||
    findByName('task', planned.name.task, catalog.tasks).options?.includes(picture) !== true
  )
    throw noPicture;

  const name = { ...planned.name, options: { ...planned.name.options, [picture.name]: 'yes' } };
  const executor = openLocal({ jobs: 1, cells: 1 });
  const cell = { ...planned, name };
  const record = toRecord(cell, await executor.execute(cell, new AbortController().signal));
  await executor.close();
  const message = `${describeCell(planned.name)}: ${record.message ?? ''}`;
  if (isFailure(record)) {
    warn(message);
    process.exitCode = 1;
    return;
  }
  if (record.status !== 'ok') throw new InputError(message);
  const found = readPicture(record);
  if (found === undefined) throw noPicture;
  for (const notice of listNotices([record])) warn(`Notice: ${notice}`);
  const dot = toDot(found, `${instance} as ${columnLabel(record)}`);
  writeAtomically(
    flags.out,
    extension === '.dot' ? dot : await (await import('../../reports/diagrams/svg.ts')).dotToSvg(dot),
  );
}

export function drawCommand(): Command {
  return new Command('draw')
    .summary('draw a small diagram')
    .description(
      'Draws the nodes as they are stored, one level per line. A low edge is dashed, and an edge shows its rule and flags. A sentential diagram is drawn beside its vtree.',
    )
    .argument('<instance>', 'a file or family:N')
    .requiredOption('--with <variant>', 'the kind of diagram')
    .requiredOption('--out <file>', 'the picture, ending in .svg or .dot')
    .option(...TASK_FLAG)
    .option(...SET_FLAG)
    .option(...CONFIG_FLAG)
    .addHelpText(
      'after',
      '\nExamples:\n  ddbench draw queens:4 --with rexbdd --out queens.svg\n  ddbench draw c17.bench --with cfbdd --set order=sift --out c17.dot',
    )
    .action(draw);
}
