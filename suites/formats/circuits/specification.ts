/**
 * A specification for `verify`. It names words by the circuit's bits, most significant first, and states
 * each output word:
 *
 *     input  unsigned a = a3 a2 a1 a0
 *     input  unsigned b = b3..b0
 *     output unsigned s = s4..s0
 *     s = a + b
 */
import type { Circuit } from '../../../variants/problems/circuit.ts';
import type { Specification } from '../../../variants/problems/design.ts';
import {
  type Expression,
  NUMBER_SYSTEMS,
  type NumberSystem,
  type Word,
} from '../../../variants/problems/integer-function.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import { MAX_WORD_LENGTH } from '../io/limits.ts';
import type { Line, Source } from '../io/source.ts';
import { NAME, parseExpression, tokenize } from './expression.ts';

const DECLARATION = /^(input|output)\s+([^\s=]+)\s+([^\s=]+)\s*=(.*)$/i;
const DEFINITION = /^(let\s+)?([^\s=]+)\s*=(.*)$/i;
/** Matches a range between two names that differ only in a number, such as `a7..a0` or `a[0]..a[7]`. */
const RANGE = /^(.*?)(0|[1-9]\d*)(\D*)\.\.\1(0|[1-9]\d*)\3$/;
const OPERATOR_LAST = /[-+*/%<>=&|^?:(,]$/;
const OPERATOR_FIRST = /^[-+*/%<>=&|^?:),]/;
const MAX_RANGE_LENGTH = 500;
const MAX_CHARACTERS = 16_000_000;
const SYSTEMS = new Map<string, NumberSystem>([
  ...NUMBER_SYSTEMS.map((system) => [system, system] as const),
  ['signed', 'twos-complement'],
]);

/** A statement continues on the next line if an operator stands at the line break. */
function readStatements(source: Source): Line[][] {
  source.limit(source.text.length, 'characters', undefined, MAX_CHARACTERS);
  const statements: Line[][] = [];
  for (const line of source.lines('#')) {
    const open = statements.at(-1);
    const isContinued =
      open !== undefined &&
      (OPERATOR_FIRST.test(line.text) || OPERATOR_LAST.test(open[open.length - 1].text));
    if (isContinued && !DECLARATION.test(line.text)) open.push(line);
    else statements.push([line]);
  }
  return statements;
}

function* expandRange(item: string, known: ReadonlyMap<string, number>): Generator<string, void> {
  const range = known.has(item) || item.length > MAX_RANGE_LENGTH ? null : RANGE.exec(item);
  if (range === null) {
    yield item;
    return;
  }
  const [first, last] = [BigInt(range[2]), BigInt(range[4])];
  const step = first > last ? -1n : 1n;
  for (let number = first; number !== last + step; number += step) yield `${range[1]}${number}${range[3]}`;
}

