/** Translates XOR clauses into ordinary ones, for algorithms and programs that know no others. */
import type { Cnf } from './cnf.ts';

/** An XOR of this many literals takes 8 clauses. A longer one is cut into such pieces. */
const MAX_DIRECT_LITERALS = 4;

/** Each clause excludes one assignment that makes an even number of the literals true. */
function excludeEvenAssignments(literals: readonly number[]): number[][] {
  const clauses: number[][] = [];
  for (let bits = 0; bits < 2 ** literals.length; bits++) {
    const values = literals.map((_, at) => (bits >> at) & 1);
    if (values.filter(Boolean).length % 2 === 0)
      clauses.push(literals.map((literal, at) => (values[at] === 1 ? -literal : literal)));
  }
  return clauses;
}

/** New variables follow the old ones, which determine them. So the number of models stays the same. */
export function expandXors({ xors = [], ...cnf }: Cnf): Cnf {
  const clauses = [...cnf.clauses];
  let { variables } = cnf;
  for (const xor of xors) {
    let piece: number[] = [];
    xor.forEach((literal, at) => {
      piece.push(literal);
      if (piece.length < MAX_DIRECT_LITERALS - 1 || xor.length - at <= 2) return;
      clauses.push(...excludeEvenAssignments([...piece, -++variables]));
      piece = [variables];
    });
    clauses.push(...excludeEvenAssignments(piece));
  }
  return { ...cnf, variables, clauses };
}
