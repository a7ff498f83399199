/**
 * Times the readers on large files, at a quarter of the size and at full size, each in a fresh process. A
 * linear reader has a ratio of 4.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ownPeakRss } from '../harness/running/child/memory.ts';
import { detectFormat } from '../suites/formats/detect.ts';
import { formats } from '../suites/formats/index.ts';
import { Source } from '../suites/formats/io/source.ts';
import { createRandom } from '../variants/problems/random.ts';

const MILLION = 1_000_000;

const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');

function cnf(clauses: number): string {
  const { below } = createRandom(1);
  const literal = () => (1 + below(MILLION)) * (1 - 2 * below(2));
  return `p cnf ${MILLION} ${clauses}\n${lines(clauses, () => `${literal()} ${literal()} ${literal()} 0`)}`;
}

const FILES: Record<string, readonly [parts: number, text: (parts: number) => string]> = {
  'random.cnf': [4_140_000, cnf],
  'chain.bench': [
    MILLION,
    (n) => `INPUT(a)\nINPUT(g0)\nOUTPUT(g${n})\n${lines(n, (at) => `g${at + 1} = NAND(g${at}, a)`)}`,
  ],
  'chain.blif': [
    MILLION,
    (n) => `.inputs a g0\n.outputs g${n}\n${lines(n, (at) => `.names g${at} a g${at + 1}\n11 0`)}`,
  ],
  'chain.v': [
    MILLION,
    (n) =>
      `module m(input a, g0, output g${n});\n${lines(n, (at) => `nand (g${at + 1}, g${at}, a);`)}endmodule\n`,
  ],
  'chain.aag': [
    MILLION,
    (n) =>
      `aag ${n + 2} 2 0 1 ${n}\n2\n4\n${2 * n + 4}\n${lines(n, (at) => `${2 * at + 6} ${2 * at + 5} 2`)}`,
  ],
  'chain.qcir': [
    MILLION,
    (n) => `exists(a, g0)\noutput(g${n})\n${lines(n, (at) => `g${at + 1} = and(-g${at}, a)`)}`,
  ],
  'chain.pl': [MILLION, (n) => `?- g${n}.\n${lines(n, (at) => `g${at + 1} :- g${at}, a.`)}`],
  'ring.net': [MILLION / 4, (n) => lines(n, (at) => `tr t${at} p${at} -> p${(at + 1) % n}`)],
  'star.pnml': [
    MILLION / 4,
    (n) =>
      `<pnml><net><transition id="t"/>\n${lines(n, (at) => `<place id="p${at}" capacity="1"/><arc source="p${at}" target="t"/>`)}</net></pnml>`,
  ],
};

function readHere(path: string): void {
  const [before, started] = [ownPeakRss(), process.cpuUsage()];
  const source = Source.read(path);
  detectFormat(source, formats).read(source, {});
  const { user, system } = process.cpuUsage(started);
  const seconds = (user + system) / MILLION;
  console.log(JSON.stringify([seconds, (ownPeakRss() - before) / MILLION]));
}

function readAll(): void {
  const folder = mkdtempSync(join(tmpdir(), 'ddbench-'));
  try {
    for (const [name, [parts, text]] of Object.entries(FILES)) {
      const path = join(folder, name);
      const [quarter, whole] = [parts / 4, parts].map((count) => {
        writeFileSync(path, text(count));
        return JSON.parse(execFileSync(process.execPath, [process.argv[1], path]).toString()) as number[];
      });
      const figure = (at: number, unit: string) =>
        `${whole[at].toFixed(at === 0 ? 1 : 0)} ${unit} (${(whole[at] / quarter[at]).toFixed(1)}×)`;
      console.log(
        `${name}, ${Math.round(statSync(path).size / MILLION)} MB: ${figure(0, 's of CPU')}, ${figure(1, 'MB')}`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv.length > 2) readHere(process.argv[2]);
else readAll();
