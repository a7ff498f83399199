import { extname } from 'node:path';
import { Command } from 'commander';
import { commandLine, toSetFlags } from '../../reports/records/shell.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { resolveInstances } from '../../suites/core/instances.ts';
import { findByName } from '../../suites/core/names.ts';
import { requestedFormat } from '../../suites/core/request.ts';
import { formatByExtension } from '../../suites/formats/detect.ts';
import type { Format } from '../../suites/formats/format.ts';
import { COMPRESSED_EXTENSION } from '../../suites/formats/io/compression.ts';
import { PROGRAM_EXTENSION, PROGRAM_FORMAT } from '../../suites/peers/program-text.ts';
import { spec } from '../../suites/tasks/arithmetic/spec-option.ts';
import { loadCatalog } from '../planning/config.ts';
import { exportInstance, exportProgram } from '../planning/export.ts';
import { writeAtomically } from '../results/write-atomically.ts';
import { print, warn } from '../running/output.ts';
import { CONFIG_FLAG, SET_FLAG, type Settings } from './flags.ts';

interface ExportFlags {
  readonly out: string;
  readonly format?: string;
  readonly task?: string;
  readonly set?: Settings;
  readonly config?: string;
}

const SIZE = '{n}';

function chooseFormat({ out, format }: ExportFlags, writable: readonly Format[]): Format {
  if (COMPRESSED_EXTENSION.test(out))
    throw new InputError(`${out}: export does not compress; leave off the last extension`);
  const found =
    format === undefined ? formatByExtension(out, writable) : findByName('format to write', format, writable);
  if (found !== undefined) return found;
  const extensions = writable.flatMap((one) => one.extensions).join(' ');
  throw new InputError(`${out}: give --format, or end the name in one of ${extensions}`);
}

async function exportInstances(given: string, flags: ExportFlags): Promise<void> {
  const catalog = await loadCatalog(flags.config);
  const isProgram =
    flags.format === undefined
      ? extname(flags.out).toLowerCase() === PROGRAM_EXTENSION
      : flags.format === PROGRAM_FORMAT;
  const format = isProgram
    ? undefined
    : chooseFormat(
        flags,
        catalog.formats.filter(({ write }) => write !== undefined),
      );
  const options = Object.fromEntries(flags.set ?? []);
  if (Object.keys(options).length < (flags.set?.length ?? 0))
    throw new InputError('export takes one value of each option');
  const instances = resolveInstances(given, catalog, requestedFormat({ options }));
  if (instances.length > 1 && !flags.out.includes(SIZE))
    throw new InputError(`${flags.out}: a range needs ${SIZE} in the name, where the size goes`);

  const request = { extension: extname(flags.out).toLowerCase(), task: flags.task, options };
  for (const instance of instances) {
    const path = flags.out.replaceAll(SIZE, String(instance.name.size ?? SIZE));
    if (format === undefined) {
      const program = exportProgram(instance, request, catalog);
      writeAtomically(path, program.content);
      for (const notice of program.notices) warn(`Notice: ${given}: ${notice}`);
      continue;
    }
    const {
      content,
      task,
      specification,
      remark,
      notices = [],
      options: needed,
    } = exportInstance(instance, { ...request, format }, catalog);
    const specPath = `${path.slice(0, path.length - extname(path).length)}.spec`;
    writeAtomically(path, content);
    if (specification !== undefined) writeAtomically(specPath, specification);
    const settings = toSetFlags(
      Object.entries({
        ...(formatByExtension(path, catalog.formats) !== format && { format: format.name }),
        ...needed,
        ...(specification !== undefined && { [spec.name]: specPath }),
      }),
    );
    for (const notice of notices) warn(`Notice: ${given}: ${notice}`);
    if (remark !== undefined) warn(`${path}: ${remark}`);
    print(commandLine(['ddbench', 'run', path, '--task', task, ...settings]));
  }
}

export function exportCommand(): Command {
  return new Command('export')
    .summary('write an instance as a file for other tools')
    .description(
      'Writes an instance as DIMACS, QDIMACS, QCIR, BLIF, AIGER, DDDMP, PNML, Prolog or a formula, and prints the command that asks the same question of that file. The format program gives the operations of compile, for a driver of your own.',
    )
    .argument('<instance>', 'family:N, family:A..B, or a file to convert')
    .requiredOption('--out <file>', `the file to write; ${SIZE} stands for the size`)
    .option('--format <format>', 'the format to write (default: by the extension)')
    .option(
      '--task <task>',
      "the task whose instance is written (default: the family's first that the format can hold)",
    )
    .option(SET_FLAG[0], 'an option of the family, format or task', SET_FLAG[2])
    .option(...CONFIG_FLAG)
    .addHelpText(
      'after',
      `
Examples:
  ddbench export multiplier:8 --out multiplier.blif
  ddbench export pigeonhole:6..12 --task sat --out 'holes/{n}.cnf'
  ddbench export kanban:2 --task steady --out kanban.pnml`,
    )
    .action(exportInstances);
}
