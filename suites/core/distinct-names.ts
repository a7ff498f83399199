/** Appends a number to each name that is empty, or that an earlier one already has. */
export function makeDistinct(names: readonly string[]): string[] {
  const given = new Set(names);
  const latest = new Map<string, number>();
  return names.map((name) => {
    let copies = latest.get(name) ?? 0;
    let distinct = name;
    if (copies > 0 || name === '') {
      while (given.has(distinct)) distinct = `${name}_${++copies}`;
      given.add(distinct);
    }
    latest.set(name, Math.max(copies, 1));
    return distinct;
  });
}
