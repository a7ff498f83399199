/**
 * Forward chaining in linear time, after Dowling and Gallier. Each rule counts the atoms of its body
 * that are not yet derived, and derives its head when that count reaches 0.
 */
import type { HornProgram } from '../../problems/horn-program.ts';

export function forwardChaining({ atoms, rules, query }: HornProgram): boolean {
  const missing = rules.map(({ body }) => body.length);
  const readers = Array.from({ length: atoms + 1 }, (): number[] => []);
  rules.forEach(({ body }, rule) => {
    for (const atom of body) readers[atom].push(rule);
  });
  const isDerived = new Uint8Array(atoms + 1);
  const agenda = rules.filter(({ body }) => body.length === 0).map(({ head }) => head);
  for (let atom = agenda.pop(); atom !== undefined; atom = agenda.pop()) {
    if (isDerived[atom] === 1) continue;
    isDerived[atom] = 1;
    for (const rule of readers[atom]) if (--missing[rule] === 0) agenda.push(rules[rule].head);
  }
  return query.every((atom) => isDerived[atom] === 1);
}