export function readSpecification(source: Source, circuit: Circuit): Specification {
  const positionsOf = (names: readonly string[]) => new Map(names.map((name, at) => [name, at]));
  const pins = {
    input: positionsOf(circuit.inputs),
    output: positionsOf(circuit.outputs.map(({ name }) => name)),
  };
  const inputs: Word[] = [];
  const outputs = new Map<string, Word>();
  const meanings = new Map<string, Expression>();
  const declaredOn = new Map<string, number>();
  const owners = new Map<number, string>();
  let named = 0;

  function refuse(cause: string, line?: number): never {
    throw source.error(cause, line);
  }

  function introduce(name: string, line: number): void {
    source.limit(name.length, 'characters in a name', line, MAX_WORD_LENGTH);
    if (!NAME.test(name))
      refuse(`${quote(name)} cannot name a word: use letters, digits and "_", and no digit first`, line);
    const earlier = declaredOn.get(name);
    if (earlier !== undefined) refuse(`${quote(name)} is already declared on line ${earlier}`, line);
    declaredOn.set(name, line);
  }

  function readBits(side: keyof typeof pins, word: string, lines: readonly Line[]): number[] {
    const bits = new Set<number>();
    for (const { text, number } of lines) {
      for (const item of text.split(/\s+/).filter(Boolean)) {
        for (const name of expandRange(item, pins[side])) {
          const other = side === 'input' ? 'output' : 'input';
          const hint = () =>
            pins[other].has(name) ? `; it is an ${other}` : suggestion(name, pins[side].keys());
          const bit =
            pins[side].get(name) ?? refuse(`the circuit has no ${side} ${quote(name)}${hint()}`, number);
          const owner = bits.has(bit) ? word : side === 'input' ? owners.get(bit) : undefined;
          if (owner !== undefined)
            refuse(`${side} ${quote(name)} is already a bit of ${quote(owner)}`, number);
          source.limit(++named, 'bits in its words', number);
          bits.add(bit);
        }
      }
    }
    return bits.size > 0 ? [...bits].reverse() : refuse(`word ${quote(word)} has no bits`, lines[0].number);
  }

  function declare(side: keyof typeof pins, systemName: string, name: string, lines: readonly Line[]): void {
    const { number } = lines[0];
    const system =
      SYSTEMS.get(systemName.toLowerCase()) ??
      refuse(
        `unknown number system ${quote(systemName)}${suggestion(systemName, SYSTEMS.keys()) || `; there are: ${[...SYSTEMS.keys()].join(', ')}`}`,
        number,
      );
    introduce(name, number);
    const word = { name, system, bits: readBits(side, name, lines) };
    if (side === 'output') {
      outputs.set(name, word);
      return;
    }
    inputs.push(word);
    meanings.set(name, { type: 'word', word });
    for (const bit of word.bits) owners.set(bit, name);
  }

  function define(isLet: boolean, name: string, lines: readonly Line[]): void {
    const { number } = lines[0];
    if (isLet) introduce(name, number);
    else if (!outputs.has(name)) {
      refuse(
        `${quote(name)} is not an output word${suggestion(name, outputs.keys())}; declare it first, or write "let" before it`,
        number,
      );
    } else if (meanings.has(name)) refuse(`output ${quote(name)} is stated twice`, number);
    const value = parseExpression(
      lines.flatMap((line) => tokenize(line.text, line.number)),
      number,
      {
        refuse,
        resolve: ({ text, line }) =>
          meanings.get(text) ??
          refuse(
            declaredOn.has(text)
              ? `${quote(text)} is used before it is stated`
              : `unknown word ${quote(text)}${suggestion(text, meanings.keys())}`,
            line,
          ),
      },
    );
    meanings.set(name, value);
  }

  for (const [{ text, number }, ...more] of readStatements(source)) {
    const [declaration, definition] = [DECLARATION.exec(text), DEFINITION.exec(text)];
    const from = (rest: string) => [{ text: rest, number }, ...more];
    if (declaration !== null)
      declare(
        declaration[1].toLowerCase() as keyof typeof pins,
        declaration[2],
        declaration[3],
        from(declaration[4]),
      );
    else if (definition !== null) define(definition.at(1) !== undefined, definition[2], from(definition[3]));
    else
      refuse(
        `expected a word such as "input unsigned a = a1 a0" or a statement such as "s = a + b", but found ${quote(text)}`,
        number,
      );
  }

  if (outputs.size === 0) refuse('declares no output word');
  const unnamed = circuit.inputs.flatMap((name, bit): Word[] =>
    owners.has(bit) ? [] : [{ name, system: 'unsigned', bits: [bit] }],
  );
  return {
    inputs: [...inputs, ...unnamed],
    outputs: [...outputs.values()].map((word) => ({
      ...word,
      value:
        meanings.get(word.name) ??
        refuse(
          `output ${quote(word.name)} is never stated; add a line "${word.name} = …"`,
          declaredOn.get(word.name),
        ),
    })),
  };
}
