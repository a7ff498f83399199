import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFormulas } from '../../../../suites/formats/nets/ctl-text.ts';
import { pnml } from '../../../../suites/formats/nets/pnml.ts';
import { readText, readWithNotices } from '../../../support/reading.ts';

const arcs = (...pairs) => pairs.map(([place, weight]) => ({ place, weight }));

test('a net is the sum of its declarations, from either side of an arc', () => {
  const { problem, notices } = readWithNotices(
    'a.net',
    "# a comment\nnet {my net}\ntr t : send [0,w[ p*2 {a \\} b}?1\n  q'?-3 -> p\npl p (2K) u -> t?4\nnt n1 1 {a # note}\nlb p idle",
  );
  expect(notices).toEqual([]);
  expect(problem).toMatchObject({
    places: ['p', 'a } b', "q'"],
    initial: [2000, 0, 0],
    labels: { place: ['idle', undefined, undefined], transition: ['send', undefined] },
    transitions: [
      {
        name: 't',
        inputs: arcs([0, 2]),
        outputs: arcs([0, 1]),
        tests: arcs([1, 1], [0, 4]),
        inhibitors: arcs([2, 3]),
      },
      { name: 'u', inputs: [], outputs: arcs([0, 1]) },
    ],
  });
});

test('a random net reads the same from its transitions, from its places, and after an export', () => {
  const side = fc.uniqueArray(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 9 })), {
    selector: ([place]) => place,
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(side, side), { minLength: 1, maxLength: 4 }), (sides) => {
      const sorted = sides.map((pair) => pair.map((list) => list.toSorted(([a], [b]) => a - b)));
      const declared = `${[0, 1, 2, 3].map((at) => `pl n${at} (${at})\n`).join('')}${sorted.map((_, at) => `tr n${at}\n`).join('')}`;
      const write = (list) => list.map(([node, weight]) => `n${node}*${weight}`).join(' ');
      const around = (place, side) =>
        write(
          sorted.flatMap((pair, at) =>
            pair[side].filter(([other]) => other === place).map(([, weight]) => [at, weight]),
          ),
        );
      const byTransitions = readText(
        'a.net',
        declared + sorted.map(([from, to], at) => `tr n${at} ${write(from)} -> ${write(to)}\n`).join(''),
      );
      const byPlaces = readText(
        'a.net',
        declared + [0, 1, 2, 3].map((at) => `pl n${at} ${around(at, 1)} -> ${around(at, 0)}\n`).join(''),
      );
      const expected = sorted.map(([from, to]) => ({ inputs: arcs(...from), outputs: arcs(...to) }));
      for (const net of [byTransitions, byPlaces, readText('a.pnml', pnml.write(byPlaces))])
        expect(net).toMatchObject({ initial: [0, 1, 2, 3], transitions: expected });
    }),
  );
});

const inNet = (content) => `<pnml><net>\n${content}</net></pnml>`;

test.each([
  ['a.net', 'tr t ]1,2] p -> q', 'time intervals are ignored'],
  ['a.net', 'tr t p!1 -> q', 'stopwatch arcs are ignored'],
  ['a.net', 'pr t u > v', 'priorities are ignored'],
  ['a.pnml', inNet('<transition id="t"><condition><text>x > 1</text></condition></transition>'), 'guards'],
  ['a.pnml', inNet('<place id="p"><initialMarking><text/></initialMarking></place>'), 'holds no number'],
  ['a.pnml', inNet('<place id="p"><tokens>2</tokens></place>'), 'ignored: "tokens" (line 2)'],
  [
    'a.pnml',
    inNet('<transition id="t"><delay><interval/></delay></transition><module/>'),
    '"delay", "module"',
  ],
  ['a.pnml', inNet('<transition id="t" priority="2"/><transition id="u"/>'), 'priorities=obey'],
])('%s %j gives a notice', (path, text, notice) => {
  expect(readWithNotices(path, text).notices).toEqual([expect.stringContaining(notice)]);
});

test.each([
  ['a.net', 'tr t p q', 'a.net:1: expected "->", but the file ends'],
  ['a.net', 'tr t -> q?1', 'a.net:1: expected a declaration'],
  ['a.net', 'pl p (2G)', 'a.net:1: "2G" is above the maximum'],
  ['a.net', 'pl p (1)\npl p (2)', 'a.net:2: this place already has a marking on line 1'],
  ['a.net', `pl ${'ж'.repeat(5e6)}`, 'a.net:1: has more than 10000 characters in a name'],
  ['a.net', '{ LoLA uses this extension too }\nPLACE p;\nMARKING p: 1;', 'a.net: is a LoLA net'],
  ['a.net', '|0|\n|\nf 0 2 0 2 0 0 0', 'a.net: is a GreatSPN net'],
  [
    'a.pnml',
    inNet(
      '<place id="p"/><transition id="t"/><arc source="p" target="t"><inscription><n>2</n></inscription></arc>',
    ),
    'a.pnml:2: the inscription of this arc is not a plain number',
  ],
])('refusal %#', (path, text, message) => {
  expect(() => readText(path, text)).toThrow(message);
});

test('a label names its node if no other has it, and an id always does', () => {
  const net = readText('a.net', 'pl a : b\npl b : done\npl c : twin\npl d : twin\ntr t : go');
  const parse = (text) => parseFormulas(text, net, 'formula');
  expect(parse('done <= 1 & fireable(go)')).toEqual(parse('b <= 1 & fireable(t)'));
  expect(parse('b <= 1')[0].terms).toEqual([{ place: 1, factor: 1 }]);
  expect(() => parse('twin <= 1')).toThrow('2 places have the name "twin"; give an id, such as "c" or "d"');
});
