import { expect, test } from 'vitest';
import { readText, readWithNotices } from '../../../support/reading.ts';

const WORDS = ['pear', 'ice cream', 'fig'];

test.each([
  ['a.words', 'pear\t120\nice cream\t0.5\nfig\t7e-3', 'numbers'],
  ['a.words', '    120 pear\n     80 ice cream\n      7 fig', 'numbers'],
  ['a.words', 'rank,word,count\n1,pear,120\n2,"ice cream",80\n3,fig,7', 'heading'],
  ['a.dic', '3\n\tA comment.\npear/SM\nice cream/S po:noun\nfig\tst:fig', 'Hunspell'],
  ['a.words', '3\npear\nice cream\nfig', 'Hunspell'],
])('%s %j holds three words, and a notice says why', (path, text, notice) => {
  expect(readWithNotices(path, text)).toMatchObject({
    problem: { words: WORDS },
    notices: [expect.stringContaining(notice)],
  });
});

test.each(['pear\nApollo 11\nfig\nand/or', '7\n11\n13', '2\n1\n0', 'pear\nice cream'])(
  '%j is read as it is',
  (text) => {
    expect(readWithNotices('a.words', text)).toEqual({
      problem: expect.objectContaining({ words: text.split('\n') }),
      notices: [],
    });
  },
);

test('lines=whole keeps the numbers, and other columns give a notice', () => {
  expect(readText('a.words', 'route 66\nApollo 11', { lines: 'whole' }).words).toEqual([
    'route 66',
    'Apollo 11',
  ]);
  expect(readWithNotices('a.words', 'pear\tnoun\neat\tverb').notices).toEqual([
    expect.stringContaining('several columns'),
  ]);
});

test('a table of numbers is no word list', () => {
  expect(() => readText('a.txt', '1 2\n3 4\n5 6')).toThrow('neither its extension nor its content');
});
