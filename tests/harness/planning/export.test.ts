import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exportInstance } from '../../../dist/harness/planning/export.js';
import { solve } from '../../../dist/library/index.js';
import { createCatalog } from '../../../dist/suites/core/catalog.js';
import { resolveInstances } from '../../../dist/suites/core/instances.js';
import { scratch } from '../../support/command.ts';
import { SAMPLES } from '../../support/samples.ts';

const catalog = createCatalog({});
const formatOf = (extension) => catalog.formats.find(({ extensions }) => extensions.includes(extension));

const CIRCUITS = ['.blif', '.aag', '.aig'];
const NETS = ['.pnml'];
/** By task: a variant, the extensions that all its instances can be written with, and what it must be asked. */
const TASKS = {
  compile: ['cfbdd', CIRCUITS],
  count: ['procount', ['.cnf']],
  sat: ['cdcl', ['.cnf']],
  entail: ['forward-chaining', ['.pl']],
  qbf: ['cegar', ['.qdimacs', '.qcir']],
  synthesize: ['dpsynth', ['.qdimacs', '.qcir']],
  minimize: ['brute-force', ['.formula']],
  'smallest-bdd': ['cegar', CIRCUITS],
  encode: ['evbdd', CIRCUITS],
  verify: ['evbdd', CIRCUITS],
  reach: ['explicit', NETS],
  distance: ['evplus-saturation', NETS],
  ctl: ['explicit', NETS],
  bounded: ['bfs', NETS, { bound: 3 }],
  semiflows: ['farkas', NETS],
  timed: ['explicit', NETS, { time: 2 }],
  steady: ['sparse', NETS],
  transient: ['sparse', NETS],
};
const WITHOUT_FILES = ['census', 'tours', 'tour-bound'];
/** These get the same file as `reach` or `steady`, so one net is enough for each. */
const ALIKE = ['distance', 'bounded', 'semiflows', 'timed', 'transient'];
const SIZES = {
  queens: 4,
  dictionary: 20,
  kanban: 1,
  'fms-pt': 1,
  'fms-gspn': 1,
  'random-cnf': 12,
  'random-horn': 30,
  'random-formula': 7,
};

function exportOf(instance, extension, task, options = {}) {
  return exportInstance(
    resolveInstances(instance, catalog)[0],
    { format: formatOf(extension), extension, task, options },
    catalog,
  );
}

async function answerOf(question) {
  const solution = await solve({ maxNodes: 2 ** 16, ...question });
  expect(solution.status, solution.message).toBe('ok');
  return solution.answer;
}

function readBack({ content, task, options, specification }, extension, asked = {}) {
  const folder = scratch();
  const [instance, spec] = [join(folder, `a${extension}`), join(folder, 'a.spec')];
  writeFileSync(instance, content);
  if (specification !== undefined) writeFileSync(spec, specification);
  return answerOf({
    instance,
    task,
    variant: TASKS[task][0],
    options: { ...asked, ...options, ...(specification && { spec }) },
  });
}

/** A file has no levels, so an iteration takes the markings in another order and rounds otherwise. */
const roughly = (answer) =>
  JSON.parse(JSON.stringify(answer), (_, value) =>
    typeof value === 'number' ? expect.closeTo(value, 9) : value,
  );

async function expectSameAnswer(instance, task, extensions, options = {}) {
  const [variant, , usual] = TASKS[task];
  const files = extensions.map((extension) => exportOf(instance, extension, task, options));
  const asked = task === 'ctl' && files[0].options.formula === undefined ? { formula: 'EF deadlock' } : usual;
  const answer = await answerOf({ instance, task, variant, options: { ...asked, ...options } });
  for (const [at, extension] of extensions.entries())
    expect(await readBack(files[at], extension, asked), `${task} as ${extension}`).toEqual(roughly(answer));
}

test.each(catalog.families.filter(({ name }) => name !== 'functions').map((family) => [family.name, family]))(
  '%s reads back with the same answers',
  async (name, { sizes, tasks }) => {
    for (const task of Object.keys(tasks).filter((one) => ![...WITHOUT_FILES, ...ALIKE].includes(one)))
      await expectSameAnswer(`${name}:${SIZES[name] ?? Math.max(2, sizes.min)}`, task, TASKS[task][1]);
  },
);

