/** The least model of a Horn program, by its definition: apply all the rules until nothing changes. */
import type { HornProgram } from '../../../variants/problems/horn-program.ts';

/** Rules tried before giving up: under a second. */
const BUDGET = 3e7;

/** Undefined if finding it would take too long. */
export function leastModel({ rules }: HornProgram): Set<number> | undefined {
  const model = new Set<number>();
  for (let tried = 0; tried < BUDGET; tried += rules.length) {
    const before = model.size;
    for (const { head, body } of rules) if (body.every((atom) => model.has(atom))) model.add(head);
    if (model.size === before) return model;
  }
  return undefined;
}
