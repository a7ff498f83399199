/** The package, as someone who never cloned it gets it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ROOT, scratch } from '../support/command.ts';
import { blocksOf } from '../support/manual.ts';

const PATIENCE = 400_000;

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
    const [{ filename }] = JSON.parse((await execa('npm', pack, { cwd: ROOT })).stdout);
    const cwd = await installed(join(folder, filename));
    const examples = blocksOf('library.md', 'js');
    for (const example of examples) {
      writeFileSync(join(cwd, 'example.js'), example);
      const said = Array.from(example.matchAll(/console\.log.*; \/\/ (.*)/g), ([, line]) => line);
      expect((await execa(process.execPath, ['example.js'], { cwd })).stdout.split('\n')).toEqual(said);
    }
    writeFileSync(join(cwd, 'typed.ts'), `${examples[0]}// @ts-expect-error\nmajority.and(1);\n`);
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', 'typed.ts'];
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
