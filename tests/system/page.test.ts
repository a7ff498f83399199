/** The report as its readers meet it: the page in Chromium, and the tables in LaTeX. */
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { execa, execaSync } from 'execa';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readRecords } from '../../harness/results/read-results.ts';
import { reportFiles } from '../../reports/page/report.ts';
import { isTableView } from '../../reports/tables/build-table.ts';
import { experiments } from '../../suites/experiments/index.ts';
import { ddbench, ROOT, scratch } from '../support/command.ts';
import { runWith } from '../support/records.ts';

const pathOf = (program) => execaSync('which', [program], { reject: false }).stdout || undefined;
const CHROMIUM = pathOf('chromium');

describe.skipIf(CHROMIUM === undefined)('the page in Chromium', () => {
  let folder, browser;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'ddbench-'));
    cpSync(join(ROOT, 'tests', 'release', 'format-1'), folder, { recursive: true });
    await ddbench(['report', folder], { reject: true });
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  /** Each test also fails on an error of the script, or on a request for anything but the page. */
  async function open(anchor = '', settings = {}) {
    const page = await browser.newPage({ offline: true, ...settings });
    const address = pathToFileURL(join(folder, 'index.html')).href;
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('request', (request) => request.url().split('#')[0] === address || faults.push(request.url()));
    onTestFinished(() => expect(faults).toEqual([]));
    await page.goto(address + anchor);
    return page;
  }
  const styleOf = (page, property) => page.evaluate(`getComputedStyle(document.body).${property}`);

  test('a heading sorts its table by value, and again the other way', async () => {
    const table = (await open('#table-queens-nodes')).locator('#table-queens-nodes table');
    const column = async () =>
      (await table.locator('tbody td:nth-child(2)').allTextContents()).map((text) =>
        Number(text.replaceAll(',', '')),
      );
    const ascending = (await column()).sort((a, b) => a - b);
    expect(ascending).not.toEqual(ascending.toSorted());
    await table.locator('thead button').nth(1).click();
    expect(await column()).toEqual(ascending);
    await table.locator('thead button').nth(1).click();
    expect(await column()).toEqual(ascending.toReversed());
  });

  test('a paper opens, its rows can be filtered, and a link leads to the table', async () => {
    const page = await open();
    await page.locator('#scoreboard').getByRole('link', { name: 'RexBDDs' }).click();
    const paper = page.locator('.view:visible details', { hasText: 'The published figures one by one' });
    await paper.locator('summary').click();
    const rows = paper.locator('tbody tr:visible');
    const all = await rows.allTextContents();
    await paper.getByPlaceholder('Filter rows').fill('CESRBDD');
    const wanted = all.filter((text) => /cesrbdd/i.test(text));
    expect(wanted.length).toBeLessThan(all.length);
    expect(await rows.allTextContents()).toEqual(wanted);
    await rows.first().getByRole('link').click();
    expect(await page.locator(':target').getAttribute('id')).toMatch(/^table-rexbdd-census/);
    await page.locator(':target').waitFor();
  });

  test('it shows one view at a time, the one of its address, and the way back works', async () => {
    const page = await open();
    const shown = () => page.locator('.view:visible').evaluateAll((all) => all.map(({ id }) => id));
    expect(await shown()).toEqual(['report:overview']);
    await page.locator('.heat-map:visible').getByRole('link', { name: 'queens' }).click();
    await expect.poll(shown).toEqual(['family:queens']);
    await page.reload();
    expect(await shown()).toEqual(['family:queens']);
    await page.goBack();
    await expect.poll(shown).toEqual(['report:overview']);
  });

  test('the heat map switches its metric, and an anchor that leads nowhere shows the overview', async () => {
    const page = await open('#%nowhere');
    const title = () => page.locator('.heat-map:visible h3').allTextContents();
    expect(await title()).toEqual([expect.stringContaining('final nodes')]);
    await page.locator('.tabs:visible nav a').last().click();
    await expect.poll(title).toEqual([expect.not.stringContaining('final nodes')]);
  });

  test('without scripts it shows every view', async () => {
    const page = await open('', { javaScriptEnabled: false });
    expect(await page.locator('.view:visible').count()).toBe(await page.locator('.view').count());
  });

  test('a point of a plot has a tooltip with its variant', async () => {
    const page = await open('#queens');
    await page.locator('#queens .role-mark [aria-roledescription=point]').last().hover({ force: true });
    expect(await page.getByRole('tooltip').textContent()).toMatch(/bdd|buddy/);
  });

  test('every link leads to a file of the report or a place on the page', async () => {
    const page = await open();
    const links = await page.locator('a').evaluateAll((all) => all.map(({ href }) => href));
    const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => `#${id}`));
    expect(links.length).toBeGreaterThan(50);
    const leads = (url) => (url.hash === '' ? existsSync(fileURLToPath(url)) : ids.includes(url.hash));
    expect(links.filter((link) => !leads(new URL(link)))).toEqual([]);
  });

  test('on a phone no view is wider than the screen', async () => {
    const page = await open('', { viewport: { width: 360, height: 700 } });
    await page.locator('details').evaluateAll((all) => all.forEach((details) => (details.open = true)));
    await page.locator('[hidden]').evaluateAll((all) => all.forEach((part) => (part.hidden = false)));
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });

  test('it is dark in dark mode, but not in print, where the controls are gone', async () => {
    const page = await open('', { colorScheme: 'dark' });
    const brightness = async () => Number(/\d+/.exec(await styleOf(page, 'backgroundColor'))[0]);
    expect(await brightness()).toBeLessThan(50);
    expect(await page.locator('.files:visible').count()).toBeGreaterThan(0);
    await page.emulateMedia({ media: 'print' });
    expect(await brightness()).toBe(255);
    expect(await page.locator('.files:visible, input:visible').count()).toBe(0);
  });
});

test.skipIf(pathOf('pdflatex') === undefined).each(['booktabs', 'booktabs,graphicx'])(
  'the macros, and the tables of every experiment, compile in LaTeX with %s',
  async (packages) => {
    const run = runWith([]);
    const sections = experiments.map((experiment) => ({
      ...experiment,
      limits: run.limits,
      views: experiment.views.filter(isTableView),
    }));
    const baseline = join(ROOT, 'suites', 'baseline');
    const records = readdirSync(baseline).flatMap((file) => readRecords(join(baseline, file)));
    const files = await reportFiles({ run: { ...run, scale: 'smoke', sections }, records });
    const tables = [...files]
      .filter(([name]) => name.endsWith('.tex'))
      .map(([, text]) => `${text}\\clearpage\n`);
    expect(tables.length).toBeGreaterThan(experiments.length);
    const cwd = scratch();
    const preamble = `\\documentclass{article}\n\\usepackage{${packages}}\n`;
    writeFileSync(join(cwd, 'all.tex'), `${preamble}\\begin{document}\n${tables.join('')}\\end{document}\n`);
    const { exitCode, stdout } = await execa('pdflatex', ['-interaction=nonstopmode', 'all.tex'], {
      cwd,
      reject: false,
    });
    expect(stdout.match(/^!.*/gm)).toBeNull();
    expect(exitCode).toBe(0);
    if (packages.includes('graphicx')) expect(stdout).not.toContain('Float too large');
  },
);
