/**
 * Computes the least model of a Horn program from its definition, by applying all the rules until nothing
 * changes.
 */
import type { HornProgram } from '../../../../variants/problems/horn-program.ts';

/** The number of rules tried before the check gives up, which takes under a second. */
const BUDGET = 3e7;

/** Returns undefined if finding the model would take too long. */
export function leastModel({ rules }: HornProgram): Set<number> | undefined {
  const model = new Set<number>();
  for (let tried = 0; tried < BUDGET; tried += rules.length) {
    const before = model.size;
    for (const { head, body } of rules) if (body.every((atom) => model.has(atom))) model.add(head);
    if (model.size === before) return model;
  }
  return undefined;
}
