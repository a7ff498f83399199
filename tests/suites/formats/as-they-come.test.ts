import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../suites/core/input-error.ts';
import { formatByExtension } from '../../../suites/formats/detect.ts';
import { formats } from '../../../suites/formats/index.ts';
import { decode } from '../../../suites/formats/io/decode.ts';
import { parseFormulas } from '../../../suites/formats/nets/ctl-text.ts';
import { buildProgram } from '../../../variants/problems/program/build-program.ts';
import { readAs, SAMPLES, samplesWith } from '../../support/samples.ts';

const BINARY_AIGER = 'aig 4 2 1 1 1\n9\n8\n\x01\x05i0 a\nc\n';
const STRAYS = ['', ' ', '\n', '\0', 'é', '99', '4294967296', '__proto__', ...'01-(),=;.<>/"\'\\#y'];

/** Up to four edits: some text cut, and a stray or another piece of the file put in its place. */
function damaged(text) {
  const piece = fc.tuple(fc.nat(text.length), fc.nat(30)).map(([at, length]) => text.slice(at, at + length));
  const edit = fc.tuple(
    fc.noBias(fc.nat(text.length)),
    fc.constantFrom(0, 0, 1, 1, 2, 3, 12, text.length),
    fc.oneof(fc.constantFrom(...STRAYS), piece),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((rest, [at, cut, put]) => rest.slice(0, at) + put + rest.slice(at + cut), text),
    );
}

function expectResultOrRefusal(text, read, refusal) {
  const outcomes = new Set();
  fc.assert(
    fc.property(damaged(text), (content) => {
      try {
        const result = read(content);
        if (['circuit', 'cnf', 'word-list'].includes(result.type)) buildProgram(result);
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof InputError) || !refusal.test(error.message)) throw error;
        outcomes.add('refused');
      }
    }),
    { numRuns: 500 },
  );
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

test('every format has a sample', () => {
  const sampled = Object.keys(SAMPLES).map((name) => formatByExtension(name, formats));
  expect(formats.filter((format) => !sampled.includes(format))).toEqual([]);
});

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  const spaced = (space) => text.replace(/'b c'| /g, (found) => (found === ' ' ? space : found));
  const savings = [
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['tabs', spaced('\t')],
    ['runs of spaces', spaced('   ')],
    ['blank lines and trailing space', `\n${text.replaceAll('\n', '  \n\n')}`],
    ['no final newline', text.trimEnd()],
    ['the end mark of DOS', `${text}\x1a`],
    ['decomposed accents', text.normalize('NFD')],
    ['keywords in upper case', samplesWith((keyword) => keyword.toUpperCase())[name]],
    ['keywords in lower case', samplesWith((keyword) => keyword.toLowerCase())[name]],
    ...['utf-16le', 'utf-16be', 'utf-32le'].map((encoding) => [
      `${encoding} with a mark`,
      iconv.encode(text, encoding, { addBOM: true }),
    ]),
    ...['utf-16le', 'utf-16be', 'windows-1252'].map((encoding) => [encoding, iconv.encode(text, encoding)]),
    ['gzip around UTF-16', gzipSync(iconv.encode(text, 'utf-16le', { addBOM: true }))],
  ];

  test('reads the same however it was saved, by its extension or without one', () => {
    const clean = readAs(name, text);
    for (const [how, saved] of savings)
      for (const path of [name.toUpperCase(), `${name}.GZ`, 'nameless'])
        expect(readAs(name, saved, path), `${how} as ${path}`).toEqual(clean);
  });

  test('damaged at random, it is read or refused in one line', () => {
    expectResultOrRefusal(text, (content) => readAs(name, content), /^\w+\.\w+(:\d+)?: .+$/);
  });
});

test('binary AIGER, damaged at random, is read or refused in one line', () => {
  expectResultOrRefusal(BINARY_AIGER, (content) => readAs('a.aig', content), /^a\.aig(:\d+)?: .+$/);
});

test('binary AIGER reads as its ASCII form, compressed or with names in windows-1252', () => {
  const clean = readAs('a.aag', SAMPLES['a.aag'].replace('8 2 7', '8 7 2').replace('i0 a', 'i0 é'));
  const named = BINARY_AIGER.replace('i0 a', 'i0 é');
  for (const saved of [named, gzipSync(named), Buffer.from(named, 'latin1')])
    expect(readAs('a.aig', saved, 'nameless')).toEqual(clean);
});

