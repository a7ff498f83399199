/**
 * DIMACS CNF. A clause ends at its 0, wherever the lines end, and a `%` line ends the file, as in SATLIB.
 * A clause that begins with `x` is an XOR, as in CryptoMiniSat. The header's counts must be right: a file
 * with a different number of clauses has been truncated or has lost zeros, and its answer would depend on
 * a guess.
 */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { quote } from '../../core/input-error.ts';
import { choice, type Options } from '../../core/options.ts';
import type { Format } from '../format.ts';
import { MAX_CLAUSES } from '../io/limits.ts';
import type { Line, Source } from '../io/source.ts';
import { CountingLines } from './counting-lines.ts';
import { VariableNames } from './variable-names.ts';
import { writeDimacs } from './write-dimacs.ts';

/** Counters add the number of projected variables, and sometimes that of the weights. */
const HEADER = /^p\s+([pw]*)cnf\s+(\d+)\s+(\d+)(?:\s+\d+){0,2}$/i;
const LITERAL = /^[-+]?\d+$/;
export const QUANTIFIER = /^[ae]\s/i;
const HINT = ' (--set header=ignore reads it all the same)';

/** The relatives of DIMACS that ask other questions, by how a line of theirs begins. */
const OTHER_DIALECTS: readonly [RegExp, string][] = [
  [/^(p\s+wcnf|h)\s/i, 'a MaxSAT problem (WCNF)'],
  [/^p\s+inccnf/i, 'an incremental problem (iCNF)'],
  [/^(p\s+(knf|cnf\+)|k)\s/i, 'a formula with cardinality constraints (KNF or CNF+)'],
  [/^p\s+gcnf/i, 'a formula with groups of clauses (GCNF)'],
  [/^p\s+(dnf|sat[ex]*)\s/i, 'a formula that is not in CNF'],
  [/^d\s+\d/i, 'a formula with dependency quantifiers (DQDIMACS)'],
  [/^r\s+[\d.]/i, 'a formula with random quantifiers (SDIMACS)'],
];

export const header = choice(
  'header',
  "whether the header's numbers of variables and clauses must be right",
  ['check', 'ignore'],
);

export function* statements(source: Source): Generator<Line, void> {
  for (const line of source.lines()) {
    if (line.text.startsWith('%')) return;
    if (!/^c/i.test(line.text)) yield line;
  }
}

function rejectOtherDialect(source: Source, { text, number }: Line): void {
  const dialect = OTHER_DIALECTS.find(([start]) => start.test(text));
  if (dialect !== undefined) throw source.error(`is ${dialect[1]}, which is not read`, number);
}

interface Header {
  readonly variables: number;
  readonly clauses: number;
  readonly line: number;
  /** Whether it is the `p wcnf` of the counting competition of 2020. */
  readonly isWeighted: boolean;
}

function parseHeader(source: Source, line: Line): Header {
  const { text, number } = line;
  const match = HEADER.exec(text);
  const isWeighted = /w/i.test(match?.[1] ?? '');
  // MaxSAT has the same header, but no `w` lines.
  if (match === null || (isWeighted && !/^[ \t]*w[ \t]/im.test(source.text))) {
    rejectOtherDialect(source, line);
    throw source.error(`expected the header "p cnf VARIABLES CLAUSES", not ${quote(text)}`, number);
  }
  const [variables, clauses] = [Number(match[2]), Number(match[3])];
  source.limit(variables, 'variables', number, MAX_VARIABLES);
  return { variables, clauses, line: number, isWeighted };
}

/** Some old tools write their weights above the header. */
function findHeader(source: Source): Header {
  for (const line of statements(source)) if (!/^w\s/i.test(line.text)) return parseHeader(source, line);
  throw source.error('has no header "p cnf VARIABLES CLAUSES"');
}

/** Reads a line of the prefix and returns true, or returns false if the line is none. */
type ReadPrefix = (line: Line, readLiteral: (token: string, line: number) => number) => boolean;

