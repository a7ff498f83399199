/**
 * Conditions on a marking, such as `p1 + 2*p2 >= 3 & !fireable(t1) | deadlock`, and CTL formulas, such as
 * `AG (p1 <= 1 -> E (p2 = 0 U deadlock))`. In order of decreasing precedence, the connectives are `!` and the
 * temporal ones, `&`, `|` and `->`. A name with other characters than letters, digits, `_` and `.` goes in
 * double quotes.
 */
import { BINARY, type CtlFormula, isCondition, not, UNARY } from '../../../variants/problems/ctl-formula.ts';
import type { AtMost, Condition } from '../../../variants/problems/marking-condition.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { InputError, quote } from '../../core/input-error.ts';
import { describeUnexpected, matchTokens, TokenStream } from '../io/token-stream.ts';
import { createNodeFinder, type NodeKind } from './node-names.ts';

const TOKEN = /"[^"]*"|[\p{L}\p{N}_.]+|->|[<>=!]=|&&|\|\||\S/gu;
const NAME = /^("[^"]*"|[\p{L}\p{N}_.]+)$/u;
const NUMBER = /^\d{1,15}$/;
const COMPARISONS = ['<=', '<', '>=', '>', '=', '==', '!='];
const MAX_TOKENS = 2000;

const CLOSING = new Map([
  ['(', ')'],
  ['[', ']'],
]);

/** `what` is the name of the text in error messages. */
export function parseCondition(text: string, net: PetriNet, what: string): Condition {
  const [formula, ...others] = parseFormulas(text, net, what);
  if (others.length === 0 && isCondition(formula)) return formula;
  throw new InputError(`${what} ${quote(text)}: expected one condition, without temporal operators`);
}

/** Parses the semicolon-separated formulas of `text`. */
export function parseFormulas(text: string, net: PetriNet, what: string): CtlFormula[] {
  function refuse(cause: string): never {
    throw new InputError(`${what} ${quote(text)}: ${cause}`);
  }
  const all = [...matchTokens(text, TOKEN)];
  if (all.length > MAX_TOKENS) refuse(`it has more than ${MAX_TOKENS} names and symbols`);
  const tokens = new TokenStream(all, {
    ignoresCase: true,
    refuse: (wanted, found) => refuse(describeUnexpected(wanted, found)),
  });

  const finders = { place: createNodeFinder(net, 'place'), transition: createNodeFinder(net, 'transition') };
  function takeNode(kind: NodeKind): number {
    if (!NAME.test(tokens.current.text)) tokens.refuse(`the name of a ${kind}`);
    return finders[kind](tokens.take().text.replace(/^"|"$/g, ''), refuse);
  }

  /** Parses a sum, multiplied by `sign`, as the inequality "sum ≤ 0". */
  function sum(sign: number): AtMost {
    const terms: AtMost['terms'][number][] = [];
    let bound = 0;
    let signed = tokens.accept('-') ? -sign : sign;
    for (;;) {
      const number = NUMBER.test(tokens.current.text) ? Number(tokens.take().text) : undefined;
      if (number !== undefined && !tokens.accept('*')) bound -= signed * number;
      else terms.push({ place: takeNode('place'), factor: signed * (number ?? 1) });
      if (!tokens.sees('+', '-')) return { type: 'at-most', terms, bound };
      signed = tokens.take().text === '-' ? -sign : sign;
    }
  }

  function comparison(): CtlFormula {
    const left = sum(1);
    if (!tokens.sees(...COMPARISONS)) tokens.refuse('a comparison such as >= or =');
    const operator = tokens.take().text;
    const right = sum(-1);
    const atMost: AtMost = {
      ...left,
      terms: [...left.terms, ...right.terms],
      bound: left.bound + right.bound,
    };
    const below: AtMost = { ...atMost, bound: atMost.bound - 1 };
    if (operator.startsWith('<')) return operator === '<' ? below : atMost;
    if (operator.startsWith('>')) return not(operator === '>' ? atMost : below);
    const equal: CtlFormula = { type: 'and', left: atMost, right: not(below) };
    return operator === '!=' ? not(equal) : equal;
  }

  function parseBracketed(inner: () => CtlFormula): CtlFormula {
    const closing = CLOSING.get(tokens.current.text) ?? tokens.refuse('"("');
    tokens.take();
    const formula = inner();
    tokens.expect(closing);
    return formula;
  }

  function untilOrRelease(quantifier: 'E' | 'A'): CtlFormula {
    const left = implication();
    if (tokens.accept('U')) return BINARY[`${quantifier}U`](left, implication());
    return tokens.accept('R') ? BINARY[`${quantifier}R`](left, implication()) : tokens.refuse('U or R');
  }

  function atom(): CtlFormula {
    const word = tokens.current.text.toUpperCase();
    if (tokens.accept('!')) return not(atom());
    if (CLOSING.has(word)) return parseBracketed(implication);
    // A place may have the name of a keyword below. It is then followed by an operator.
    if ([...COMPARISONS, '+', '-'].includes(tokens.next.text)) return comparison();
    if (tokens.accept(...Object.keys(UNARY))) return UNARY[word as keyof typeof UNARY](atom());
    if (/^[ea]$/.test(tokens.current.text) && !CLOSING.has(tokens.next.text)) return comparison();
    if (tokens.accept('E', 'A')) return parseBracketed(() => untilOrRelease(word as 'E' | 'A'));
    if (tokens.accept('deadlock')) return { type: 'deadlock' };
    if (tokens.accept('true', 'false')) return { type: 'constant', value: word === 'TRUE' };
    if (!tokens.accept('fireable')) return comparison();
    tokens.expect('(');
    const transition = takeNode('transition');
    tokens.expect(')');
    return { type: 'fireable', transition };
  }

  function chain(type: 'and' | 'or', symbol: string, operand: () => CtlFormula): CtlFormula {
    let left = operand();
    while (tokens.accept(symbol, symbol + symbol)) left = { type, left, right: operand() };
    return left;
  }

  function implication(): CtlFormula {
    const premise = chain('or', '|', () => chain('and', '&', atom));
    return tokens.accept('->') ? { type: 'or', left: not(premise), right: implication() } : premise;
  }

  const formulas = [implication()];
  while (tokens.accept(';') && !tokens.isAtEnd()) formulas.push(implication());
  tokens.expectEnd('&, | or ->');
  return formulas;
}
