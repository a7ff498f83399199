/** A rate as PIPE writes it: numbers, `#(place)`, `+ - * /`, `floor` and `ceil`. `min` and `max` are read too. */
import type { Expression, Operation } from '../../../variants/problems/rate.ts';
import { quote } from '../../core/input-error.ts';
import { describeUnexpected, matchTokens, TokenStream } from '../io/token-stream.ts';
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
  const all = [...matchTokens(text, TOKEN)];
  if (all.length > MAX_TOKENS) refuse(`a rate has at most ${MAX_TOKENS} numbers, places and signs`);
  const tokens = new TokenStream(all, {
    refuse: (wanted, found) => refuse(`the rate ${quote(text)}: ${describeUnexpected(wanted, found)}`),
  });

  function series(operations: readonly Operation[], operand: () => Expression): Expression {
    let left = operand();
    while (tokens.sees(...operations))
      left = { operation: tokens.take().text as Operation, left, right: operand() };
    return left;
  }

  const sum = (): Expression => series(['+', '-'], () => series(['*', '/'], factor));

  function factor(): Expression {
    const token = tokens.current.text;
    const call = FUNCTIONS.get(token.toLowerCase());
    if (!NUMBER.test(token) && !token.startsWith('#(') && token !== '(' && call === undefined)
      tokens.refuse('a number, #(place) or a bracket');
    tokens.take();
    if (NUMBER.test(token)) return Number(token);
    if (token.startsWith('#(')) return { place: placeOf(token.slice(2, -1).trim()) };
    if (call !== undefined) tokens.expect('(');
    const left = sum();
    if (call?.[1] === 2) tokens.expect(',');
    const right = call?.[1] === 2 ? sum() : undefined;
    tokens.expect(')');
    return call === undefined ? left : { operation: call[0], left, right };
  }

  const expression = sum();
  tokens.expectEnd('+, -, * or /');
  return expression;
}
