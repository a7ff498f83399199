import { expect, test } from 'vitest';
import { families } from '../../../../suites/generators/index.ts';
import { searchNet } from '../../../../suites/tasks/nets/checkers/search-net.ts';
import { distance } from '../../../../suites/tasks/nets/distance.ts';
import { reach } from '../../../../suites/tasks/nets/reach.ts';
import { generatorOf, solveWith } from '../../../support/nets.ts';

const netOf = (family, size, options = {}) => generatorOf(family, 'reach').problem(size, options);

test.each([
  ['phils', [2, 3, 5]],
  ['robin', [2, 3, 6]],
  ['kanban', [1, 2]],
  ['fms-pt', [1, 2]],
  ['fms-gspn', [1, 2, 3]],
  ['slot', [2, 3, 4]],
  ['leader-a', [2, 3]],
  ['leader-b', [2, 3]],
  ['counter', [1, 2, 7]],
  ['queens', [1, 2, 3, 4, 7]],
  ['knights', [3]],
])('what %s knows is what plain search finds in its nets', (family, sizes) => {
  for (const size of sizes) {
    const found = searchNet(netOf(family, size), Infinity);
    for (const task of ['reach', 'distance'])
      expect(found[task]).toMatchObject(generatorOf(family, task).answer(size, {}));
  }
});

test.each([
  ['phils:20', '3461452808002'],
  ['robin:20', '47185920'],
  ['kanban:10', '1005927208'],
  ['fms-pt:10', '2501413200'],
  ['fms-gspn:10', '25397658'],
  ['slot:10', '8291791872'],
  ['leader-a:4', '11555'],
  ['leader-b:4', '13367'],
  ['counter:70', '1180591620717411303424'],
  ['queens:8', '2057'],
  ['knights:4', '102960'],
  ['knights:5', '67603900'],
])('%s has %s markings, on either choice of levels', (instance, states) => {
  const [family, size] = instance.split(':');
  const known = generatorOf(family, 'reach').answer(Number(size), {});
  expect(known.states).toBe(states);
  for (const levels of ['paper', 'places'])
    expect(solveWith(reach, 'saturation', netOf(family, Number(size), { levels })).answer).toMatchObject(
      known,
    );
});

test('every family of nets has a level for each place on request', () => {
  const nets = families
    .filter(({ tasks }) => 'reach' in tasks)
    .map(({ name }) => netOf(name, 3, { levels: 'places' }));
  expect(nets).toHaveLength(12);
  for (const { levels, places } of nets) expect(levels).toHaveLength(places.length);
});

test('fms-gspn with priorities has the tangible and the vanishing markings', () => {
  const counts = [1, 2, 3, 4].map(
    (size) => solveWith(reach, 'saturation', netOf('fms-gspn', size, { vanishing: 'kept' })).answer.states,
  );
  expect(counts).toEqual(['108', '2202', '21710', '138060']);
});

test('the EV+MDDs of kanban and fms-pt have the sizes that Ciardo and Siminiceanu print', () => {
  const nodes = (family, size) =>
    solveWith(distance, 'evplus-saturation', netOf(family, size)).metrics().finalNodes;
  expect([3, 5, 7].map((size) => nodes('kanban', size))).toEqual([7, 9, 11]);
  expect([3, 5, 7, 10].map((size) => nodes('fms-pt', size))).toEqual([88, 149, 222, 354]);
});

test('distances beyond 2^53 are exact, and such a target gets no trace', () => {
  const { answer, witness } = solveWith(distance, 'evplus-saturation', netOf('counter', 70), {
    target: 'bit_69 = 1 & bit_0 = 1',
  });
  expect(answer).toEqual({
    states: String(2n ** 70n),
    maxDistance: String(2n ** 70n - 1n),
    targetDistance: String(2n ** 69n + 1n),
  });
  expect(witness).toBeUndefined();
});
