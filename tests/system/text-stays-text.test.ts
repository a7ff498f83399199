/** Files and signals with names that mean something in HTML, SVG, DOT, CSV, Markdown, LaTeX or a shell. */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { instance as graphviz } from '@viz-js/viz';
import { parse as parseCsv } from 'csv-parse/sync';
import { execa, execaSync } from 'execa';
import { parsers } from 'prettier/plugins/markdown';
import { SaxesParser } from 'saxes';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ddbench, jsonLines, MAIN } from '../support/command.ts';
import { hasSlurm, startSlurm } from '../support/slurm.ts';

const NAMES = [
  '<img src=x onerror=alert(1)>',
  '=1+1',
  'a|b_c%',
  '$(touch x)',
  '!`touch x`\'s "b"',
  '\\N &amp; {[*#~^]}',
  'constructor',
];
const BAD = '<img onerror=bad>.cnf';
const RUN = ['run', ...NAMES, '--with', 'fbdd', '--repeat', '1', '--memory', '1G'];
const hasLatex = !execaSync('kpsewhich', ['booktabs.sty'], { reject: false }).failed;

const root = mkdtempSync(join(tmpdir(), 'ddbench-'));
const cwd = join(root, NAMES.join(' ').replace('\\', ''));
const read = (...path) => readFileSync(join(cwd, ...path), 'utf8');
const filesOf = (folder, extension) =>
  readdirSync(join(cwd, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => read(folder, name));

beforeAll(async () => {
  mkdirSync(cwd);
  // Each file is a conjunction of inputs with those names, as an output of its own name.
  const literals = NAMES.map((_, at) => 2 * at + 2);
  const gates = literals
    .slice(1)
    .map((input, at) => [2 * (NAMES.length + at + 1), at === 0 ? 2 : 2 * (NAMES.length + at), input]);
  const header = `aag ${2 * NAMES.length - 1} ${NAMES.length} 0 1 ${gates.length}`;
  const lines = [
    header,
    ...literals,
    gates.at(-1)[0],
    ...gates.map((gate) => gate.join(' ')),
    ...NAMES.map((name, at) => `i${at} ${name}`),
  ];
  for (const name of NAMES) writeFileSync(join(cwd, name), [...lines, `o0 ${name}`].join('\n'));
  writeFileSync(join(cwd, BAD), NAMES[0]);
  const { exitCode, stderr } = await ddbench([...RUN, BAD, '--out', 'out'], { cwd });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('The report is')]);
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** The texts of an SVG, which must be well-formed and hold no foreign element. */
function textsOf(svg) {
  const texts = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => expect(name).not.toBe('img'));
  parser.on('text', (text) => texts.push(text.trim()));
  parser.write(svg).close();
  return texts;
}

