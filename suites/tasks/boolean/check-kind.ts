/**
 * Holds an ordered kind to truth tables: first the laws of its rule, then the operations that rest on them.
 * Functions of fewer variables come first, and those of up to three are all tried, so the first counterexample
 * is a small one.
 *
 * A truth table is a string of 0 and 1. Its first half is where x1, the top variable, is 0.
 */
import { createForestOnKernel, type Forest } from '../../../variants/diagrams/boolean/forest.ts';
import { ALL_HIGH, ALL_LOW, type Kind, MIXED, type Rule } from '../../../variants/diagrams/boolean/rule.ts';
import type { Edge } from '../../../variants/kernel/edge.ts';
import { createKernel } from '../../../variants/kernel/kernel.ts';
import { createRandom, type Random } from '../../../variants/problems/random.ts';
import { messageOf } from '../../core/input-error.ts';

export const EXHAUSTIVE_VARIABLES = 3;
export const CHECKED_VARIABLES = 7;
const SAMPLES = 300;
const MAX_NODES = 1 << 20;
const OPERATORS = 16;

class Counterexample extends Error {}

const levelOf = (table: string) => Math.log2(table.length);
const tabulate = (rows: number, isTrue: (row: number) => boolean) =>
  Array.from({ length: rows }, (_, row) => (isTrue(row) ? '1' : '0')).join('');
const negate = (table: string) => tabulate(table.length, (row) => table[row] === '0');
const halves = (table: string) => [table.slice(0, table.length / 2), table.slice(table.length / 2)];

/** A uniformly random function is hardly ever reduced, so the halves are often equal, opposite or constant. */
function randomTable(level: number, random: Random): string {
  if (level === 0) return String(random.below(2));
  const half = randomTable(level - 1, random);
  const choice = random.below(6);
  const other =
    [half, negate(half), '0'.repeat(half.length), '1'.repeat(half.length)].at(choice) ??
    randomTable(level - 1, random);
  return random.below(2) === 0 ? half + other : other + half;
}

function listTables(level: number, random: Random): string[] {
  const rows = 2 ** level;
  return level <= EXHAUSTIVE_VARIABLES
    ? Array.from({ length: 2 ** rows }, (_, bits) => bits.toString(2).padStart(rows, '0'))
    : Array.from({ length: SAMPLES }, () => randomTable(level, random));
}

function createSubject(rule: Rule) {
  function build(table: string): Edge {
    if (table.length === 1) return rule.terminals[Number(table)];
    const [low, high] = halves(table);
    return rule.node(levelOf(table), build(low), build(high));
  }

  function read(edge: Edge, level: number): string {
    if (level > 0)
      return read(rule.cofactor(edge, level, 0), level - 1) + read(rule.cofactor(edge, level, 1), level - 1);
    return rule.terminals.includes(edge) ? String(rule.terminals.indexOf(edge)) : '?';
  }

  /** `compute` must give the one edge of the function `expected`. */
  function expectEdge(what: string, expected: string, compute: () => Edge): void {
    let edge: Edge;
    let found: string;
    try {
      edge = compute();
      if (edge === build(expected)) return;
      found = read(edge, levelOf(expected));
    } catch (error) {
      throw new Counterexample(`${what} throws: ${messageOf(error)}`);
    }
    throw new Counterexample(
      found === expected
        ? `it is not canonical: ${what} gives edge ${edge} for the function ${expected}, but building that function gives edge ${build(expected)}`
        : `${what} should be ${expected}, but is ${found.includes('?') ? `edge ${edge}, which is no function` : found}`,
    );
  }
  return { rule, build, expectEdge };
}

type Subject = ReturnType<typeof createSubject>;

function checkDistinct({ build }: Subject, tables: readonly string[]): void {
  const owners = new Map<Edge, string>();
  for (const table of tables) {
    const edge = build(table);
    if (!Number.isInteger(edge))
      throw new Counterexample(`node gives ${String(edge)} for the function ${table}`);
    if (build(table) !== edge)
      throw new Counterexample(`it is not canonical: building the function ${table} twice gives two edges`);
    const owner = owners.get(edge) ?? table;
    if (owner !== table)
      throw new Counterexample(`the functions ${owner} and ${table} both get edge ${edge}`);
    owners.set(edge, table);
  }
}

