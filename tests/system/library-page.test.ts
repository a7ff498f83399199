/** `ddbench/diagrams` as a bundle, and the manual's page that uses it. */
import { join } from 'node:path';
import { execaSync } from 'execa';
import { chromium } from 'playwright-core';
import { build } from 'rolldown';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/command.ts';
import { blocksOf } from '../support/manual.ts';

const CHROMIUM = execaSync('which', ['chromium'], { reject: false }).stdout || undefined;

async function bundle() {
  const input = join(ROOT, 'dist', 'library', 'diagrams.js');
  const { output } = await build({ input, platform: 'browser', write: false, output: { minify: true } });
  return output[0];
}

test('the bundle is under 100 kB, and takes nothing from Node or a package', async () => {
  const { code, imports, moduleIds } = await bundle();
  expect([imports, moduleIds.filter((id) => id.includes('node_modules'))]).toEqual([[], []]);
  expect(code).not.toMatch(/\b(Buffer|process|require)\b/);
  expect(Buffer.byteLength(code)).toBeLessThan(100_000);
});

test('each program of the manual has fewer than 40 lines', () => {
  const programs = [...blocksOf('library.md', 'js'), ...blocksOf('library.md', 'html')];
  expect(Math.max(...programs.map((program) => program.split('\n').length))).toBeLessThanOrEqual(40);
});

test.skipIf(CHROMIUM === undefined)('the page draws a diagram before and after sifting', async () => {
  const files = {
    '/': { contentType: 'text/html', body: blocksOf('library.md', 'html')[0] },
    '/diagrams.js': { contentType: 'text/javascript', body: (await bundle()).code },
  };
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  // Every request is answered here, so none reaches a socket.
  await page.route('**', (route) =>
    route.fulfill(files[new URL(route.request().url()).pathname] ?? { status: 404 }),
  );
  await page.goto('http://localhost/');
  expect(faults).toEqual([]);
  const pictures = await page.locator('svg').all();
  // Equality of n bits has 3 × 2^n - 3 nodes with the words apart, and 3n with them interleaved.
  expect(await Promise.all(pictures.map((one) => one.locator('circle').count()))).toEqual([21 + 2, 9 + 2]);
  expect(await page.locator('path').count()).toBe(2 * (21 + 9));
});
