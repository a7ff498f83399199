import { expect, test } from 'vitest';
import { detectFormat } from '../../../../suites/formats/detect.ts';
import { formats } from '../../../../suites/formats/index.ts';
import { Source } from '../../../../suites/formats/io/source.ts';
import { prolog } from '../../../../suites/formats/logic/prolog.ts';

const sourceOf = (text, path = 'x.pl') => new Source(path, Buffer.from(text));

test('comments, declarations, quotes and line breaks change nothing', () => {
  const text = `% rules\r\n:- dynamic b/0, c/0.\r\nq :- /* both\r\n of them */ 'a',\r\n  b, true. a.\r\n'é %.' :- q.\r\n?- q, 'é %.'.`;
  expect(prolog.read(sourceOf(text), {})).toEqual({
    type: 'horn-program',
    atoms: 4,
    rules: [
      { head: 1, body: [2, 3] },
      { head: 2, body: [] },
      { head: 4, body: [1] },
    ],
    query: [1, 4],
  });
});

test.each([
  ['a.\nb :- a\nc.\n?- b.', 'x.pl:3: expected "," or ".", not "c"'],
  ['a.\n?- a', 'x.pl:2: expected "," or ".", not the end of the file'],
  ['/* one\ntwo */ p(a).', 'x.pl:2: expected ":-" or ".", not "(": only atoms without arguments are read'],
  ['a :- X.', 'x.pl:1: expected an atom, not "X": that is a variable, and only atoms are read'],
  ['a :- \\+ b.', 'a Horn clause has no negation'],
  ['a :- b ; c.', 'write a rule for each alternative'],
  ['a.\n/* open\n?- a.', 'x.pl:2: expected an atom, not "/*": this comment is never closed'],
  ["'a.\n?- a.", 'this quote is never closed'],
  ['a.\n:- a.', 'x.pl:2: this directive is not read; a query begins with "?-"'],
  [':- dynamic a/0\n?- a.', 'x.pl:2: expected ".", not "?-"'],
  ['?- a.\n?- b.', 'x.pl:2: a second query'],
  ['false :- a.', '"false" is built in'],
  ['a.', 'x.pl: has no query'],
  ['', 'x.pl: has no query'],
])('%j is refused with its line and cause', (text, message) => {
  expect(() => prolog.read(sourceOf(text), {})).toThrow(message);
});

test('a program without the extension is told by its query', () => {
  expect(detectFormat(sourceOf('a.\nq :- a.\n?- q.\n', 'rules'), formats).name).toBe('prolog');
  expect(detectFormat(sourceOf('a.\n?-a.\n', 'rules'), formats).name).toBe('prolog');
});
