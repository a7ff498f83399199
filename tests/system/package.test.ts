/** The package, as someone who never cloned it gets it. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ROOT, scratch } from '../support/command.ts';
import { blocksOf } from '../support/manual.ts';

const PATIENCE = 400_000;

/** Follows the first example of the library. A kind that is only known to be a string must still compile. */
const TYPED = `
import { compile, type Diagram } from 'ddbench';
import { createIntegerForest, createSententialForest, createSetForest } from 'ddbench/diagrams';
declare const kind: string;
using f: Diagram = createBooleanForest(kind, 2).variable(1);
const weights = { a: [0.75, 0.25] };
const picked: boolean[] | undefined = f.pick();
majority.weightedCount(weights);
for (const known of ['csqbdd', 'tagged-zf'] as const) compile({ text: '', kind: known });
const count: bigint = createSetForest(['x']).family([['x']]).count();
// @ts-expect-error
majority.and(1);
// @ts-expect-error
createBooleanForest('cfbd', 2);
// @ts-expect-error
createIntegerForest('evbd', 2);
// @ts-expect-error
createSententialForest('ssd', 1);
// @ts-expect-error
compile({ text: '', kind: 'sdd' });

import { ALL_HIGH, checkKind, type Config, type Kind } from 'ddbench';
const own: Kind = {
  name: 'own', summary: '', flagBits: 0,
  createRule: ({ unique, low }) => ({
    skipping: 'varies', terminals: [0, 1], node: unique, cofactor: low,
    cross: (edge, _level, _floor, pattern) => (pattern === ALL_HIGH ? edge : 0),
  }),
};
const counterexample: string | undefined = checkKind(own);
const config: Config = {
  kinds: [own],
  variants: {
    sat: [{ name: 'a', summary: '', prepare: (cnf) => () => ({ answer: { satisfiable: cnf.clauses.length === 0 } }) }],
    compile: [{ name: 'b', summary: '', command: ['driver'], format: 'program' }],
  },
  experiments: [{ name: 'c', title: '', caption: '', setup: () => ({ grids: [{ instances: ['queens:4'] }] }),
    views: [{ kind: 'table', name: 'nodes', title: '', metrics: ['finalNodes'] }] }],
};
// @ts-expect-error
const wrong: Config = { variants: { sat: [{ name: 'a', summary: '', command: 'a shell line' }] } };
`;

async function installed(source) {
  const cwd = join(scratch(), 'project');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  await execa('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], { cwd });
  const { stdout } = await execa('npx', ['--no', 'ddbench', 'bench', 'queens', '--scale', 'smoke'], { cwd });
  expect(stdout).toMatch(/(\d+) cells: \1 verified/);
  return cwd;
}

test(
  'from a tarball, the command runs, and the examples of the library print what they say and have types',
  async () => {
    const folder = scratch();
    const pack = ['pack', '--json', '--ignore-scripts', '--pack-destination', folder];
    const [{ filename, files }] = JSON.parse((await execa('npm', pack, { cwd: ROOT })).stdout);
    const packed = files.map(({ path }) => path);
    expect(packed.filter((path) => path.includes('reports/reference'))).toEqual([]);
    const linked = packed
      .filter((path) => path.endsWith('.md'))
      .flatMap((page) =>
        Array.from(
          readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:)([^)#\s]+)/g),
          ([, file]) => join(dirname(page), file),
        ),
      );
    expect(packed).toEqual(expect.arrayContaining([...new Set(linked)]));
    const cwd = await installed(join(folder, filename));
    const examples = blocksOf('library.md', 'js');
    for (const example of examples) {
      writeFileSync(join(cwd, 'example.js'), example);
      const said = Array.from(example.matchAll(/console\.log.*; \/\/ (.*)/g), ([, line]) => line);
      expect((await execa(process.execPath, ['example.js'], { cwd })).stdout.split('\n')).toEqual(said);
    }
    writeFileSync(join(cwd, 'typed.ts'), examples[0] + TYPED);
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2023,dom', 'typed.ts'];
    await execa(join(ROOT, 'node_modules', '.bin', 'tsc'), flags, { cwd });
  },
  PATIENCE,
);

test(
  'from a git address, the command runs',
  async () => {
    await installed(`git+${pathToFileURL(ROOT).href}`);
  },
  PATIENCE,
);
