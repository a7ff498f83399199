/** Parses the expressions of structural Verilog: bitwise and logical operators, `==`, `?:`, shifts and `{…}`. */
import { FALSE } from '../../../../variants/problems/circuit.ts';
import { quote } from '../../../core/input-error.ts';
import { MAX_NESTING, MAX_VECTOR_BITS } from '../../io/limits.ts';
import type { TokenStream } from '../../io/token-stream.ts';
import { AND, inverted, INVERTER, OR, XOR } from '../gates.ts';
import type { Range, Scope } from './scope.ts';
import { takeIndex, takeName } from './tokens.ts';
import {
  bitwise,
  concatenate,
  conditional,
  differ,
  logical,
  ONE,
  primary,
  shift,
  type Term,
  UNARY,
  type Vector,
  ZERO,
} from './vectors.ts';

const NUMBER = /^(?:(\d*)'(s?)([bodh]))?([\da-fxz?]+)$/;
const BITS_PER_DIGIT: Readonly<Record<string, number>> = { b: 1, o: 3, h: 4 };
const UNSIZED_BITS = 32;

/** The binary operators by their precedence, the loosest first. */
const LEVELS = [
  ['||'],
  ['&&'],
  ['|'],
  ['^', '~^', '^~'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<<', '>>', '<<<'],
];
const LEVEL_OF = new Map(
  LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, level] as const)),
);

/** Returns the binary digits, the highest first, with `x` for an unknown one. */
function toBinary(digits: string, base: string): string | undefined {
  if (base === 'd')
    return /^\d+$/.test(digits) ? BigInt(digits).toString(2) : digits === 'x' ? 'x' : undefined;
  const width = BITS_PER_DIGIT[base];
  const groups = Array.from(digits, (digit) =>
    digit === 'x'
      ? 'x'.repeat(width)
      : parseInt(digit, 2 ** width)
          .toString(2)
          .padStart(width, '0'),
  );
  return groups.includes('NaN'.padStart(width, '0')) ? undefined : groups.join('');
}

export function parseRange(tokens: TokenStream): Range | undefined {
  if (!tokens.accept('[')) return undefined;
  const left = takeIndex(tokens);
  const right = tokens.accept(':') ? takeIndex(tokens) : left;
  tokens.expect(']');
  return [left, right];
}

export class ExpressionParser {
  readonly #tokens: TokenStream;
  readonly #scope: Scope;

  constructor(tokens: TokenStream, scope: Scope) {
    this.#tokens = tokens;
    this.#scope = scope;
  }

  parse(depth = 0): Vector {
    const { line } = this.#tokens.current;
    const condition = this.#binary(0, depth);
    if (!this.#tokens.accept('?')) return condition;
    const then = this.parse(depth + 1);
    this.#tokens.expect(':');
    return conditional(condition, then, this.parse(depth + 1), this.#scope.sharer(line));
  }

  /** A run of one associative operator becomes one gate, so a long sum of products is not deep. */
  #binary(loosest: number, depth: number): Vector {
    const tokens = this.#tokens;
    let left = this.#unary(depth);
    for (let level; (level = LEVEL_OF.get(tokens.current.text) ?? -1) >= loosest;) {
      const { text: symbol, line } = tokens.take();
      const operands = [left, this.#binary(level + 1, ++depth)];
      if (/^[=!]=/.test(symbol)) {
        left = differ(left, operands[1]);
        if (symbol.startsWith('=')) left = logical(INVERTER, [left]);
      } else if (/^[<>]/.test(symbol))
        left = shift(left, operands[1], symbol.startsWith('<'), this.#scope.sharer(line));
      else {
        let isInverted = symbol.includes('~');
        while (tokens.sees(...LEVELS[level])) {
          isInverted = isInverted !== tokens.take().text.includes('~');
          operands.push(this.#binary(level + 1, depth));
        }
        const build = symbol.includes('^') ? XOR : symbol.includes('&') ? AND : OR;
        const combine = symbol === '&&' || symbol === '||' ? logical : bitwise;
        left = combine(isInverted ? inverted(build) : build, operands);
        this.#scope.spend((left.width - 1) * operands.length, line);
      }
    }
    return left;
  }

  #unary(depth: number): Vector {
    const tokens = this.#tokens;
    const { text, line } = tokens.current;
    if (depth > MAX_NESTING)
      throw this.#scope.source.error(`the expression is nested more than ${MAX_NESTING} deep`, line);
    const operator = UNARY.get(text);
    if (operator !== undefined) {
      tokens.take();
      return operator(this.#unary(depth + 1));
    }
    if (tokens.accept('(')) {
      const inner = this.parse(depth + 1);
      tokens.expect(')');
      return inner;
    }
    let vector: Vector;
    if (tokens.accept('{')) vector = this.#concatenation(depth + 1);
    else if (/^[\d']/.test(text)) vector = this.#number();
    else vector = this.#scope.select(takeName(tokens, 'a net, a number or "("'), line, parseRange(tokens));
    this.#scope.source.limit(vector.width, 'bits in a vector', line, MAX_VECTOR_BITS);
    this.#scope.spend(vector.width - 1, line);
    return vector;
  }

  #concatenation(depth: number): Vector {
    const tokens = this.#tokens;
    const { line } = tokens.current;
    const isRepeated = tokens.next.text === '{' && /^\d/.test(tokens.current.text);
    const times = isRepeated ? takeIndex(tokens) : 1;
    if (times === 0) throw this.#scope.source.error('a replication needs at least one copy', line);
    if (isRepeated) tokens.expect('{');
    const parts = [this.parse(depth)];
    while (tokens.accept(',')) parts.push(this.parse(depth));
    tokens.expect('}');
    if (isRepeated) tokens.expect('}');
    return concatenate(parts, times, this.#scope.sharer(line));
  }

  #number(): Vector {
    const { text, line } = this.#tokens.take();
    const { source } = this.#scope;
    const match = NUMBER.exec(text.toLowerCase().replace(/[\s_]/g, ''));
    if (match !== null && /[z?]/.test(match[4]))
      throw source.error(`${quote(text)} needs other values than 0 and 1, and is not read`, line);
    const binary = match === null ? undefined : toBinary(match[4], match.at(3) ?? 'd');
    const size = match?.at(1) ?? '';
    if (binary === undefined || /^0+$/.test(size)) throw source.error(`${quote(text)} is not a number`, line);
    const unknown: Term = {
      operands: [],
      build() {
        source.notice('an unknown value x is taken as 0', line);
        return FALSE;
      },
    };
    const padding = binary.startsWith('x') ? 'x' : '0';
    function bitAt(at: number): Term {
      const digit = binary?.at(-1 - at) ?? padding;
      return digit === 'x' ? unknown : digit === '1' ? ONE : ZERO;
    }
    const width = size === '' ? Math.max(UNSIZED_BITS, binary.length) : Number(size);
    return primary(width, match?.at(2) !== '', () => bitAt);
  }
}