/** The cells of the tables in Markdown that are nothing but text. */
async function cellsOf(markdown) {
  const cells = (node) =>
    node.type !== 'tableCell'
      ? (node.children ?? []).flatMap(cells)
      : node.children.every(({ type }) => type === 'text')
        ? node.children.map(({ value }) => value).join('')
        : [];
  return cells(await parsers.markdown.parse(markdown, {}));
}

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };
const unescaped = (html) =>
  html.replace(/&#?(\w+);/g, (_, code) => ENTITIES[code] ?? String.fromCharCode(code));

function expectPlainPage(page) {
  expect(page.replace(/"[^"<>]*"/g, '')).not.toContain('<img');
  const texts = page.split(/<[^>]*>/).map(unescaped);
  expect(NAMES.filter((name) => !texts.some((text) => text.includes(name)))).toEqual([]);
}

test('in HTML, where the command is also one that a shell reads back', async () => {
  const page = read('out', 'index.html');
  expectPlainPage(page);
  const command = unescaped(/<dt>Command<\/dt><dd>(.*?)<\/dd>/.exec(page)[1]);
  const { stdout } = await execa('sh', ['-c', `printf '%s\\n' ${command}`], { cwd });
  expect(stdout.split('\n')).toEqual(['ddbench', ...RUN, BAD, '--out', 'out']);
});

test('in plots', () => {
  const plots = filesOf('out', '.svg');
  expect(plots.length).toBeGreaterThan(0);
  for (const plot of plots) expect(textsOf(plot)).toEqual(expect.arrayContaining(NAMES));
});

test('in CSV, where an apostrophe keeps a spreadsheet from computing', () => {
  const guarded = NAMES.map((name) => (name === '=1+1' ? "'=1+1" : name));
  for (const csv of [read('out', 'records.csv'), read('out', 'tables', 'run-time.csv')])
    expect(parseCsv(csv).flat()).toEqual(expect.arrayContaining(guarded));
});

test('in Markdown', async () => {
  expect(await cellsOf(read('out', 'tables', 'run-time.md'))).toEqual(expect.arrayContaining(NAMES));
});

test('in a comparison and a history', async () => {
  mkdirSync(join(cwd, NAMES[0] + 2));
  const grown = jsonLines(read('out', 'records.jsonl')).map((record) => ({
    ...record,
    metrics: { ...record.metrics, finalNodes: 99 },
  }));
  writeFileSync(
    join(cwd, NAMES[0] + 2, 'records.jsonl'),
    grown.map((record) => `${JSON.stringify(record)}\n`).join(''),
  );
  writeFileSync(join(cwd, NAMES[0] + 2, 'run.json'), read('out', 'run.json'));
  const cells = await cellsOf((await ddbench(['compare', 'out', NAMES[0] + 2], { cwd })).stdout);
  expect(NAMES.filter((name) => !cells.some((cell) => cell.includes(name)))).toEqual([]);
  expect((await ddbench(['history', 'out', NAMES[0] + 2, '--out', 'history'], { cwd })).stderr).toBe('');
  expectPlainPage(read('history', 'index.html'));
  const texts = filesOf('history', '.svg').flatMap(textsOf);
  expect(NAMES.filter((name) => !texts.some((text) => text.includes(name)))).toEqual([]);
});

test.skipIf(!hasLatex)('in LaTeX', async () => {
  // With T1 and no ligature, a character of ASCII is set as the glyph of its own code; the log lists them.
  const document = String.raw`\documentclass{article}\usepackage[T1]{fontenc}\usepackage{booktabs}
\showoutput\begin{document}\input{out/tables/run-time.tex}\end{document}`;
  writeFileSync(join(cwd, 'paper.tex'), document);
  await execa('pdflatex', ['-halt-on-error', '-no-shell-escape', '-draftmode', 'paper.tex'], { cwd });
  const glyphs = Array.from(read('paper.log').matchAll(/^\.+\\T\w+\/\S+ (.+)$/gm), ([, glyph]) => glyph).join(
    '',
  );
  for (const name of NAMES) expect(glyphs).toContain(name.replaceAll(' ', ''));
});

test.each(['fbdd', 'sdd'])('in the DOT and the SVG of a diagram: %s', async (variant) => {
  for (const out of ['a.dot', 'a.svg'])
    expect((await ddbench(['draw', NAMES[0], '--with', variant, '--out', out], { cwd })).stderr).toBe('');
  for (const svg of [read('a.svg'), (await graphviz()).renderString(read('a.dot'), { format: 'svg' })]) {
    const texts = textsOf(svg);
    expect(texts).toContain(`${NAMES[0]} as ${variant}`);
    expect(texts).toEqual(expect.arrayContaining(NAMES));
  }
});

test.skipIf(!hasSlurm)('in the jobs of Slurm', async () => {
  const slurm = await startSlurm();
  try {
    const args = [...RUN, '--executor', 'slurm', '--json'];
    const { stdout, stderr } = await slurm.start([process.execPath, MAIN, ...args], { cwd });
    expect(
      jsonLines(stdout)
        .map(({ instance, answer }) => [instance, answer?.counts])
        .sort(),
      stderr,
    ).toEqual(NAMES.map((name) => [name, ['1']]).sort());
  } finally {
    await slurm.stop();
  }
  expect(readdirSync(root, { recursive: true }).filter((name) => /(^|\/)x$/.test(name))).toEqual([]);
});
