/** A rate as PIPE writes it: numbers, `#(place)`, `+ - * /`, `floor` and `ceil`. `min` and `max` are read too. */
import type { Expression, Operation } from '../../../variants/problems/rate.ts';
import { quote } from '../../core/input-error.ts';
import type { Refuse } from './pnml-labels.ts';

const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const TOKEN = /#\([^()]*\)|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{N}_]*|\S/giu;
const MAX_TOKENS = 1000;
const MAX_CHARACTERS = 1_000_000;
const FUNCTIONS = new Map<string, readonly [Operation, operands: number]>([
  ['floor', ['floor', 1]],
  ['ceil', ['ceil', 1]],
  ['min', ['min', 2]],
  ['max', ['max', 2]],
]);

export function parseRate(text: string, placeOf: (id: string) => number, refuse: Refuse): Expression {
  if (text.length > MAX_CHARACTERS) refuse(`a rate has at most ${MAX_CHARACTERS} characters`);
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const expected = (wanted: string) =>
    refuse(
      `the rate ${quote(text)}: expected ${wanted}, but ${at < tokens.length ? `found ${quote(tokens[at])}` : 'it ends'}`,
    );
  const expect = (wanted: string) => (tokens[at] === wanted ? at++ : expected(quote(wanted)));

  function series(operations: readonly Operation[], operand: () => Expression): Expression {
    let left = operand();
    for (let operation; (operation = operations.find((sign) => sign === tokens[at]));) {
      at++;
      left = { operation, left, right: operand() };
    }
    return left;
  }

  const sum = (): Expression => series(['+', '-'], () => series(['*', '/'], factor));

  function factor(): Expression {
    const token = tokens.at(at) ?? '';
    const call = FUNCTIONS.get(token.toLowerCase());
    if (!NUMBER.test(token) && !token.startsWith('#(') && token !== '(' && call === undefined)
      expected('a number, #(place) or a bracket');
    at++;
    if (NUMBER.test(token)) return Number(token);
    if (token.startsWith('#(')) return { place: placeOf(token.slice(2, -1).trim()) };
    if (call !== undefined) expect('(');
    const left = sum();
    if (call?.[1] === 2) expect(',');
    const right = call?.[1] === 2 ? sum() : undefined;
    expect(')');
    return call === undefined ? left : { operation: call[0], left, right };
  }

  if (tokens.length > MAX_TOKENS) refuse(`a rate has at most ${MAX_TOKENS} numbers, places and signs`);
  const expression = sum();
  return at === tokens.length ? expression : expected('+, -, * or /');
}
