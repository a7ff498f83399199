/**
 * QCIR-G14 (Jordan, Klieber and Seidl, "Non-CNF QBF Solving with QCIR"), prenex or not. As tools write
 * it, the format line is optional, and gates may come in any order and be repeated word for word.
 * A name that is neither declared nor defined is refused: it is more often a lost gate than a
 * free variable.
 */
import { prenex } from '../../../variants/algorithms/qbf/prenex.ts';
import { type Circuit, type Signal, sourceOf, TRUE } from '../../../variants/problems/circuit.ts';
import { type Block, countMatrixVariables, exists, type Qbf } from '../../../variants/problems/qbf.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import { Netlist } from '../circuits/netlist.ts';
import type { Format } from '../format.ts';
import type { Source } from '../io/source.ts';

const STATEMENT = /^(?:([^\s=(),;-][^\s=(),;]*)\s*=\s*)?(\w+)\s*\(([^()]*)\)$/;
const LITERAL = /^(-?)\s*([^\s=(),;-][^\s=(),;]*)$/;
const HEAD_KEYWORDS = ['free', 'exists', 'forall', 'output'];
const GATE_KEYWORDS = ['and', 'or', 'xor', 'ite', 'exists', 'forall'];
const MAX_COPIES = 1_000_000;
const OPERANDS = new Map([
  ['xor', 2],
  ['ite', 3],
  ['exists', 1],
  ['forall', 1],
  ['output', 1],
]);

function read(source: Source): Qbf<Circuit> {
  const netlist = new Netlist(source);
  const numbers = new Map<string, number>();
  const inPrefix = new Map<string, number>();
  const [free, prefix]: Block[][] = [[], []];
  const binders = new Map<number, Block>();
  let outputSign: number | undefined;

  function parseLiterals(list: string, line: number): { name: string; sign: number }[] {
    return (list.trim() === '' ? [] : list.split(',')).map((item) => {
      const match = LITERAL.exec(item.trim());
      if (match === null) throw source.error(`expected a name, not ${quote(item.trim())}`, line);
      return { name: match[2], sign: match[1].length };
    });
  }

  function parseOperands(keyword: string, list: string, line: number) {
    const literals = parseLiterals(list, line);
    const wanted = OPERANDS.get(keyword) ?? literals.length;
    if (literals.length === wanted) return literals;
    throw source.error(
      `${keyword} takes ${wanted} operand${wanted === 1 ? '' : 's'}, not ${literals.length}`,
      line,
    );
  }

  function parseBlock(keyword: string, list: string, line: number, boundOn: Map<string, number>): Block {
    const variables = parseLiterals(list, line).map(({ name, sign }) => {
      if (sign === 1) throw source.error(`a quantifier binds variables, not ${quote(`-${name}`)}`, line);
      const earlier = boundOn.get(name);
      if (earlier !== undefined)
        throw source.error(`${quote(name)} is already bound on line ${earlier}`, line);
      boundOn.set(name, line);
      if (!numbers.has(name)) netlist.input(name, line);
      const number = numbers.get(name) ?? numbers.size + 1;
      numbers.set(name, number);
      return number;
    });
    return keyword === 'forall' ? { quantifier: keyword, variables } : exists(variables);
  }

  function defineGate(name: string, keyword: string, list: string, line: number): void {
    const isQuantifier = keyword === 'exists' || keyword === 'forall';
    const parts = list.split(';');
    if (isQuantifier && parts.length !== 2)
      throw source.error(`expected "${keyword}(variables; gate)"`, line);
    const binder = isQuantifier ? parseBlock(keyword, parts[0], line, new Map()) : undefined;
    const literals = parseOperands(keyword, isQuantifier ? parts[1] : list, line);
    const reads = literals.map((literal) => literal.name);
    const signs = literals.map((literal) => literal.sign);
    netlist.gate(name, reads, line, (circuit, signals) => {
      const operands = signals.map((signal, at) => signal ^ signs[at]);
      if (keyword === 'and' || keyword === 'or' || keyword === 'xor') return circuit[keyword](operands);
      if (binder === undefined) return circuit.ite(operands[0], operands[1], operands[2]);
      const placeholder = circuit.ite(operands[0], TRUE, operands[0]);
      binders.set(sourceOf(placeholder), binder);
      return placeholder;
    });
  }

  const gateLines = new Set<string>();
  for (const { text, number } of source.lines('#')) {
    if (gateLines.has(text)) continue;
    if (text.includes('=')) gateLines.add(text);
    const match = STATEMENT.exec(text);
    if (match === null)
      throw source.error(`expected a quantifier, the output or a gate, not ${quote(text)}`, number);
    const [name, keyword, list] = [match.at(1), match[2].toLowerCase(), match[3]];
    const keywords = name === undefined ? HEAD_KEYWORDS : GATE_KEYWORDS;
    if (!keywords.includes(keyword))
      throw source.error(
        `expected ${keywords.join(', ')}, not ${quote(match[2])}${suggestion(keyword, keywords)}`,
        number,
      );
    if (name !== undefined) defineGate(name, keyword, list, number);
    else if (keyword !== 'output')
      (keyword === 'free' ? free : prefix).push(parseBlock(keyword, list, number, inPrefix));
    else if (outputSign !== undefined) throw source.error('a second output', number);
    else {
      const [output] = parseOperands(keyword, list, number);
      netlist.output(output.name, number);
      outputSign = output.sign;
    }
  }
  const circuit = netlist.toCircuit();
  const outputs = circuit.outputs.map(({ name, signal }) => ({ name, signal: signal ^ (outputSign ?? 0) }));
  let copied = 0;
  return prenex([...free, ...prefix], { ...circuit, outputs }, binders, (parts) => {
    source.limit(
      (copied += parts),
      'gates and variables once its quantifiers are pulled out',
      undefined,
      MAX_COPIES,
    );
  });
}

