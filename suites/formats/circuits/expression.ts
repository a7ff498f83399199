/**
 * Parses an expression over unbounded integers. In order of decreasing precedence, the operators are:
 * unary `-` `~` `!`; `*` `/` `%`; `+` `-`; `<<` `>>`; `&`; `^`; `|`; comparisons; `&&`; `||`; `c ? x : y`.
 */
import { operate, operatorNamed } from '../../../variants/diagrams/arithmetic/operator.ts';
import type { Expression, OperatorName } from '../../../variants/problems/integer-function.ts';
import { quote } from '../../core/input-error.ts';
import { MAX_WORD_LENGTH } from '../io/limits.ts';
import { describeUnexpected, matchTokens, type Token, TokenStream } from '../io/token-stream.ts';

export interface Scope {
  /** Returns the meaning of a name, and throws if the name is undefined. */
  readonly resolve: (name: Token) => Expression;
  readonly refuse: (cause: string, line: number) => never;
}

export const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const TOKEN = new RegExp(String.raw`[\p{L}\p{N}_]{1,${MAX_WORD_LENGTH}}|[<>=!]=|&&|\|\||<<|>>|\S`, 'gu');
const NUMBER = /^(\d+|0x[\da-f]+|0b[01]+)$/i;
const COMPARISONS = ['<', '<=', '>', '>=', '=', '==', '!='];
const PRECEDENCE = [
  ['||'],
  ['&&'],
  COMPARISONS,
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const BOOLEAN = new Set(['<', '<=', '=', '!=', '&&', '||']);
const MAX_SHIFT = 1n << 20n;
const MAX_NESTING = 200;
const MAX_CONSTANT = 1n << (2n * MAX_SHIFT);
const MIN_CONSTANT = -MAX_CONSTANT;

export const tokenize = (text: string, line: number): Token[] => [...matchTokens(text, TOKEN, line)];

const constant = (value: bigint): Expression => ({ type: 'constant', value });

function applyOperator(operator: OperatorName, left: Expression, right: Expression): Expression {
  return left.type === 'constant' && right.type === 'constant'
    ? constant(operate(operatorNamed[operator], left.value, right.value))
    : { type: 'apply', operator, left, right };
}

/** As a condition, every value but 0 is true. */
const toCondition = (term: Expression): Expression =>
  term.type === 'apply' && BOOLEAN.has(term.operator) ? term : applyOperator('!=', term, constant(0n));

/** `line` is the line to report if there are no tokens. */
export function parseExpression(
  given: readonly Token[],
  line: number,
  { resolve, refuse }: Scope,
): Expression {
  const tokens = new TokenStream(given, {
    line,
    refuse: (wanted, found) => refuse(describeUnexpected(wanted, found, 'the expression ends'), found.line),
  });
  let nesting = 0;

  function nested(parse: () => Expression): Expression {
    if (++nesting > MAX_NESTING)
      refuse(
        `the expression is nested more than ${MAX_NESTING} deep; name parts of it with "let"`,
        tokens.current.line,
      );
    const inner = parse();
    nesting--;
    return inner;
  }

  function closedBy(symbol: string): Expression {
    const inner = nested(conditional);
    tokens.expect(symbol);
    return inner;
  }

  function operand(): Expression {
    if (tokens.accept('-')) return applyOperator('-', constant(0n), nested(operand));
    if (tokens.accept('~')) return applyOperator('-', constant(-1n), nested(operand));
    if (tokens.accept('!')) return applyOperator('=', nested(operand), constant(0n));
    if (tokens.accept('(')) return closedBy(')');
    const text = tokens.current.text;
    if (NUMBER.test(text)) return constant(BigInt(tokens.take().text));
    if (!NAME.test(text)) return tokens.refuse('a word, a number or "("');
    const name = tokens.take();
    const call = text.toLowerCase();
    return (call === 'min' || call === 'max') && tokens.accept('(')
      ? applyOperator(call, closedBy(','), closedBy(')'))
      : resolve(name);
  }

  function applyBinary({ text, line }: Token, left: Expression, right: Expression): Expression {
    if (text === '>' || text === '>=') return applyOperator(text === '>' ? '<' : '<=', right, left);
    if (text === '&&' || text === '||') return applyOperator(text, toCondition(left), toCondition(right));
    if (text === '<<' || text === '>>') {
      if (right.type !== 'constant' || right.value < 0n || right.value > MAX_SHIFT) {
        return refuse(`${quote(text)} shifts by a constant from 0 to ${MAX_SHIFT}`, line);
      }
      return applyOperator(text === '<<' ? '*' : '/', left, constant(1n << right.value));
    }
    if ((text === '/' || text === '%') && right.type === 'constant' && right.value === 0n)
      refuse('division by zero', line);
    return applyOperator(text === '==' ? '=' : (text as OperatorName), left, right);
  }

  function binary(level: number): Expression {
    if (level === PRECEDENCE.length) return operand();
    let left = binary(level + 1);
    while (tokens.sees(...PRECEDENCE[level])) {
      left = applyBinary(tokens.take(), left, binary(level + 1));
      if (left.type === 'constant' && (left.value > MAX_CONSTANT || left.value < MIN_CONSTANT))
        refuse(`a constant has at most ${2n * MAX_SHIFT} bits`, tokens.current.line);
      if (PRECEDENCE[level] === COMPARISONS && tokens.sees(...COMPARISONS))
        refuse('comparisons do not chain: join them with "&&"', tokens.current.line);
    }
    return left;
  }

  /** A chain of cases is read in a loop, so it may be of any length. */
  function conditional(): Expression {
    const cases: { condition: Expression; then: Expression }[] = [];
    let last = binary(0);
    for (; tokens.accept('?'); last = binary(0))
      cases.push({ condition: toCondition(last), then: closedBy(':') });
    return cases.reduceRight(
      (otherwise, taken): Expression => ({ type: 'choice', ...taken, otherwise }),
      last,
    );
  }

  const expression = conditional();
  tokens.expectEnd('an operator');
  return expression;
}
