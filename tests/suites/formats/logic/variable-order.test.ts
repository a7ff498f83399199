import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../../../suites/formats/io/source.ts';
import { labelVariables, orderToLines, readOrder } from '../../../../suites/formats/logic/variable-order.ts';

const read = (text, labels, aliases) =>
  readOrder(new Source('my.order', Buffer.from(text)), labels, 'variable', aliases);

test('any levels read back as they were written, whatever the names', () => {
  const name = fc.option(fc.string({ unit: fc.constantFrom(...'ab12 #\né'), maxLength: 3 }), {
    nil: undefined,
  });
  const ordered = fc
    .array(name, { minLength: 1, maxLength: 8 })
    .chain((names) =>
      fc.tuple(
        fc.constant(names),
        fc.shuffledSubarray([...names.keys()], { minLength: names.length }),
        fc.array(fc.boolean(), { minLength: 8, maxLength: 8 }),
      ),
    );
  fc.assert(
    fc.property(ordered, ([names, order, joins]) => {
      const levels = [];
      order.forEach((variable, at) =>
        at > 0 && joins[at] ? levels.at(-1).push(variable) : levels.push([variable]),
      );
      const labels = labelVariables(names.length, names);
      expect(read(orderToLines(levels, labels).join('\n'), labels)).toEqual(levels);
    }),
  );
});

test.each([
  ['with a mark, CRLF, a comment and blank lines', '\ufeff# mine\r\nc\r\n\r\na \r\nb'],
  ['all indented', '\tc\n\ta\n\tb\n'],
  ['on one line', 'c a b\n'],
  ['by number', '3\n1\n2\n'],
])('an order is read %s', (_, text) => {
  expect(read(text, ['a', 'b', 'c'])).toEqual([[2], [0], [1]]);
});

test('an alias stands for its variable, unless another has it too', () => {
  const [labels, aliases] = [
    ['p1', 'p2', 'p3'],
    ['idle', 'busy now', 'idle'],
  ];
  expect(read('busy now\np3\np1', labels, aliases)).toEqual([[1], [2], [0]]);
  expect(() => read('p2\nidle\np1', labels, aliases)).toThrow(
    'my.order:2: the instance has no variable "idle"',
  );
});

test('a name that is a number is a name', () => {
  expect(read('1\n2\n4', ['4', '1', '2'])).toEqual([[1], [2], [0]]);
});

test.each([
  ['carry\nsun\n', 'my.order:2: the instance has no variable "sun" (did you mean "sum"?)'],
  ['sum\ncarry\nsum\n', 'my.order:3: variable "sum" is already listed in line 1'],
  ['sum\n', 'my.order: lacks variable "carry"; an order lists each variable once'],
  ['', 'lacks variable "sum" and 1 more'],
  ['0\n1\n', 'my.order:1: the variables are numbered from 1 to 2, so 0 is none'],
])('%j is refused', (text, message) => {
  expect(() => read(text, ['sum', 'carry'])).toThrow(message);
});