/**
 * Writes the cleansed form, which every tool reads: names are numbers, and each gate follows the gates
 * that it reads.
 */
export function writeQcir({ prefix, matrix }: Qbf): string {
  const lines: string[] = [];
  const variables = countMatrixVariables(matrix);
  const gate = (type: string, literals: readonly number[]) =>
    variables + lines.push(`${variables + lines.length + 1} = ${type}(${literals.join(', ')})`);

  function writeGates({ gates, outputs }: Circuit): number {
    const numbers: (number | undefined)[] = [
      undefined,
      ...Array.from({ length: variables }, (_, at) => at + 1),
    ];
    const literalOf = (signal: Signal) =>
      (numbers[sourceOf(signal)] ??= gate('or', [])) * (signal & 1 ? -1 : 1);
    for (const { type, operands } of gates) {
      const literals = operands.map(literalOf);
      numbers.push(
        type === 'xor' ? literals.reduce((sum, next) => gate(type, [sum, next])) : gate(type, literals),
      );
    }
    return literalOf(outputs[0].signal);
  }

  const output =
    matrix.type === 'circuit'
      ? writeGates(matrix)
      : gate(
          'and',
          matrix.clauses.map((clause) => gate('or', clause)),
        );
  const blocks = prefix.map((block) => `${block.quantifier}(${block.variables.join(', ')})`);
  return [`#QCIR-G14 ${variables + lines.length}`, ...blocks, `output(${output})`, ...lines, ''].join('\n');
}

export const qcir: Format = {
  name: 'qcir',
  summary: 'QCIR: a quantified circuit, prenex or not',
  extensions: ['.qcir'],
  problemType: 'qbf',
  recognizes: ({ text }) => /^[ \t]*(?:#QCIR-|(?:exists|forall|free)[ \t]*\()/im.test(text),
  read,
  write: (problem) => (problem.type === 'qbf' ? writeQcir(problem) : undefined),
};
