/** The families of `encode` that are given as arithmetic, not as gates. */
import type { Expression, IntegerFunction } from '../../../variants/problems/integer-function.ts';
import { InputError, quote } from '../../core/input-error.ts';
import type { Option } from '../../core/options.ts';
import { NAME, parseExpression, tokenize } from '../../formats/circuits/expression.ts';
import { CLOSED_FORM, type Family, powerOfTwo, range } from '../family.ts';

const SIZES = { min: 1, max: 4096 };

/**
 * Parses an expression in which each name is an unsigned word. The words' bits are interleaved in the
 * order in which the names first appear, with the most significant on top.
 */
export function parseFunction(text: string, bits: number): IntegerFunction {
  const tokens = tokenize(text, 1);
  const words = tokens.filter((token, at) => NAME.test(token.text) && tokens.at(at + 1)?.text !== '(');
  const names = [...new Set(words.map((token) => token.text))];
  const refuse = (cause: string): never => {
    throw new InputError(`f ${quote(text)}: ${cause}`);
  };
  function resolve({ text: name }: { text: string }): Expression {
    if (!names.includes(name)) refuse(`unknown function ${quote(name)}; there are min and max`);
    const positions = range(bits).map((bit) => (bits - 1 - bit) * names.length + names.indexOf(name));
    return { type: 'word', word: { name, system: 'unsigned', bits: positions } };
  }
  return {
    type: 'word-level function',
    inputs: range(bits)
      .reverse()
      .flatMap((bit) => names.map((name) => (bits === 1 ? name : `${name}${bit}`))),
    value: parseExpression(tokens, 1, { resolve, refuse }),
  };
}

/** Creates the family of the product of the words `factors`. */
function productFamily(name: string, summary: string, factors: readonly string[]): Family {
  return {
    name,
    summary,
    sizes: SIZES,
    tasks: {
      encode: {
        problem: (bits) => parseFunction(factors.join(' * '), bits),
        answer(bits) {
          const [largest, power] = [powerOfTwo(bits) - 1n, BigInt(factors.length)];
          return {
            min: '0',
            max: String(largest ** power),
            sum: String((largest * powerOfTwo(bits - 1)) ** power),
          };
        },
        knownBy: CLOSED_FORM,
      },
    },
  };
}

export const binaryNumber = productFamily('binary-number', 'the number that N bits spell', ['x']);
export const product = productFamily('product', 'the product of two N-bit numbers, as one integer function', [
  'a',
  'b',
]);

const f: Option<string> = {
  name: 'f',
  help: 'the function',
  default: 'a + b',
  takes: 'an expression such as "(a + 3 * b) % 7"',
  parse: (text) => text.trim(),
  of: (options) => (Object.hasOwn(options, 'f') ? String(options.f) : f.default),
};

export const expression: Family = {
  name: 'expression',
  summary: 'an expression of yours over unsigned words of N bits',
  sizes: SIZES,
  tasks: { encode: { options: [f], problem: (bits, options) => parseFunction(f.of(options), bits) } },
};