test.each([
  ['queens:4', 'compile', '.cnf', {}],
  ['multiplexer:2', 'compile', '.cnf', {}],
  ['dictionary:3', 'compile', '.cnf', {}],
  ['dictionary:9', 'compile', '.aig', { encoding: 'one-hot', members: 'others' }],
  ['alu:2', 'verify', '.blif', { fault: 1 }],
  ['adder:4', 'verify', '.aig', { design: 'sn74181' }],
  ['expression:3', 'encode', '.blif', { f: '(a + 5) * b * 6 + a' }],
  ['counter:3', 'qbf', '.qdimacs', { steps: 'half' }],
  ['fms-gspn:1', 'reach', '.pnml', { vanishing: 'kept' }],
  ...ALIKE.map((task) => ['kanban:1', task, '.pnml', {}]),
])('%s for %s as %s with %j reads back with the same answer', (instance, task, extension, options) =>
  expectSameAnswer(instance, task, [extension], options),
);

test('a Horn program as clauses is unsatisfiable just if its query follows', async () => {
  const seen = new Set();
  for (let seed = 0; seed < 12; seed++) {
    const { entailed } = await answerOf({
      instance: 'random-horn:30',
      variant: 'forward-chaining',
      options: { seed },
    });
    expect(await readBack(exportOf('random-horn:30', '.cnf', undefined, { seed }), '.cnf')).toEqual({
      satisfiable: !entailed,
    });
    seen.add(entailed);
  }
  expect(seen.size).toBe(2);
});

test('names that BLIF cannot hold, or that clash, are changed and the function is not', async () => {
  const instance = join(scratch(), 'a.aag');
  writeFileSync(instance, 'aag 3 2 0 3 1\n2\n4\n7\n2\n0\n6 4 3\ni0 a #b\ni1 a__b\no0 n3\no1 n3\no2 zero\n');
  await expectSameAnswer(instance, 'compile', ['.blif']);
});

test('the task is the first that suits the format and the options', () => {
  expect([
    exportOf('queens:4', '.cnf').task,
    exportOf('queens:4', '.pnml').task,
    exportOf('adder:2', '.blif').task,
    exportOf('adder:2', '.blif', undefined, { design: 'ripple' }).task,
  ]).toEqual(['sat', 'reach', 'compile', 'verify']);
});

test.each([
  [['adder:2', '.cnf'], 'adder:2 cannot be written as dimacs, only as dddmp, aiger, blif'],
  [['functions:2', '.cnf'], 'functions:2 cannot be written as dimacs, nor in any other format'],
  [['expression:2', '.blif', undefined, { f: 'a - b' }], 'nor in any other format'],
  [['adder:2', '.blif', 'sat'], 'family adder has no instances for task sat'],
  [['random-cnf:5', '.cnf', undefined, { sed: 1 }], 'unknown option "sed" (did you mean "seed"?)'],
])('%j is refused', (wish, message) => {
  expect(() => exportOf(...wish)).toThrow(message);
});

describe('a file is resolved as run resolves it', () => {
  function saved(name, text) {
    const path = join(scratch(), name);
    writeFileSync(path, text);
    return path;
  }
  const qbfWith = (prefix) => saved('a.qdimacs', `p cnf 2 2\n${prefix}\n1 -2 0\n-1 2 0\n`);

  test('an option implies its task, and is passed on', () => {
    expect(exportOf(qbfWith('a 1 0\ne 2 0'), '.qcir', undefined, { skolem: 'none' })).toMatchObject({
      task: 'synthesize',
      options: { skolem: 'none' },
    });
  });

  test.each([
    ['synthesize', {}, 'task synthesize takes universal inputs'],
    [undefined, { skolem: 'none' }, 'task synthesize takes universal inputs'],
    [undefined, { skolem: 'nnoe' }, 'option skolem takes'],
    ['reach', {}, 'is a qbf, and task reach takes a petri-net'],
  ])('task %s with %j is refused', (task, options, message) => {
    expect(() => exportOf(qbfWith('e 1 0\na 2 0'), '.qcir', task, options)).toThrow(message);
  });

  test('an option that the task still needs is a remark, and the file is written', () => {
    expect(exportOf(saved('a.pnml', SAMPLES['a.pnml']), '.pnml', 'ctl')).toMatchObject({
      content: expect.stringContaining('<place'),
      remark: expect.stringContaining('needs --set formula'),
    });
  });

  test("a user's specification and formula replace those of the family", () => {
    const spec = saved('my.spec', 'output unsigned s = s0\ns = 1\n');
    const design = exportOf('adder:2', '.blif', undefined, { spec });
    expect([design.task, design.options, design.specification]).toEqual(['verify', { spec }, undefined]);
    expect(exportOf('phils:2', '.pnml', 'ctl', { formula: 'EF deadlock' }).options).toEqual({
      formula: 'EF deadlock',
    });
  });
});
