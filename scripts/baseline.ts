/**
 * `check` runs the scale `smoke` and fails on any difference from `suites/baseline/`; `accept` makes the
 * run the new baseline. Experiments may be named after either. Peers are run and checked, but their
 * figures are not part of the baseline.
 */
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaNode } from 'execa';
import { changesTable, compareRecords } from '../harness/compare/changes.ts';
import { readRecords, readResults } from '../harness/results/read-results.ts';
import { toJsonLines } from '../harness/results/results-folder.ts';
import { print, printTable } from '../harness/running/output.ts';
import { groupBy } from '../reports/records/group-by.ts';
import { describeCell } from '../reports/records/naming.ts';
import type { CellRecord } from '../reports/records/record.ts';
import type { Results } from '../reports/records/run.ts';
import { pluralize } from '../reports/records/units.ts';
import type { Metric } from '../suites/core/metrics.ts';
import { packageRoot } from '../suites/core/package-root.ts';
import { tasks } from '../suites/tasks/index.ts';

const FOLDER = process.env.DDBENCH_BASELINE ?? join(packageRoot(), 'suites', 'baseline');
const [action, ...experiments] = process.argv.slice(2);
const peers = new Set(
  tasks.flatMap(({ variants }) => variants.filter((variant) => 'absence' in variant).map(({ name }) => name)),
);

async function runSmoke(): Promise<Results | undefined> {
  const out = mkdtempSync(join(tmpdir(), 'ddbench-'));
  try {
    const main = join(packageRoot(), 'dist', 'harness', 'main.js');
    const flags = ['bench', ...experiments, '--scale', 'smoke', '--repeat', '0', '--out', out];
    const { failed, stderr } = await execaNode(main, flags, { reject: false });
    if (!failed) return readResults(out);
    for (const line of stderr.split('\n')) if (!/^\[\d+\/\d+\] /.test(line)) print(line);
    return undefined;
  } finally {
    rmSync(out, { recursive: true });
  }
}

/** Keeps only the fields that are the same on every machine. */
function toBaselineRecord(record: CellRecord, metrics: readonly Metric[]): CellRecord {
  if (record.status !== 'ok') return record;
  const tracked = Object.entries(record.metrics).filter(([name]) =>
    metrics.some((metric) => metric.name === name && metric.tracked),
  );
  return {
    ...record,
    check: 'unchecked',
    checkedBy: undefined,
    witness: undefined,
    order: undefined,
    metrics: Object.fromEntries(tracked),
  };
}

function storedFiles(): string[] {
  const isWanted = (file: string) =>
    experiments.length === 0 || experiments.some((name) => file === `${name}.jsonl`);
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.jsonl') && isWanted(file))
    .map((file) => join(FOLDER, file));
}

function accept(records: readonly CellRecord[]): boolean {
  const limited = records.find(({ status }) => status === 'timeout' || status === 'memout');
  if (limited !== undefined) {
    print(`${describeCell(limited)} hit a limit, which another machine may not. Give smoke a smaller size.`);
    return false;
  }
  mkdirSync(FOLDER, { recursive: true });
  for (const file of storedFiles()) rmSync(file);
  for (const [experiment = '', own] of groupBy(records, (record) => record.experiment)) {
    writeFileSync(join(FOLDER, `${experiment}.jsonl`), toJsonLines(own));
  }
  print(
    `Accepted ${pluralize(records.length, 'cell')}. Commit suites/baseline/ with the change that caused it.`,
  );
  return true;
}

function check(records: readonly CellRecord[], metrics: readonly Metric[]): boolean {
  const { changes, shared } = compareRecords(
    storedFiles().flatMap((file) => readRecords(file)),
    records,
    metrics,
  );
  if (changes.length === 0) print(`All ${pluralize(shared, 'cell')} match the baseline.`);
  else {
    printTable(changesTable(`${pluralize(changes.length, 'difference')} from the baseline`, changes));
    print('If that is what you meant, run "npm run bench:accept" and commit suites/baseline/.');
  }
  return changes.length === 0;
}

const results = await runSmoke();
if (results === undefined) process.exitCode = 1;
else {
  const { metrics } = results.run;
  const records = results.records
    .filter(({ variant }) => !peers.has(variant))
    .map((record) => toBaselineRecord(record, metrics));
  process.exitCode = (action === 'accept' ? accept(records) : check(records, metrics)) ? 0 : 1;
}
