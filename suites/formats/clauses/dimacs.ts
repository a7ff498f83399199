/**
 * DIMACS CNF. A clause ends at its 0, wherever the lines end, and a `%` line ends the file, as in SATLIB.
 * The header's counts must be right: a file with a different number of clauses has been truncated or has
 * lost zeros, and its answer would depend on a guess.
 */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { quote } from '../../core/input-error.ts';
import type { Format } from '../format.ts';
import { MAX_CLAUSES } from '../io/limits.ts';
import type { Line, Source } from '../io/source.ts';

const HEADER = /^p\s+cnf\s+(\d+)\s+(\d+)$/i;
const LITERAL = /^[-+]?\d+$/;
export const QUANTIFIER = /^[ae]\s/i;

export function* statements(source: Source): Generator<Line, void> {
  for (const line of source.lines()) {
    if (line.text.startsWith('%')) return;
    if (!/^c/i.test(line.text)) yield line;
  }
}

/**
 * `isPrefix` is called with each line before the first clause, and returns true if it has consumed the
 * line.
 */
export function readClauses(source: Source, isPrefix: (line: Line, variables: number) => boolean): Cnf {
  const lines = statements(source);
  const first = lines.next().value;
  if (first === undefined) throw source.error('has no header "p cnf VARIABLES CLAUSES"');
  const header = HEADER.exec(first.text);
  if (header === null) {
    throw source.error(
      `expected the header "p cnf VARIABLES CLAUSES", not ${quote(first.text)}`,
      first.number,
    );
  }
  const [variables, announced] = [Number(header[1]), Number(header[2])];
  if (variables > MAX_VARIABLES) throw source.error(`has more than ${MAX_VARIABLES} variables`, first.number);
  source.limit(announced, 'clauses', first.number, MAX_CLAUSES);

  const clauses: number[][] = [];
  const clause: number[] = [];
  let found = 0;
  // The clause is copied to drop its spare capacity, which would be most of a short clause's memory.
  function endClause(): void {
    if (++found <= announced) clauses.push(clause.slice());
    clause.length = 0;
  }
  let firstOpenLine: number | undefined;
  for (const line of lines) {
    if (found + clause.length === 0 && isPrefix(line, variables)) continue;
    const { text, number } = line;
    for (const token of text.split(/\s+/)) {
      if (!LITERAL.test(token)) throw source.error(`expected a literal or 0, not ${quote(token)}`, number);
      const literal = Number(token);
      if (Math.abs(literal) > variables) {
        throw source.error(`literal ${quote(token)} is beyond the header's ${variables} variables`, number);
      }
      if (literal === 0) endClause();
      else source.limit(clause.push(literal), 'literals in a clause', number);
    }
    if (clause.length > 0) firstOpenLine ??= number;
  }
  // The format allows the last clause to omit its 0.
  if (clause.length > 0) endClause();

  if (found === announced) return { type: 'cnf', variables, clauses };
  const mismatch = `the header announces ${announced} clauses, but there are ${found}`;
  if (found > announced || firstOpenLine === undefined) throw source.error(mismatch, first.number);
  throw source.error(`${mismatch}; this is the first line that does not end in 0`, firstOpenLine);
}

export const writeClauses = ({ variables, clauses }: Cnf, prefix = ''): string =>
  `p cnf ${variables} ${clauses.length}\n${prefix}${clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('')}`;

export const dimacs: Format = {
  name: 'dimacs',
  summary: 'DIMACS CNF',
  extensions: ['.cnf', '.dimacs'],
  problemType: 'cnf',
  recognizes: (source) => /^p\s+cnf\s/i.test(statements(source).next().value?.text ?? ''),
  read: (source) =>
    readClauses(source, ({ text, number }) => {
      if (QUANTIFIER.test(text)) throw source.error('has quantifiers; give --set format=qdimacs', number);
      return false;
    }),
  write: (problem) => (problem.type === 'cnf' ? writeClauses(problem) : undefined),
};
