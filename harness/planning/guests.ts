/**
 * `bench --with`: a variant that an experiment lacks joins it as a guest, on every question of its task. Naming
 * some of the experiment's own variants narrows it to those.
 */
import { groupBy } from '../../reports/records/group-by.ts';
import { questionKey } from '../../reports/records/naming.ts';
import type { Variant } from '../../suites/core/task.ts';
import type { Cell } from './cell.ts';

/** The guest gets the question's options, and those of the host's own that it has too, such as an order. */
function recast(host: Cell, guest: Variant, isTimed: boolean): Cell {
  const { variantOptions = [] } = host.name;
  const shared = variantOptions.filter((name) => guest.options?.some((option) => option.name === name));
  const options = Object.fromEntries(
    Object.entries(host.name.options).filter(
      ([name]) => !variantOptions.includes(name) || shared.includes(name),
    ),
  );
  return {
    ...host,
    name: {
      ...host.name,
      variant: guest.name,
      options,
      variantOptions: shared.length === 0 ? undefined : shared,
      guest: true,
    },
    isTimed,
    isOutside: 'absence' in guest,
    cores: guest.cores?.(options),
  };
}

/** Returns the cells of the guests, beside these cells of one experiment and task. Some may be equal. */
export function createGuestCells(hosts: readonly Cell[], guests: readonly Variant[]): Cell[] {
  return [...groupBy(hosts, ({ name }) => questionKey(name)).values()].flatMap((question) => {
    const isTimed = question.some((cell) => cell.isTimed);
    return guests.flatMap((guest) => {
      const cells = question.map((host) => recast(host, guest, isTimed));
      // Where some hosts have an option that the guest shares, it does not also run without that option.
      const withOptions = cells.filter(({ name }) => name.variantOptions !== undefined);
      return withOptions.length > 0 ? withOptions : cells;
    });
  });
}
