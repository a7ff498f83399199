/** `ddbench data fetch`, against a server of our own. No test may fetch without `--manifest`. */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { expect, onTestFinished, test } from 'vitest';
import { readManifest } from '../../suites/data/manifest.ts';
import { experiments } from '../../suites/experiments/index.ts';
import { ddbench, scratch, storedRecords } from '../support/command.ts';
import { dataPath, hasData } from '../support/data.ts';
import { commandsOf } from '../support/manual.ts';

const sumOf = (content) => createHash('sha256').update(content).digest('hex');
const filesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

/** `files` are `[name, content, path on the server, member]`. `answer` is told how often the path was asked for. */
async function mirror(files, answer) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    answer(url, response, asked.filter((earlier) => earlier === url).length);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const cwd = scratch();
  const lines = files.map(
    ([name, content, path = `/${name}`, member = '']) =>
      `${name} ${sumOf(content)} http://127.0.0.1:${server.address().port}${path} ${member}`,
  );
  writeFileSync(join(cwd, 'mirror.txt'), lines.join('\n'));
  const run = (args) => ddbench(args, { cwd, env: { DDBENCH_CACHE: join(cwd, 'cache'), DDBENCH_DATA: '' } });
  const fetch = (...args) => run(['data', 'fetch', ...args, '--manifest', 'mirror.txt']);
  return { cwd, cache: join(cwd, 'cache', 'data'), asked, run, fetch };
}

test('files and members of an archive are fetched once, and again if they were damaged', async () => {
  const archive = gzipSync(
    createTar([
      { name: 'n/a', data: 'A' },
      { name: 'n/b', data: 'B' },
    ]),
  );
  const { cache, asked, fetch } = await mirror(
    [
      ['nets/a', 'A', '/n.tgz', 'n/a'],
      ['nets/b', 'B', '/n.tgz', 'n/b'],
      ['plain', 'C', '/moved'],
    ],
    (url, response) =>
      url === '/moved'
        ? response.writeHead(302, { location: '/here' }).end()
        : response.end(url === '/here' ? 'C' : archive),
  );
  const contents = () => filesIn(cache).map((name) => [name, readFileSync(join(cache, name), 'utf8')]);
  const wanted = [
    ['nets/a', 'A'],
    ['nets/b', 'B'],
    ['plain', 'C'],
  ];
  const first = await fetch();
  expect([first.exitCode, contents(), asked.splice(0).sort()]).toEqual([
    0,
    wanted,
    ['/here', '/moved', '/n.tgz'],
  ]);
  expect(first.stderr).toContain('[3/3] ');

  writeFileSync(join(cache, 'nets', 'b'), 'damaged');
  expect((await fetch()).stdout).toBe(`${cache}: fetched 1 file, and had 2 already`);
  expect([contents(), asked]).toEqual([wanted, ['/n.tgz']]);
});

test('passing faults are tried again, and a bad sum keeps nothing', async () => {
  const faults = {
    '/busy': (response) => response.writeHead(503).end(),
    '/cut': (response) =>
      response.writeHead(200, { 'content-length': 9 }).write('ri', () => response.destroy()),
    '/silent': (response) => response.write('ri'),
    '/down': (response) => response.writeHead(500).end(),
    '/gone': (response) => response.writeHead(404).end(),
    '/forged': (response) => response.end('wrong'),
  };
  const { cache, asked, fetch } = await mirror(
    Object.keys(faults).map((path) => [path.slice(1), 'right']),
    (url, response, times) =>
      times === 1 || url === '/down' ? faults[url](response) : response.end('right'),
  );
  const { exitCode, stderr } = await fetch('--retries', '1', '--timeout', '1.5');
  expect([exitCode, filesIn(cache)]).toEqual([2, ['busy', 'cut', 'silent']]);
  expect(Object.keys(faults).map((path) => asked.filter((url) => url === path).length)).toEqual([
    2, 2, 2, 2, 1, 1,
  ]);
  for (const cause of [
    `/forged: its SHA-256 is ${sumOf('wrong')}, and should be ${sumOf('right')}`,
    '/gone: the server answered 404',
    '/silent: the server sent nothing for 1.5 s; trying again',
    'Still missing: 3 files.',
  ])
    expect(stderr).toContain(cause);
});

test('it gives up early if nothing works', async () => {
  const { asked, fetch } = await mirror(
    Array.from({ length: 100 }, (_, at) => [`file${at}`, '']),
    (_, response) => response.destroy(),
  );
  expect((await fetch('--retries', '0')).stderr).toMatch(/Still missing: 100 files \(\d+ not tried/);
  expect(asked.length).toBeLessThan(20);
});

test.each([
  ['../outside', [], 'mirror.txt:1: "../outside" is not a path inside the data folder'],
  ['cnf/a', ['cfn'], 'unknown part of the data "cfn"'],
  ['cnf/a', ['--retries', 'x'], 'Expected a whole number'],
])('%s with %j is refused before any request', async (name, args, cause) => {
  const { asked, fetch } = await mirror([[name, '']], (_, response) => response.end());
  const { exitCode, stderr } = await fetch(...args);
  expect([exitCode, stderr, asked]).toEqual([2, expect.stringContaining(cause), []]);
});

/** The names that an experiment asks for. */
function wantedBy({ setup }, scale) {
  const names = [];
  setup(scale, (name) => void names.push(name));
  return names;
}

test('the page names the rows that need the data, and after the commands of the guide it has them', async () => {
  const names = wantedBy(
    experiments.find(({ name }) => name === 'clause-learning'),
    'quick',
  );
  const cnf = 'p cnf 1 1\n1 0\n';
  const { cwd, run, fetch } = await mirror(
    names.map((name) => [name, cnf]),
    (_, response) => response.end(cnf),
  );
  const page = (out) => readFileSync(join(cwd, out, 'index.html'), 'utf8');
  await run(['bench', 'clause-learning', '--timeout', '0.01', '--repeat', '1', '--out', 'before']);
  expect(page('before')).toContain(`downloads: ${names.join(', ')}.`);

  for (const [, command, ...args] of commandsOf('data.md')) {
    const { exitCode, stderr } = await (command === 'data'
      ? fetch(...args.slice(1))
      : run([command, ...args, '--repeat', '1', '--out', 'after']));
    expect(exitCode, stderr).toBe(0);
  }
  expect([...new Set(storedRecords(join(cwd, 'after')).map(({ instance }) => instance))]).toEqual(names);
  expect(page('after')).not.toContain('ddbench data fetch');
  expect(filesIn(join(cwd, 'data'))).toEqual(names.toSorted());
});

test('every experiment that looks for data says so when there is none, and the manifest has some of it', () => {
  const listed = readManifest().map(({ name }) => name);
  for (const experiment of experiments) {
    for (const scale of ['quick', 'paper']) {
      const names = wantedBy(experiment, scale);
      if (names.length === 0) continue;
      expect(experiment.setup(scale, () => undefined).note, experiment.name).toContain('--data');
      expect(
        listed.some((name) => name.startsWith(names[0])),
        `${experiment.name}: ${names[0]}`,
      ).toBe(true);
    }
  }
});

test.skipIf(!hasData)('the manifest lists the public files, each with its sum', () => {
  const present = filesIn(dataPath()).filter((name) => !/\.(md|csv)$/.test(name));
  expect(Object.fromEntries(readManifest().map(({ name, sha256 }) => [name, sha256]))).toEqual(
    Object.fromEntries(present.map((name) => [name, sumOf(readFileSync(dataPath(name)))])),
  );
});
