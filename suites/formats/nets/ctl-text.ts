/**
 * Conditions on a marking and CTL formulas, as text: `p1 + 2*p2 >= 3 & !fireable(t1) | deadlock`, `AG (p1
 * <= 1 -> E (p2 = 0 U deadlock))`. In order of decreasing precedence, the connectives are `!` and the
 * temporal ones, `&`, `|` and `->`. A name with other characters than letters, digits, `_` and `.` goes in
 * double quotes.
 */
import { BINARY, type CtlFormula, isCondition, not, UNARY } from '../../../variants/problems/ctl-formula.ts';
import type { AtMost, Condition } from '../../../variants/problems/marking-condition.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { InputError, quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';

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
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;

  function refuse(cause: string): never {
    throw new InputError(`${what} ${quote(text)}: ${cause}`);
  }
  const expected = (wanted: string) =>
    refuse(`expected ${wanted}, but ${at < tokens.length ? `found ${quote(tokens[at])}` : 'it ends'}`);
  const accept = (...wanted: string[]) =>
    wanted.some((word) => word.toUpperCase() === tokens.at(at)?.toUpperCase()) && ++at > 0;
  function expect(wanted: string): void {
    if (!accept(wanted)) expected(quote(wanted));
  }

  function indexIn(names: readonly string[], kind: string): number {
    if (!NAME.test(tokens.at(at) ?? '')) expected(`the name of a ${kind}`);
    const name = tokens[at++].replace(/^"|"$/g, '');
    const index = names.indexOf(name);
    return index >= 0 ? index : refuse(`the net has no ${kind} ${quote(name)}${suggestion(name, names)}`);
  }

  /** Parses a sum, multiplied by `sign`, as the inequality "sum ≤ 0". */
  function sum(sign: number): AtMost {
    const terms: AtMost['terms'][number][] = [];
    let bound = 0;
    for (let signed = accept('-') ? -sign : sign; ; signed = tokens[at - 1] === '-' ? -sign : sign) {
      const number = NUMBER.test(tokens.at(at) ?? '') ? Number(tokens[at++]) : undefined;
      if (number !== undefined && !accept('*')) bound -= signed * number;
      else terms.push({ place: indexIn(net.places, 'place'), factor: signed * (number ?? 1) });
      if (!accept('+', '-')) return { type: 'at-most', terms, bound };
    }
  }

  function comparison(): CtlFormula {
    const left = sum(1);
    if (!accept(...COMPARISONS)) expected('a comparison such as >= or =');
    const operator = tokens[at - 1];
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
    const closing = CLOSING.get(tokens[at]) ?? expected('"("');
    at++;
    const formula = inner();
    expect(closing);
    return formula;
  }

  function untilOrRelease(quantifier: 'E' | 'A'): CtlFormula {
    const left = implication();
    if (accept('U')) return BINARY[`${quantifier}U`](left, implication());
    return accept('R') ? BINARY[`${quantifier}R`](left, implication()) : expected('U or R');
  }

  function atom(): CtlFormula {
    const word = tokens.at(at)?.toUpperCase() ?? '';
    if (accept('!')) return not(atom());
    if (CLOSING.has(word)) return parseBracketed(implication);
    // A place may have the name of a keyword below. It is then followed by an operator.
    if ([...COMPARISONS, '+', '-'].includes(tokens[at + 1])) return comparison();
    if (accept(...Object.keys(UNARY))) return UNARY[word as keyof typeof UNARY](atom());
    if (/^[ea]$/.test(tokens[at]) && !CLOSING.has(tokens[at + 1])) return comparison();
    if (accept('E', 'A')) return parseBracketed(() => untilOrRelease(word as 'E' | 'A'));
    if (accept('deadlock')) return { type: 'deadlock' };
    if (accept('true', 'false')) return { type: 'constant', value: word === 'TRUE' };
    if (!accept('fireable')) return comparison();
    expect('(');
    const names = net.transitions.map(({ name }) => name);
    const transition = indexIn(names, 'transition');
    expect(')');
    return { type: 'fireable', transition };
  }

  function chain(type: 'and' | 'or', symbol: string, operand: () => CtlFormula): CtlFormula {
    let left = operand();
    while (accept(symbol, symbol + symbol)) left = { type, left, right: operand() };
    return left;
  }

  function implication(): CtlFormula {
    const premise = chain('or', '|', () => chain('and', '&', atom));
    return accept('->') ? { type: 'or', left: not(premise), right: implication() } : premise;
  }

  if (tokens.length > MAX_TOKENS) refuse(`it has more than ${MAX_TOKENS} names and symbols`);
  const formulas = [implication()];
  while (accept(';') && at < tokens.length) formulas.push(implication());
  return at < tokens.length ? expected('&, | or ->') : formulas;
}