describe('a CTL formula as text', () => {
  const text = 'AG (p + 2*q <= 3 -> E (fireable(t) U deadlock)) | !true';
  const read = (formula) => parseFormulas(formula, readAs('a.pnml', SAMPLES['a.pnml']), 'formula');

  test('has keywords in any case', () => {
    expect(read('ag (p + 2*q <= 3 -> e (FIREABLE(t) u Deadlock)) | !TRUE')).toEqual(read(text));
  });

  test('damaged at random, is read or refused in one line', () => {
    expectResultOrRefusal(text, read, /^formula .+$/);
  });
});

test('line ends are the same wherever they fall in a long text', () => {
  for (const end of ['\r\n', '\r\r\n', '\r'])
    for (let before = 2 ** 16 - 3; before <= 2 ** 16; before++)
      expect(decode(Buffer.from(`${'x'.repeat(before)}${end}y`)).slice(before)).toBe('\ny');
});

const repeated = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

test.each(
  [
    ['a.cnf', 'p cnf 3 900000000\n1 0', 'a.cnf:1: has more than 20000000 clauses'],
    [
      'a.cnf',
      'p cnf 2000000 19000000\n1 0',
      'a.cnf:1: the header announces 19000000 clauses, but there are 1',
    ],
    ['a.cnf', `p cnf 1 1\n${'1 '.repeat(2 ** 23 + 1)}`, 'a.cnf:2: a line has at most 16777216 characters'],
    ['a.aig', 'aig 2000100 2000000 0 1 100\n2\n', 'a.aig:1: the header announces more'],
    ['a.aig', 'aig 9 2 0 1 1\n6\n\x02\x02', "a.aig:1: the header's M must be I + L + A"],
    ['a.pla', '.i 2000000\n.o 2000000\n.p 900000000\n', 'a.pla:3: .p announces 900000000 cubes'],
    ['a.vtree', 'vtree 900000000\nL 0 1', 'a.vtree:1: 900000000 nodes are declared, and 1 follow'],
    ['a.pnml', `<pnml>${'<page>'.repeat(501)}`, 'a.pnml:1: is nested more than 500 deep'],
    ['a.xml', '<negation>'.repeat(501), 'a.xml:1: is nested more than 500 deep'],
    ['a.pl', `%${'€'.repeat(5e6)}\n${'é€'.repeat(9)}`, 'a.pl:2: expected ":-" or ".", not "€"'],
    ['a.formula', 'ж'.repeat(5e6), 'a.formula:1: expected &, |, -> or the end of the formula'],
    ['a.words', 'ж'.repeat(5e6), 'a.words:1: has more than 10000 characters in a word'],
    ['a.formula', '('.repeat(100_000), 'a.formula:1: a formula has at most 2000 symbols'],
    ['a.pl', '/* '.repeat(100_000), 'a.pl:1: expected an atom, not "/*": this comment is never closed'],
    ['a.spec', `let a = ${'('.repeat(201)}`, 'a.spec:1: the expression is nested more than 200 deep'],
    [
      'a.spec',
      `let a0 = 1 << 1000000\n${repeated(40, (at) => `let a${at + 1} = a${at} * a${at}`)}`,
      'a.spec:3: a constant has at most 2097152 bits',
    ],
    [
      'a.qcir',
      `output(g2000)\ng0 = and()\n${repeated(2000, (at) => `g${at + 1} = exists(x${at}; g${at})`)}`,
      'a.qcir: has more than 1000000 gates and variables once its quantifiers are pulled out',
    ],
    [
      'a.cnf',
      gzipSync(SAMPLES['a.cnf']).subarray(0, 30),
      'a.cnf: cannot be decompressed as gzip: it is truncated',
    ],
    ['a.cnf', gzipSync(gzipSync('')), 'a.cnf: is compressed twice'],
    ['a.cnf', 'PK\x03\x04', 'a.cnf: is zip-compressed; decompress it first'],
    ['a.cnf', gzipSync(`${'\0'.repeat(257)}ustar\x0000`), 'a.cnf: is a tar archive'],
  ].map(([name, content, message]) => ({ name, content, message })),
)('is refused: $message', ({ name, content, message }) => {
  expect(() => readAs(name, content)).toThrow(message);
});
