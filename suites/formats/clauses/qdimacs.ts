/**
 * QDIMACS: DIMACS CNF with lines `a 1 2 0` and `e 3 0` between the header and the clauses. Variables
 * that occur in a clause and in no such line are outermost existentials.
 */
import { toClausalQbf } from '../../../variants/problems/circuits/tseitin.ts';
import { asksForCount, type Cnf } from '../../../variants/problems/cnf.ts';
import { type Block, createQbf, exists, forall, type Qbf } from '../../../variants/problems/qbf.ts';
import { expandXors } from '../../../variants/problems/xor-clauses.ts';
import { quote } from '../../core/input-error.ts';
import type { Options } from '../../core/options.ts';
import type { Format } from '../format.ts';
import type { Source } from '../io/source.ts';
import { dimacs, header, QUANTIFIER, readClauses, statements } from './dimacs.ts';
import { writeClauses } from './write-dimacs.ts';

function read(source: Source, options: Options): Qbf<Cnf> {
  const blocks: Block[] = [];
  const boundOn = new Map<number, number>();
  const cnf = readClauses(source, options, ({ text, number }, readLiteral) => {
    if (!QUANTIFIER.test(text)) return false;
    const [letter, ...tokens] = text.split(/\s+/);
    if (tokens.pop() !== '0') throw source.error('this line of quantifiers does not end in 0', number);
    const bound = tokens.map((token) => {
      const variable = /^\d+$/.test(token) ? Number(token) : 0;
      if (variable === 0) throw source.error(`expected a variable, not ${quote(token)}`, number);
      readLiteral(token, number);
      const earlier = boundOn.get(variable);
      if (earlier !== undefined)
        throw source.error(`variable ${variable} is already bound on line ${earlier}`, number);
      boundOn.set(variable, number);
      return variable;
    });
    if (bound.length > 0) blocks.push(letter.toLowerCase() === 'a' ? forall(bound) : exists(bound));
    return true;
  });
  if (asksForCount(cnf))
    source.notice('its projection and weights mean nothing under quantifiers, and are ignored');
  const { variables, clauses } = expandXors(cnf);
  const matrix: Cnf = { type: 'cnf', variables, clauses };
  const added = Array.from({ length: variables - cnf.variables }, (_, at) => cnf.variables + 1 + at);
  if (added.length > 0)
    source.notice(`its XOR clauses became ordinary ones, with ${added.length} new innermost variables`);
  const used = new Set<number>();
  for (const clause of matrix.clauses) for (const literal of clause) used.add(Math.abs(literal));
  const free = [...used].filter((variable) => variable <= cnf.variables && !boundOn.has(variable));
  return createQbf([exists(free.sort((a, b) => a - b)), ...blocks, exists(added)], matrix);
}

/** A circuit is written as its Tseitin translation. */
export function writeQdimacs(qbf: Qbf): string {
  const { prefix, matrix } = toClausalQbf(qbf);
  const lines = prefix.map(
    ({ quantifier, variables }) => `${quantifier === 'forall' ? 'a' : 'e'} ${variables.join(' ')} 0\n`,
  );
  return writeClauses(matrix, lines.join(''));
}

export const qdimacs: Format = {
  name: 'qdimacs',
  summary: 'QDIMACS: a quantified formula in prenex CNF',
  extensions: ['.qdimacs', '.qcnf'],
  problemType: 'qbf',
  generalizes: dimacs,
  options: [header],
  recognizes(source) {
    const [, second] = statements(source);
    return dimacs.recognizes(source) && QUANTIFIER.test((second as typeof second | undefined)?.text ?? '');
  },
  read,
  write: (problem) => (problem.type === 'qbf' ? writeQdimacs(problem) : undefined),
};
