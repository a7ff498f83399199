/**
 * Writes the specification of a design as text, with a `let` for each operation, so that shared
 * subexpressions stay shared.
 */
import type { Design } from '../../../variants/problems/design.ts';
import type { Expression, Word } from '../../../variants/problems/integer-function.ts';

export function writeSpecification({ circuit, specification }: Design): string {
  const declareWord = (side: string, pins: readonly string[]) => (word: Word) =>
    `${side} ${word.system} ${word.name} = ${word.bits
      .toReversed()
      .map((bit) => pins[bit])
      .join(' ')}`;
  const lines = [
    ...specification.inputs.map(declareWord('input', circuit.inputs)),
    ...specification.outputs.map(
      declareWord(
        'output',
        circuit.outputs.map(({ name }) => name),
      ),
    ),
  ];
  const names = new Map<Expression, string>();

  function formatOperation(term: Extract<Expression, { type: 'apply' | 'choice' }>): string {
    if (term.type === 'choice')
      return `${nameOf(term.condition)} ? ${nameOf(term.then)} : ${nameOf(term.otherwise)}`;
    const [left, right] = [nameOf(term.left), nameOf(term.right)];
    return /\w/.test(term.operator)
      ? `${term.operator}(${left}, ${right})`
      : `${left} ${term.operator} ${right}`;
  }

  function nameOf(term: Expression): string {
    if (term.type === 'constant') return String(term.value);
    if (term.type === 'word') return term.word.name;
    const known = names.get(term);
    if (known !== undefined) return known;
    const operation = formatOperation(term);
    const name = `_${names.size + 1}`;
    names.set(term, name);
    lines.push(`let ${name} = ${operation}`);
    return name;
  }

  for (const { name, value } of specification.outputs) lines.push(`${name} = ${nameOf(value)}`);
  return `${lines.join('\n')}\n`;
}
