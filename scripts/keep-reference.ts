/**
 * Makes a finished results folder the reference run. Its measurements stay as they are. The wording of its claims,
 * their causes and its views are those of the present experiments, so a cause that is found later needs no new run.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { COMPRESSED_RECORDS_FILE, readResults, RUN_FILE } from '../harness/results/read-results.ts';
import { toJsonLines } from '../harness/results/results-folder.ts';
import { print } from '../harness/running/output.ts';
import { judgeSection } from '../reports/analysis/judge-section.ts';
import { toVerdictLines } from '../reports/analysis/verdict-lines.ts';
import { readPicture } from '../reports/diagrams/dot.ts';
import type { CellRecord } from '../reports/records/record.ts';
import type { Results, Section } from '../reports/records/run.ts';
import { failuresTable } from '../reports/tables/failures.ts';
import { findByName } from '../suites/core/names.ts';
import { experiments } from '../suites/experiments/index.ts';
import { REFERENCE } from './manual/reference-folder.ts';

function findFault({ run, records }: Results): string | undefined {
  if (run.finished === undefined) return 'it is not finished';
  if (run.scale !== 'paper') return 'it is not of the scale paper';
  if (run.commit?.endsWith('-dirty') !== false) return 'its code is not that of a commit';
  if (Object.keys(run.absent).length > 0) return 'it lacks an outside program';
  if (run.sections.some(({ missingData }) => missingData !== undefined)) return 'it lacks public files';
  return failuresTable(records) && 'it has a wrong answer or a crash';
}

function withPresentWording(section: Section): Section {
  const { title, caption, views, figures, claims } = findByName('experiment', section.name, experiments);
  return { ...section, title, caption, views, figures, claims };
}

/** Witnesses, orders and names are derived from the public files, which are not ours to pass on. Pictures stay. */
function withoutDerivedFiles(record: CellRecord): CellRecord {
  if (record.status !== 'ok') return record;
  const witness = readPicture(record) === undefined ? undefined : record.witness;
  return { ...record, witness, order: undefined, names: undefined };
}

const folder = process.argv.at(2) ?? REFERENCE;
const results = readResults(folder);
const fault = findFault(results);
if (fault === undefined) {
  const run = { ...results.run, sections: results.run.sections.map(withPresentWording) };
  const chapters = run.sections.map((section) => {
    const own = results.records.filter(({ experiment }) => experiment === section.name);
    return { section, verdicts: judgeSection(section, own, run.metrics) };
  });
  writeFileSync(
    join(REFERENCE, COMPRESSED_RECORDS_FILE),
    gzipSync(toJsonLines(results.records.map(withoutDerivedFiles)), { level: 9 }),
  );
  writeFileSync(join(REFERENCE, RUN_FILE), `${JSON.stringify(run)}\n`);
  writeFileSync(join(REFERENCE, 'verdicts.jsonl'), toVerdictLines(chapters));
} else {
  print(`${folder}: cannot be the reference run, since ${fault}`);
  process.exitCode = 2;
}
