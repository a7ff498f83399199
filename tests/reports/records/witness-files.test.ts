import { expect, test } from 'vitest';
import { witnessFiles } from '../../../reports/records/witness-files.ts';
import { solved } from '../../support/records.ts';

test('each witness gets a file of its own, inside the folder', () => {
  const records = ['../a.cnf', 'A.cnf'].map((instance) =>
    solved(instance, 'sdd', {}, { witness: { file: { extension: '.vtree', text: instance } } }),
  );
  expect([...witnessFiles([...records, solved('b.cnf', 'sdd')])]).toEqual([
    ['witnesses/a-cnf-with-sdd.vtree', '../a.cnf'],
    ['witnesses/a-cnf-with-sdd.2.vtree', 'A.cnf'],
  ]);
});
