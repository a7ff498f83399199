import { expect, test } from 'vitest';
import { readText, readWithNotices, tablesOf, truthTables } from '../../../support/reading.ts';

const read = (text, options) => readText('a.v', text, options);
const withBody = (body) => `module m(a, b, c, y);\ninput a, b, c;\noutput y;\n${body}\nendmodule\n`;

test.each([
  ['assign y = a | b & ~c;', (a, b, c) => a | (b & ~c & 1)],
  ['assign y = a ^ b | c;', (a, b, c) => (a ^ b) | c],
  ['assign y = a ~^ b ^ c;', (a, b, c) => !(a ^ b ^ c)],
  ["assign #1 y = a ? b : c ? 1'b0 : 1'b1;", (a, b, c) => (a ? b : !c)],
  ['assign y = !a && b || c;', (a, b, c) => (!a && b) || c],
  ["assign y = {a, b} == 2'b10;", (a, b) => a && !b],
  ['assign y = ~a == 0;', () => 0],
  ['assign y = ~&{a, b, c};', (a, b, c) => !(a && b && c)],
  ["assign y = 8'he2 >> { c, b, a };", (a, b, c) => (b ? c : a)],
  ['wire [0:2] w = {a, b, c}; assign y = w[0] & ~w[2];', (a, _, c) => a && !c],
  ['wire [1:0] w; wire \\w[0] ; assign w = {a, b}, \\w[0]  = c, y = w[0] & ~\\w[0] ;', (_, b, c) => b && !c],
  ['nand #(1, 2) (t, a, b, c), g2 (y, t, 1);', (a, b, c) => a && b && c],
  ['not (p, q, a); xnor x(y, p, q, b);', (_, b) => !b],
  ['supply0 gnd; wire [1:0] t; or g[1:0] (t, {a, b}, gnd); and (y, t[1], t[0]);', (a, b) => a && b],
  ['(* keep *) buf /* c */ (y, \\a ); // b\nspecify (a => y) = 1; endspecify', (a) => a],
  ['\\$_MUX_ u (.A(a), .B(b), .S(c), .Y(y));', (a, b, c) => (c ? b : a)],
])('%s', (body, compute) => {
  expect(truthTables(read(withBody(body)))).toEqual(tablesOf(3, compute));
});

test('ports are in the order of the header, and a vector starts with its lowest bit', () => {
  const { inputs, outputs } = read(
    'module m(y, b, a); input [2:1] a; input [0:1] b; output [1:0] y; assign y = a; endmodule',
  );
  expect([inputs, outputs.map(({ name }) => name)]).toEqual([
    ['b[1]', 'b[0]', 'a[1]', 'a[2]'],
    ['y[0]', 'y[1]'],
  ]);
});

const HALF = 'module half(input [1:0] x, output s, c); assign s = ^x, c = &x; endmodule\n';

test('instances connect by position or by name, before or after their module', () => {
  const full = withBody('half h1({a, b}, s, c1), h2(.c(c2), .s(), .x({s, c})); assign y = c1 | c2;');
  for (const text of [HALF + full, `\`timescale 1ns / 1ps\n${full}${HALF}`])
    expect(truthTables(read(text))).toEqual(tablesOf(3, (a, b, c) => a + b + c > 1));
  expect(read(HALF + full, { top: 'half' }).inputs).toEqual(['x[0]', 'x[1]']);
});

test('a test bench in the file is no fault if top names another module', () => {
  const text = `${HALF}module bench; half h(); initial $finish; endmodule`;
  expect(read(text, { top: 'half' }).outputs).toHaveLength(2);
  expect(() => read(text)).toThrow('a.v:2: "initial" is behavioural code');
  expect(() => read(text, { top: 'bench' })).toThrow('a.v:2: "initial" is behavioural code');
});

test('an unknown value gives a notice only where an output needs it', () => {
  expect(readWithNotices('a.v', withBody("assign y = a & 1'bx;")).notices).toEqual([
    'an unknown value x is taken as 0 (line 4)',
  ]);
  expect(readWithNotices('a.v', withBody("assign y = a, t = 1'hx;")).notices).toEqual([]);
});

test('a sum of 50,000 products does not overflow the stack', () => {
  expect(read(withBody(`assign y = ${Array(50_000).fill('a & b').join(' | ')};`)).gates).toHaveLength(50_001);
});

test.each([
  [
    'always @(*) y = a;',
    ':4: "always" is behavioural code, and only structural Verilog is read; convert it with yosys -p',
  ],
  ['assign y = a + b;', ':4: "+" is behavioural code'],
  ['assign y = `ONE;', ':4: "`ONE" is behavioural code'],
  ['bufif1 (y, a, b);', ':4: "bufif1" needs other values than 0 and 1'],
  ["assign y = 1'bz;", ':4: "1\'bz" needs other values than 0 and 1'],
  ["assign y = 1'b2;", ':4: "1\'b2" is not a number'],
  ['assign y = a; assign y = b;', ':4: "y" is already defined on line 4'],
  ['wire [1:0] w; assign y = w[1];', ':4: gate "y" reads "w[1]", which nothing defines'],
  ['wire [1:0] w; assign y = w[2];', ':4: [2] is no part of "w", which is [1:0]'],
  ['assign y = a[0];', ':4: "a" is not declared as a vector'],
  ['assign ~y = a;', ':4: only nets can be driven'],
  ['NAND2X1 u(.A(a), .B(b), .Y(y));', ':4: the file does not define the module "NAND2X1"'],
  ['m u(a, b, c, y, y);', ':4: "m" has no port at position 5'],
  ['input d;', ':4: input "d" is not among the module\'s ports'],
  ['/* open', ':4: this "/*" is never closed'],
  ['wire [99999999:0] w;', ':4: has more than 65536 bits in a vector'],
  ['assign y = {60000{{60000{a}}}};', ':4: has more than 65536 bits in a vector'],
  [`assign y = ${'('.repeat(9999)}`, ':4: the expression is nested more than 200 deep'],
  [`assign y = a${' == a'.repeat(9999)};`, ':4: the expression is nested more than 200 deep'],
])('refusal %#', (body, message) => {
  expect(() => read(withBody(body))).toThrow(`a.v${message}`);
});

test('a header alone allocates nothing', () => {
  expect(() => read('module m(input [65535:0] a, b, c, d); endmodule')).toThrow(
    'far more than a file of this size can use',
  );
});
