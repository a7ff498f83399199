import { Command } from 'commander';
import { pluralize } from '../../reports/records/units.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { unknownName } from '../../suites/core/names.ts';
import { dataCache, isIn, type PublicFile, readManifest } from '../../suites/data/manifest.ts';
import { fetchFiles, isDownloaded } from '../data/fetch-files.ts';
import { print, warn } from '../running/output.ts';
import { numberParser } from './flags.ts';

interface FetchFlags {
  readonly out?: string;
  readonly manifest?: string;
  readonly retries: number;
  readonly timeout: number;
}

function selectFiles(files: readonly PublicFile[], parts: readonly string[]): readonly PublicFile[] {
  const unknown = parts.find((part) => !files.some(({ name }) => isIn(name, part)));
  if (unknown !== undefined) {
    const depth = unknown.replace(/\/$/, '').split('/').length;
    const known = new Set(files.map(({ name }) => name.split('/').slice(0, depth).join('/')));
    throw unknownName('part of the data', unknown, [...known]);
  }
  return parts.length === 0 ? files : files.filter(({ name }) => parts.some((part) => isIn(name, part)));
}

async function fetchData(parts: string[], flags: FetchFlags): Promise<void> {
  const folder = flags.out ?? dataCache();
  const files = selectFiles(readManifest(flags.manifest), parts);
  const missing = files.filter((file) => !isDownloaded(file, folder));
  let [tried, kept] = [0, 0];
  const retryPolicy = {
    retries: flags.retries,
    timeoutSeconds: flags.timeout,
    onRetry(address: string, cause: string) {
      warn(`${address}: ${cause}; trying again`);
    },
  };
  await fetchFiles(missing, folder, retryPolicy, ({ name, address }, cause) => {
    if (cause === undefined) kept++;
    warn(
      `[${++tried}/${missing.length}] ${name}${cause === undefined ? '' : `: not fetched from ${address}: ${cause}`}`,
    );
  });
  print(`${folder}: fetched ${pluralize(kept, 'file')}, and had ${files.length - missing.length} already`);
  if (kept === missing.length) return;
  const untried =
    tried < missing.length ? ` (${missing.length - tried} not tried, since no server seems to work)` : '';
  throw new InputError(
    `Still missing: ${pluralize(missing.length - kept, 'file')}${untried}. The same command fetches only what is missing.`,
  );
}

export function dataCommand(): Command {
  return new Command('data')
    .summary('download the public benchmark files')
    .description('Manages the public benchmark files.')
    .addCommand(fetchCommand());
}

function fetchCommand(): Command {
  return new Command('fetch')
    .summary('download the public benchmark files')
    .description(
      'Downloads the public benchmark files that the papers used into the cache, where "ddbench bench" finds them. A file is kept only if its SHA-256 is right, and one that is there already is not fetched again.',
    )
    .argument('[part...]', 'folders or files of the data, such as circuits or cnf/hole (default: all)')
    .option('--out <dir>', 'the folder to fill, for "bench --data" (default: the cache)')
    .option(
      '--manifest <file>',
      "other addresses and sums, such as a mirror's (default: those that come with ddbench)",
    )
    .option(
      '--retries <n>',
      'the number of retries after a broken connection or a busy server',
      numberParser('a whole number', Number.isInteger),
      3,
    )
    .option(
      '--timeout <seconds>',
      'how long a server may stay silent before the request fails',
      numberParser('a number of seconds above 0', (value) => value > 0),
      30,
    )
    .addHelpText(
      'after',
      '\nExamples:\n  ddbench data fetch\n  ddbench data fetch circuits/iscas85 words --out data',
    )
    .action(fetchData);
}
