/** Writes a circuit as flat BLIF, with one cover for each gate. */
import { type Circuit, isNegated, type Signal, sourceOf } from '../../../variants/problems/circuit.ts';

export function writeBlif({ inputs, gates, outputs }: Circuit): string {
  const taken = new Set<string>();
  /** BLIF cannot quote a name, and all signals share one namespace. */
  function uniqueName(wanted: string): string {
    let name = wanted.replace(/[\s#\\]/g, '_');
    while (taken.has(name)) name += `_${taken.size}`;
    taken.add(name);
    return name;
  }
  const inputNames = inputs.map(uniqueName);
  // An output that is the input of the same name needs no gate, and tools match ports by their names.
  const passed = new Set<Signal>();
  const outputNames = outputs.map(({ name, signal }) => {
    const input = sourceOf(signal) - 1;
    if (isNegated(signal) || inputs[input] !== name || passed.has(signal)) return uniqueName(name);
    passed.add(signal);
    return inputNames[input];
  });
  const names = [uniqueName('zero'), ...inputNames];
  const lines = [
    '.model circuit',
    ['.inputs', ...inputNames].join(' '),
    ['.outputs', ...outputNames].join(' '),
  ];

  /** `rows` are written for operands that are not negated. */
  function cover(name: string, operands: readonly Signal[], rows: readonly string[], value = 1): void {
    lines.push(`.names ${operands.map((operand) => names[sourceOf(operand)]).join(' ')} ${name}`);
    for (const row of rows) {
      const bits = operands.map((operand, at) =>
        row[at] === '-' || !isNegated(operand) ? row[at] : 1 - Number(row[at]),
      );
      lines.push(`${bits.join('')} ${value}`);
    }
  }
  function gate(operands: readonly Signal[], rows: readonly string[], value = 1): Signal {
    const name = uniqueName(`n${names.length}`);
    cover(name, operands, rows, value);
    return 2 * (names.push(name) - 1);
  }

  lines.push(`.names ${names[0]}`);
  const signals = names.map((_, source) => 2 * source);
  const written = (signal: Signal) => signals[sourceOf(signal)] ^ (signal & 1);
  for (const { type, operands } of gates) {
    const own = operands.map(written);
    if (type === 'and') signals.push(gate(own, ['1'.repeat(own.length)]));
    else if (type === 'or') signals.push(gate(own, ['0'.repeat(own.length)], 0));
    else if (type === 'ite') signals.push(gate(own, ['11-', '0-1']));
    else signals.push(own.reduce((sum, next) => gate([sum, next], ['10', '01'])));
  }
  outputs.forEach(({ signal }, at) => {
    if (outputNames[at] !== inputNames[sourceOf(signal) - 1])
      cover(outputNames[at], [written(signal)], ['1']);
  });
  return [...lines, '.end', ''].join('\n');
}
