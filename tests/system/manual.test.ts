/** Every command of the manual runs. The pages in `ELSEWHERE` need more than files, and have tests of their own. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execaNode } from 'execa';
import { expect, test } from 'vitest';
import { ddbench, ROOT, scratch } from '../support/command.ts';
import { commandsOf, saveExamples } from '../support/manual.ts';

const ELSEWHERE = ['cluster.md', 'extending.md', 'regressions.md', 'data.md', 'formats.md'];
const PAGES = ['../README.md', ...readdirSync(join(ROOT, 'docs'), { recursive: true })].filter((name) =>
  name.endsWith('.md'),
);
const QDIMACS = 'p cnf 2 2\na 1 0\ne 2 0\n1 2 0\n-1 -2 0\n';
const HALF_ADDER = 'INPUT(a0)\nINPUT(b0)\nOUTPUT(s0)\nOUTPUT(s1)\ns0 = XOR(a0, b0)\ns1 = AND(a0, b0)\n';

/** The files that the manual supposes its reader to have. */
const FILES = {
  'adder.bench': HALF_ADDER,
  'circuit.bench': HALF_ADDER,
  'adder.spec': 'input unsigned a = a0\ninput unsigned b = b0\noutput unsigned s = s1 s0\ns = a + b\n',
  'circuit.blif': '.model m\n.inputs a b\n.outputs y\n.names a b y\n11 1\n.end\n',
  'formula.cnf': 'p cnf 3 2\n1 -2 0\n2 3 0\n',
  'game.qdimacs': QDIMACS,
  'spec.qdimacs': QDIMACS,
  'rule.formula': '(a & b) | (a & c)\n',
  'program.pl': 'q :- a.\na.\n?- q.\n',
  'model.pnml': `<pnml><net id="n" type="http://www.pnml.org/version-2009/grammar/ptnet"><page id="g">
<place id="p"><initialMarking><text>1</text></initialMarking></place><transition id="t"/>
<arc id="a" source="p" target="t"/></page></net></pnml>`,
};

const SHORTENED = { run: ['--repeat', '1', '--jobs', '2'], bench: ['--scale', 'smoke', '--repeat', '1'] };

test.each(
  PAGES.filter(
    (page) => !ELSEWHERE.includes(page) && !page.startsWith('kinds') && commandsOf(page).length > 0,
  ),
)('the commands of %s run', async (page) => {
  const cwd = scratch();
  mkdirSync(join(cwd, 'DIR'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  saveExamples(page, cwd);
  for (const [, ...args] of commandsOf(page)) {
    const { exitCode, stderr } = await ddbench([...args, ...(SHORTENED[args[0]] ?? [])], { cwd });
    expect(exitCode, `${args.join(' ')}\n${stderr}`).toBe(0);
  }
});

test('the generated pages are up to date, and their commands draw their pictures', async () => {
  const { stdout, exitCode } = await execaNode(join(ROOT, 'dist', 'scripts', 'docs.js'), ['check'], {
    reject: false,
  });
  expect({ stdout, exitCode }).toEqual({ stdout: '', exitCode: 0 });
});

test('every link of the manual leads to a file, and to a heading in it', () => {
  const anchorsOf = (path) =>
    Array.from(readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) => {
    const path = join(ROOT, 'docs', page);
    return Array.from(readFileSync(path, 'utf8').matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file === '' ? path : join(dirname(path), file);
        return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`);
  });
  expect(broken).toEqual([]);
});