/** `readPrefix` is called with each line before the first clause. */
export function readClauses(source: Source, options: Options, readPrefix: ReadPrefix): Cnf {
  const isChecked = header.of(options) === 'check';
  const announced = findHeader(source);
  if (isChecked) source.limit(announced.clauses, 'clauses', announced.line, MAX_CLAUSES);
  let { variables } = announced;

  function readLiteral(token: string, line: number): number {
    if (!LITERAL.test(token)) throw source.error(`expected a literal or 0, not ${quote(token)}`, line);
    const literal = Number(token);
    if (Math.abs(literal) <= variables) return literal;
    if (isChecked)
      throw source.error(
        `literal ${quote(token)} is beyond the header's ${variables} variables${HINT}`,
        line,
      );
    source.limit((variables = Math.abs(literal)), 'variables', line, MAX_VARIABLES);
    return literal;
  }

  const [counting, names] = [new CountingLines(source, readLiteral), new VariableNames()];
  const [clauses, xors, clause]: [number[][], number[][], number[]] = [[], [], []];
  let target = clauses;
  let firstOpenLine: number | undefined;
  // The clause is copied to drop its spare capacity, which would be most of a short clause's memory.
  function endClause(line?: number): void {
    target.push(clause.slice());
    source.limit(clauses.length + xors.length, 'clauses', line, MAX_CLAUSES);
    [clause.length, target] = [0, clauses];
  }

  /** Returns the literals on a line that begins with a letter, if it has any. */
  function readLetteredLine(line: Line): string | undefined {
    const { text, number } = line;
    if (counting.accept(line)) return undefined;
    if (/^c/i.test(text)) names.readComment(text);
    else if (/^p\s/i.test(text)) {
      const again = parseHeader(source, line);
      if (isChecked && (again.variables !== announced.variables || again.clauses !== announced.clauses))
        throw source.error(`this header differs from that on line ${announced.line}${HINT}`, number);
      variables = Math.max(variables, again.variables);
    } else if (/^x\s*[-+]?[1-9]/i.test(text) && clause.length === 0) {
      target = xors;
      return text.slice(1).trimStart();
    } else if (clauses.length + xors.length + clause.length > 0 || !readPrefix(line, readLiteral)) {
      rejectOtherDialect(source, line);
      return text;
    }
    return undefined;
  }

  const lines = source.lines();
  for (const line of lines) {
    const { number } = line;
    if (line.text.startsWith('%')) {
      for (const rest of lines)
        if (/^[-+]?[1-9]/.test(rest.text))
          source.notice('a clause follows the "%" that ends the file, and is ignored', rest.number);
      break;
    }
    const text = /^[a-z]/i.test(line.text) ? readLetteredLine(line) : line.text;
    if (text === undefined) continue;
    for (const token of text.split(/\s+/)) {
      const literal = readLiteral(token, number);
      if (literal === 0) endClause(number);
      else source.limit(clause.push(literal), 'literals in a clause', number);
    }
    if (clause.length > 0) firstOpenLine ??= number;
  }
  // The format allows the last clause to omit its 0.
  if (clause.length > 0) endClause();

  // Tools differ on whether the header counts the XOR clauses.
  const found = clauses.length + xors.length;
  if (isChecked && found !== announced.clauses && clauses.length !== announced.clauses) {
    const mismatch = `the header announces ${announced.clauses} clauses, but there are ${found}`;
    if (found > announced.clauses || firstOpenLine === undefined)
      throw source.error(mismatch + HINT, announced.line);
    // Ignoring the header would not bring back the lost zeros, so it is not offered.
    throw source.error(`${mismatch}; this is the first line that does not end in 0`, firstOpenLine);
  }
  const named = names.finish(variables);
  return {
    type: 'cnf',
    variables,
    clauses,
    ...(xors.length > 0 && { xors }),
    ...(named && { names: named }),
    ...counting.finish(variables, announced.isWeighted),
  };
}

export const dimacs: Format = {
  name: 'dimacs',
  summary: 'DIMACS CNF, with XOR clauses, projection and weights',
  extensions: ['.cnf', '.dimacs'],
  problemType: 'cnf',
  options: [header],
  recognizes: (source) => /^p\s+[pw]*cnf\s/i.test(statements(source).next().value?.text ?? ''),
  read: (source, options) =>
    readClauses(source, options, ({ text, number }) => {
      if (QUANTIFIER.test(text))
        throw source.error('has quantifiers; give --set format=qdimacs, or --task qbf', number);
      return false;
    }),
  write: (problem) => (problem.type === 'cnf' ? writeDimacs(problem) : undefined),
};
