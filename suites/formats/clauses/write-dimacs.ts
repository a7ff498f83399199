/** Writes DIMACS CNF. A projection and weights take the form of the model counting competition. */
import { asksForCount, type Cnf, weightOf } from '../../../variants/problems/cnf.ts';
import { formatFraction } from '../../../variants/problems/fraction.ts';

const writeLines = (lists: readonly (readonly number[])[], start = '') =>
  lists.map((list) => `${start}${[...list, 0].join(' ')}\n`).join('');

/** `prefix` stands between the header and the clauses. */
export const writeClauses = ({ variables, clauses, xors = [] }: Cnf, prefix = ''): string =>
  `p cnf ${variables} ${clauses.length + xors.length}\n${prefix}${writeLines(clauses)}${writeLines(xors, 'x')}`;

function writeCountingLines(cnf: Cnf): string {
  const { variables, projection, weights, defaultWeight } = cnf;
  const lines = [`c t ${projection ? 'p' : ''}${weights ? 'w' : ''}mc\n`];
  if (projection !== undefined) lines.push(writeLines([projection], 'c p show '));
  for (let variable = 1; variable <= variables; variable++) {
    if (defaultWeight === undefined && weights?.has(variable) !== true) continue;
    for (const literal of [variable, -variable])
      lines.push(`c p weight ${literal} ${formatFraction(weightOf(cnf, literal))} 0\n`);
  }
  return lines.join('');
}

export function writeDimacs(cnf: Cnf): string {
  const names = (cnf.names ?? []).map((name, at) => (name === undefined ? '' : `c ${at + 1} ${name}\n`));
  return names.join('') + writeClauses(cnf, asksForCount(cnf) ? writeCountingLines(cnf) : '');
}
