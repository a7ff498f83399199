import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { detectFormat } from '../../../../suites/formats/detect.ts';
import { formats } from '../../../../suites/formats/index.ts';
import { Source } from '../../../../suites/formats/io/source.ts';
import { pnml } from '../../../../suites/formats/nets/pnml.ts';
import { searchNet } from '../../../../suites/tasks/nets/checkers/search-net.ts';
import { evaluate } from '../../../../variants/problems/rate.ts';
import { scratch } from '../../../support/command.ts';

const sourceOf = (text, encoding = 'utf8') => new Source('net.xml', Buffer.from(text, encoding));
const wrapped = (body) => `<pnml><net>\n${body}\n</net></pnml>`;
const read = (text, options = {}) => pnml.read(sourceOf(text), options);
const NODES = '<place id="p"/><transition id="t"/>\n';

const EXPECTED = {
  type: 'petri-net',
  places: ['é', 'q'],
  initial: [3, 0],
  rateFault: expect.stringMatching(/transition "t" has no rate/),
  transitions: [
    {
      name: 't',
      priority: 0,
      inputs: [{ place: 0, weight: 2 }],
      outputs: [{ place: 1, weight: 1 }],
      tests: [],
      inhibitors: [{ place: 1, weight: 1 }],
    },
  ],
};

const STANDARD = `<?xml version="1.0"?>
<pnml xmlns="http://www.pnml.org/version-2009/grammar/pnml">
 <net id="n" type="http://www.pnml.org/version-2009/grammar/ptnet"><name><text>7</text></name>
  <page id="one">
   <arc id="a" source="alias" target="t"><inscription><graphics/><text> 2 </text></inscription></arc>
   <place id="é"><name><text>9</text></name><initialMarking><graphics/><text><![CDATA[3]]></text></initialMarking></place>
   <page id="two"><place id="q"/><referencePlace id="alias" ref="é"/><transition id="t"/></page>
   <!-- <place id="hidden"/> -->
   <arc id="b" source="t" target="q"/><arc id="c" source="q" target="t" type="inhibitor"/>
   <toolspecific tool="x"><structure/><place id="other"/></toolspecific>
  </page>
 </net>
</pnml>`;

const PIPE = wrapped(`<token id="Default"/>
<place id="é"><initialMarking><value>Default,3</value></initialMarking><capacity><value>0</value></capacity></place>
<place id="q"><initialMarking><value/></initialMarking></place>
<transition id="t"><timed><value>false</value></timed></transition>
<arc source="é" target="t"><inscription><value>Default,2</value></inscription><type value="normal"/></arc>
<arc source="t" target="q"/><arc source="q" target="t"><inscription/><type value="inhibitor"/></arc>`);

const TAPAAL =
  wrapped(`<place id="é" invariant="&lt; inf" initialMarking="3"/><place id="q"/><transition id="t"/>
<inputArc inscription="[0,inf)" weight="2" source="é" target="t"/><outputArc inscription="1" source="t" target="q"/>
<inhibitorArc inscription="[0,inf)" source="q" target="t"/>`);

test.each([
  ['the standard form', sourceOf(STANDARD)],
  ['blank lines before the declaration', sourceOf(`\r\n\r\n${STANDARD}`)],
  ['UTF-16', sourceOf(`\ufeff${STANDARD}`, 'utf16le')],
  ['prefixed tags', sourceOf(STANDARD.replace(/<(\/?)(?=[a-z])/g, '<$1x:').replace('xmlns', 'xmlns:x'))],
  ["PIPE's form, in Latin-1", sourceOf(PIPE, 'latin1')],
  ["TAPAAL's older form", sourceOf(TAPAAL)],
])('%s is recognized and read', (_, source) => {
  const labels = source.text.includes('>9<')
    ? { place: ['9', undefined], transition: [undefined] }
    : undefined;
  expect(detectFormat(source, formats).read(source, {})).toEqual({ ...EXPECTED, labels });
});

test('priorities count only on request, with immediate transitions first', () => {
  const transition = (id, timed, priority) =>
    `<transition id="${id}"><timed><value>${timed}</value></timed><priority><value>${priority}</value></priority></transition>`;
  const text = wrapped(transition('a', true, 5) + transition('b', false, 1) + transition('c', false, 2));
  const priorities = (options) => read(text, options).transitions.map(({ priority }) => priority);
  expect([priorities({}), priorities({ priorities: 'obey' })]).toEqual([
    [0, 0, 0],
    [0, 2, 3],
  ]);
});

test('a capacity bounds its place, and arcs may test, reset and depend on the marking', () => {
  const bounded = read(
    wrapped(`<place id="p" capacity="5"/><transition id="t"/><arc source="t" target="p" inscription="2"/>`),
  );
  expect(searchNet(bounded, 10).reach).toMatchObject({ states: '3', maxTokensInPlace: 4 });
  const arcs = ['type="read"', 'type="reset"'].map((type) => `<arc source="p" target="t" ${type}/>`).join('');
  const net = read(wrapped(`${NODES}${arcs}<arc source="t" target="p" inscription="Default,2*#(p) + 1"/>`));
  expect(net.transitions[0]).toMatchObject({
    tests: [{ place: 0, weight: 1 }],
    inputs: [{ place: 0, weight: { constant: 0, places: [0] } }],
    outputs: [{ place: 0, weight: { constant: 1, places: [0, 0] } }],
  });
});

