/**
 * N + 1 pigeons in N holes, as a CNF with its variables hole by hole. It has no model, so the final
 * diagram is the constant false, and the exponential peak on the way there is what matters.
 */
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { counts, type Family, range } from '../family.ts';

function formula(holes: number): Cnf {
  const pigeons = range(holes + 1);
  const sits = (pigeon: number, hole: number) => hole * pigeons.length + pigeon + 1;
  const somewhere = pigeons.map((pigeon) => range(holes).map((hole) => sits(pigeon, hole)));
  const exclusions = range(holes).flatMap((hole) =>
    pigeons.flatMap((first) =>
      pigeons.slice(first + 1).map((second) => [-sits(first, hole), -sits(second, hole)]),
    ),
  );
  return { type: 'cnf', variables: holes * pigeons.length, clauses: [...somewhere, ...exclusions] };
}

/**
 * Orders the clauses as in the DIMACS files and in Motter, Roy and Markov's Appendix B. The order matters
 * to `bdd-direct`.
 */
function withExclusionsFirst(holes: number): Cnf {
  const { clauses, ...rest } = formula(holes);
  return { ...rest, clauses: [...clauses.slice(holes + 1), ...clauses.slice(0, holes + 1)] };
}

export const pigeonhole: Family = {
  name: 'pigeonhole',
  summary: 'N + 1 pigeons in N holes, no two together',
  sizes: { min: 1, max: 200 },
  tasks: {
    compile: { problem: formula, answer: () => counts([0]), knownBy: 'the pigeonhole principle' },
    sat: {
      problem: withExclusionsFirst,
      answer: () => ({ satisfiable: false }),
      knownBy: 'the pigeonhole principle',
    },
  },
};
