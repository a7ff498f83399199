import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inBytes, INSTANCES, printedRatios } from '../../suites/experiments/sat/clause-stores-table.ts';
import { cadical } from '../../suites/peers/cadical.ts';
import { sat } from '../../suites/tasks/sat/sat.ts';
import { trieStore } from '../../variants/algorithms/sat/dll/trie.ts';
import { WatchedLists } from '../../variants/algorithms/sat/dll/watched.ts';
import { zbddStore } from '../../variants/algorithms/sat/dll/zbdd.ts';
import { createClauseForest } from '../../variants/diagrams/sets/clause-forest.ts';
import { ddbench, recordsOf, scratch } from '../support/command.ts';
import { dataPath, expectedRows, hasData, readData } from '../support/data.ts';
import { solveWith } from '../support/formulas.ts';

const hasCadical = cadical.absence() === undefined;

function saved(name, text) {
  const path = join(scratch(), name);
  writeFileSync(path, text);
  return path;
}

test('a file races every variant, and each model is evaluated', async () => {
  const file = saved('mine.cnf', 'p cnf 5 4\n1 -1 0\n2\n3 0 -2 0\n-3 4 4 0\n%\n0\n');
  const { records, exitCode } = await recordsOf([
    'run',
    file,
    '--task',
    'sat',
    '--jobs',
    '2',
    '--repeat',
    '1',
  ]);
  expect(exitCode).toBe(0);
  expect(records).toHaveLength(hasCadical ? 12 : 11);
  for (const { checkedBy, witness } of records)
    expect([checkedBy, witness.model.slice(1, 4)]).toEqual(['evaluating the model', [-2, 3, 4]]);
});

test('a Prolog file is asked its query', async () => {
  const { stdout, exitCode } = await ddbench([
    'run',
    saved('loop.pl', 'a :- b.\nb :- a.\n?- a.\n'),
    '--jobs',
    '2',
    '--repeat',
    '1',
  ]);
  expect(exitCode).toBe(0);
  expect(stdout).toContain('the query does not follow (verified by the least model)');
});

test.skipIf(process.platform !== 'linux')('a peer that never answers ends with its cell', async () => {
  const script = '#!/bin/sh\n[ "$1" = --version ] && exit 0\necho $$ > "$0.pid"\nexec sleep 60\n';
  const program = saved('cadical', script);
  chmodSync(program, 0o755);
  const env = { PATH: `${dirname(program)}:${process.env.PATH}` };
  const { records } = await recordsOf(
    ['run', 'pigeonhole:3', '--task', 'sat', '--with', 'cadical', '--timeout', '0.5'],
    { env },
  );
  expect(records.map(({ status }) => status)).toEqual(['timeout']);
  const status = `/proc/${readFileSync(`${program}.pid`, 'utf8').trim()}/status`;
  await expect.poll(() => existsSync(status) && readFileSync(status, 'utf8').includes('VmHWM')).toBe(false);
});

/** Files that each variant decides within about a second. */
const WITHIN_REACH = [
  [/^cdcl$/, /^(?!hole\/hole(9|1)|urquhart|fpga\/chnl|sat02\/u-|bmc\/(longmult|barrel[78]))/],
  [/^dll-/, /^(uf|uuf|aim\/aim-50|parity\/par8|ii|lgsynth89|iscas89\/s[23]|hole\/hole8|sat02\/x1_16)/],
  [
    /^cassatt$/,
    /^(uf20|aim\/aim-50-[12]|dubois|hole|pret|fpga|lgsynth89\/c[cm]|urquhart\/(Urq[34]|u-)|sat02\/(u-|x1|bart17))/,
  ],
  [/^bdd-/, /^(uf20|hole\/hole[89]|lgsynth89\/(b1|C17|cm|maj)|iscas89\/s27|parity\/par8-1-c)/],
  [
    /^eliminate-/,
    /^(uf20|aim\/aim-50-1|dubois\/dubois2[01]|pret\/pret60|lgsynth89\/(b1|C17|cm1[35]|maj)|iscas89\/s27)/,
  ],
  [/^cadical$/, /^(uf|uuf|aim|ssa|bf)/],
];

describe.skipIf(!hasData)('the public CNF files', () => {
  const rows = expectedRows('cnf').filter(({ file }) => !file.startsWith('malformed'));

  test.for(sat.variants.map(({ name }) => name))('%s gives the known answers', async (name, { skip }) => {
    skip(name === 'cadical' && !hasCadical);
    const [, files] = WITHIN_REACH.find(([variants]) => variants.test(name));
    const chosen = rows.filter(({ file }) => files.test(file));
    expect(new Set(chosen.map(({ result }) => result))).toEqual(new Set(['sat', 'unsat']));
    for (const { file, result } of chosen) {
      const cnf = readData('cnf', file);
      const solved = await solveWith(sat, name, cnf, { maxNodes: 1 << 24 });
      expect(solved.answer, file).toEqual({ satisfiable: result === 'sat' });
      if (result === 'sat') expect(sat.check(cnf, solved, {}).check, file).toBe('verified');
    }
  });

  test('the copy of dubois100 that has lost zeros is refused with the cause', async () => {
    const { stderr, exitCode } = await ddbench([
      'run',
      dataPath('cnf', 'malformed/dubois100.cnf'),
      '--task',
      'sat',
    ]);
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(
      /dubois100\.cnf:\d+: the header announces 800 clauses, but there are 598; .* does not end in 0$/,
    );
  });
});

test.skipIf(!hasData)(
  "on 14 of its 19 files, the compression is within 6% of Aloul, Mneimneh and Sakallah's Table I",
  () => {
    const files = INSTANCES.filter((instance) => !instance.includes(':'));
    const misfits = files.filter((file) => {
      const cnf = sat.toInput(readData('.', file), {});
      const zbdd = zbddStore(cnf, createClauseForest(cnf.variables, { maxNodes: 1 << 20 })).nodes;
      const stores = { 'dll-watched': new WatchedLists(cnf), 'dll-trie': trieStore(cnf) };
      return Object.entries(stores).some(([variant, { nodes }]) => {
        const ratio = (inBytes(variant).times * nodes) / zbdd / printedRatios(variant, 'storeNodes')[file];
        return Math.abs(ratio - 1) > 0.06;
      });
    });
    expect(files).toHaveLength(19);
    expect(files.length - misfits.length).toBeGreaterThanOrEqual(14);
  },
);