test.each([
  ['<pnml>\n<net type="x/symmetricnet"/></pnml>', '2: is a coloured net'],
  [wrapped('<token id="a"/>\n<token id="b"/>'), '3: is a coloured net'],
  [wrapped('<place id="p" initialMarking="Red,1,Blue,0"/>'), '2: is a coloured net'],
  [
    wrapped('<place id="p" initialMarking="-1"/>'),
    '2: the initialMarking of "p" must be a whole number, not "-1"',
  ],
  [wrapped('<place id="p" initialMarking="1,000"/>'), '2: the initialMarking of "p" must be a whole number'],
  [
    wrapped('<place id="p" initialMarking="4294967297"/>'),
    '2: the initialMarking of "p" is "4294967297", and the maximum is',
  ],
  [wrapped('<place\n/>'), '2: this place has no id'],
  [wrapped(`${NODES}<place id="t"/>`), '3: the id "t" is taken on line 2'],
  [
    wrapped(`${NODES}<arc source="P" target="t"/>`),
    '3: no place or transition has the id "P" (did you mean "p"?)',
  ],
  [wrapped(`${NODES}<arc source="p" target="p"/>`), '3: an arc joins two places'],
  [
    wrapped(`${NODES}<arc source="t" target="p" type="inhibitor"/>`),
    '3: an inhibitor arc must lead from a place',
  ],
  [wrapped(`${NODES}<arc source="p" target="t" type="flush"/>`), '3: arcs of the type "flush" are not read'],
  [
    wrapped(`${NODES}<arc source="p" target="t" inscription="#(p)/2"/>`),
    '3: the weight "#(p)/2" is not a sum',
  ],
  [wrapped(`${NODES}<inputArc source="p" target="t" inscription="[2,5]"/>`), '3: is a timed-arc net'],
  [
    wrapped(`${NODES}<referencePlace id="r" ref="r"/><arc source="r" target="t"/>`),
    '3: the reference "r" leads back',
  ],
  ['<pnml><net/>\n<net/></pnml>', '2: holds 2 nets'],
  ['<pnml/>', ' holds no net'],
  ['<html/>', '1: is not PNML'],
  [STANDARD.slice(0, 400), '6: is not well-formed XML'],
])('%s is refused', (text, message) => {
  expect(() => read(text)).toThrow(`net.xml:${message}`);
});

test('an external entity is not loaded, and a document type alone does no harm', () => {
  const file = join(scratch(), 'tokens.txt');
  writeFileSync(file, '3');
  const doctype = `<!DOCTYPE pnml [<!ENTITY tokens SYSTEM "${pathToFileURL(file)}">]>`;
  expect(read(doctype + PIPE)).toEqual(EXPECTED);
  expect(() => read(doctype + PIPE.replace('Default,3', '&tokens;'))).toThrow('never expanded');
});

test("PIPE's rates, named rates, infinite servers and firing times are read", () => {
  const label = (name, value) => `<${name}><value>${value}</value></${name}>`;
  const { transitions, rateFault } = read(
    wrapped(`<definition id="fast" name="fast" expression="2 * #(p)"/><place id="p"/>
      <transition id="named">${label('rate', 'fast')}${label('timed', true)}${label('delays', '1..2,5')}</transition>
      <transition id="many">${label('rate', 0.5)}${label('timed', true)}${label('infiniteServer', true)}</transition>
      <transition id="now">${label('rate', 3)}${label('timed', false)}${label('priority', 2)}</transition>
      <arc source="p" target="many" inscription="2"/>`),
  );
  expect(rateFault).toBeUndefined();
  expect(transitions.map(({ rate }) => evaluate(rate.expression, [7]))).toEqual([14, 1.5, 3]);
  expect(transitions.map(({ rate }) => rate.priority > 0)).toEqual([false, false, true]);
  expect(transitions[0].delays).toEqual([1, 2, 5]);
});

test('the units of a nested-unit net are read, without unknown or repeated places', () => {
  const unit = (places) => `<unit id="u"><places>${places}</places><subunits>q</subunits></unit>`;
  const units = ['', ' r\n p ', 'p nowhere q'].map(unit).join('');
  const places = '<place id="p"/><place id="q"/><place id="r"/>';
  const nupn = `<toolspecific tool="nupn"><structure>${units}</structure></toolspecific>`;
  expect(read(wrapped(`<page id="one">${places}${nupn}</page>`)).units).toEqual([[2, 0], [1]]);
  expect(read(wrapped(places)).units).toBeUndefined();
});
