/** The oracle for Boolean diagrams: functions as arrays of values. Variable 1 is the highest bit of the index. */
import fc from 'fast-check';

export const tabulate = (variables, valueAt) =>
  Array.from({ length: 2 ** variables }, (_, row) => valueAt(row));

export const assignmentOf = (variables, row) =>
  Array.from({ length: variables }, (_, at) => ((row >> (variables - 1 - at)) & 1) === 1);

export function restricted(table, variable, value) {
  const bit = table.length >> variable;
  return table.map((_, row) => table[value ? row | bit : row & ~bit]);
}

export function quantified(table, variables, join) {
  return variables.reduce((rest, variable) => {
    const high = restricted(rest, variable, true);
    return restricted(rest, variable, false).map((low, row) => join(low, high[row]));
  }, table);
}

/** One minterm at a time, so no operation but `or` is trusted. */
export function diagramOf(forest, table) {
  const onesOf = (row) => assignmentOf(forest.variables, row).flatMap((value, at) => (value ? [at + 1] : []));
  return table.reduce(
    (sum, value, row) => (value ? forest.or(sum, forest.minterm(onesOf(row))) : sum),
    forest.constant(false),
  );
}

export const tableOf = (forest, edge) =>
  tabulate(forest.variables, (row) => forest.evaluate(edge, assignmentOf(forest.variables, row)));

/** The distinct subfunctions at each level, from the top: the nodes of a QBDD, as strings of 0 and 1. */
export function subfunctions(tables) {
  const levels = [];
  let current = new Set(tables.map((table) => table.map(Number).join('')));
  while ([...current][0].length > 1) {
    levels.push([...current]);
    current = new Set([...current].flatMap(halves));
  }
  return levels;
}

export const halves = (text) => [text.slice(0, text.length / 2), text.slice(text.length / 2)];

const made = new Map();
const constantTable = (variables) => fc.boolean().map((value) => tabulate(variables, () => value));

/**
 * Uniformly random functions have next to no long edges. These are made of runs of variables that
 * are free, or that matter only by being all 0 or all 1, so every reduction rule gets its turn.
 */
export function arbitraryTable(variables) {
  if (variables === 0) return constantTable(0);
  if (made.has(variables)) return made.get(variables);
  const overRun = (run) => {
    const below = variables - run;
    const part = fc.oneof(arbitraryTable(below), constantTable(below));
    const shape = fc.constantFrom([0, 0, 0], [0, 1, 1], [0, 0, 1], [0, 1, 2]);
    return fc.tuple(part, part, part, shape).map(([a, b, c, uses]) => {
      const [allLow, mixed, allHigh] = uses.map((use) => [a, b, c][use]);
      return tabulate(run, (row) => (row === 0 ? allLow : row === 2 ** run - 1 ? allHigh : mixed)).flat();
    });
  };
  const table = fc.oneof(...Array.from({ length: variables }, (_, at) => overRun(at + 1)));
  made.set(variables, table);
  return table;
}