function checkRule({ rule, build, expectEdge }: Subject, forest: Forest, table: string): void {
  const [edge, level] = [build(table), levelOf(table)];
  for (const value of [0, 1] as const)
    expectEdge(`the cofactor of ${table} for x1 = ${value}`, halves(table)[value], () =>
      rule.cofactor(edge, level, value),
    );
  for (let floor = level - 1; floor >= forest.floor(edge, level); floor--) {
    const settings = 2 ** (level - floor);
    for (let setting = 0; setting < settings; setting++) {
      const pattern = setting === 0 ? ALL_LOW : setting === settings - 1 ? ALL_HIGH : MIXED;
      const values = setting.toString(2).padStart(level - floor, '0');
      expectEdge(
        `cross of ${table} from level ${level} to ${floor}, with the skipped variables set to ${values},`,
        table.slice(setting * 2 ** floor, (setting + 1) * 2 ** floor),
        () => rule.cross(edge, level, floor, pattern),
      );
    }
  }
}

/** Apply trusts `skipping`: it takes the edge that it gets below a skipped level for the edge above it. */
function checkSkipping({ rule: { skipping }, build }: Subject, table: string): void {
  if (skipping !== 'free' && skipping !== 'zero') return;
  const [low] = halves(table);
  const skipped = low + (skipping === 'free' ? low : '0'.repeat(low.length));
  if (build(skipped) !== build(low))
    throw new Counterexample(
      `skipping is "${skipping}", so the edge of ${skipped} should be ${build(low)}, that of ${low}, but is ${build(skipped)}`,
    );
}

function checkOperations(
  { build, expectEdge }: Subject,
  forest: Forest,
  [f, g, h]: readonly string[],
  random: Random,
): void {
  const rows = f.length;
  expectEdge(`not ${f}`, negate(f), () => forest.not(build(f)));
  for (let operator = 0; operator < OPERATORS; operator++) {
    const expected = tabulate(rows, (row) => ((operator >> (2 * Number(f[row]) + Number(g[row]))) & 1) === 1);
    expectEdge(`operator ${operator} on ${f} and ${g}`, expected, () =>
      forest.apply(operator, build(f), build(g)),
    );
  }
  const chosen = tabulate(rows, (row) => (f[row] === '1' ? g : h)[row] === '1');
  expectEdge(`if ${f} then ${g} else ${h}`, chosen, () => forest.ite(build(f), build(g), build(h)));

  const variable = 1 + random.below(forest.variables);
  const bit = rows >> variable;
  const either = tabulate(rows, (row) => f[row | bit] === '1' || f[row & ~bit] === '1');
  expectEdge(`${f} with x${variable} quantified`, either, () => forest.exists(build(f), [variable]));
  const restricted = tabulate(rows, (row) => f[row | bit] === '1');
  expectEdge(`${f} with x${variable} = 1`, restricted, () => forest.restrict(build(f), variable, true));

  const literals = forest.order().flatMap((one) => [[], [one], [-one]][random.below(3)]);
  const holdsIn = (row: number) => (literal: number) =>
    ((row & (rows >> Math.abs(literal))) !== 0) === literal > 0;
  expectEdge(
    `the cube [${literals.join(' ')}]`,
    tabulate(rows, (row) => literals.every(holdsIn(row))),
    () => forest.cube(literals),
  );
  expectEdge(
    `the clause [${literals.join(' ')}]`,
    tabulate(rows, (row) => literals.some(holdsIn(row))),
    () => forest.clause(literals),
  );

  const [count] = forest.count([build(f)]);
  if (count !== BigInt(f.replaceAll('0', '').length))
    throw new Counterexample(`it counts ${count} models of ${f}`);
  expectEdge(`${f} after a garbage collection`, f, () => {
    const edge = build(f);
    forest.collect([edge]);
    return edge;
  });
}

/** Returns a counterexample in one sentence, or undefined if the kind passes on up to `maxVariables` variables. */
export function checkKind(kind: Kind, maxVariables = CHECKED_VARIABLES): string | undefined {
  const kernel = createKernel(kind.flagBits, { maxNodes: MAX_NODES });
  const random = createRandom(1);
  for (let variables = 1; variables <= maxVariables; variables++) {
    try {
      kernel.clear();
      const forest = createForestOnKernel(kernel, kind, variables);
      const subject = createSubject(kind.createRule(kernel.store, variables));
      const tables = listTables(variables, random);
      checkDistinct(subject, tables);
      for (const table of tables) checkRule(subject, forest, table);
      for (const table of tables) checkSkipping(subject, table);
      const pick = () => tables[random.below(tables.length)];
      const isFew = tables.length ** 2 <= SAMPLES;
      for (const f of tables)
        for (const g of isFew ? tables : [pick()]) checkOperations(subject, forest, [f, g, pick()], random);
    } catch (error) {
      const cause = error instanceof Counterexample ? error.message : `it throws: ${messageOf(error)}`;
      return `on ${variables} variable${variables === 1 ? '' : 's'}, ${cause}`;
    }
  }
  return undefined;
}
