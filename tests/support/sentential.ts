/** The oracle for sentential diagrams: what they mean and how large they are, from the definitions alone. */
import fc from 'fast-check';
import { FALSE, UNIT } from '../../variants/diagrams/sentential/sentential-store.ts';
import { OR } from '../../variants/problems/program/operator.ts';
import { assignmentOf, tabulate } from './truth-table.ts';

export const variablesIn = (shape) => [shape].flat(Infinity).filter(Boolean);

/** Any full binary tree, with the variables in any order. */
export function arbitraryShape(variables) {
  const all = Array.from({ length: variables }, (_, at) => at + 1);
  const cuts = fc.array(fc.nat(1000), { minLength: variables, maxLength: variables });
  return fc.tuple(fc.shuffledSubarray(all, { minLength: variables }), cuts).map(([order, choices]) => {
    let used = 0;
    const split = (part) => {
      if (part.length < 2) return part[0] ?? 0;
      const cut = 1 + (choices[used++] % (part.length - 1));
      return [split(part.slice(0, cut)), split(part.slice(cut))];
    };
    return split(order);
  });
}

export function diagramOf(forest, table) {
  const { variables } = forest.algebra.vtree;
  const onesOf = (row) => assignmentOf(variables, row).flatMap((value, at) => (value ? [at + 1] : []));
  return table.reduce(
    (sum, value, row) => (value ? forest.apply(OR, sum, forest.minterm(onesOf(row))) : sum),
    FALSE,
  );
}

/** Reads the stored records by Definitions 2, 4 and 5 of Fang et al., without a kind's rule. */
export function tableOf({ algebra: { kind, store, vtree } }, root) {
  const leavesOf = (node) => (node === 0 ? [] : variablesIn(vtree.shape(node)));
  function holds(edge, readAt, isOne) {
    if (edge === FALSE) return false;
    const own = store.vtreeOf(edge);
    const areZero = (outer, inner) =>
      leavesOf(outer).every((leaf) => !isOne(leaf) || leavesOf(inner).includes(leaf));
    if (kind.name === 'zsdd' && !areZero(readAt, own)) return false;
    if (edge === UNIT) return true;
    if (store.isTag(edge)) return areZero(own, store.inner(edge)) && holds(store.core(edge), own, isOne);
    if (store.isTerminal(edge))
      return edge === store.literal(own, 1) ? isOne(own) : kind.name === 'zsdd' || !isOne(own);
    return Array.from({ length: store.length(edge) }).some(
      (_, at) =>
        holds(store.prime(edge, at), vtree.left(own), isOne) &&
        holds(store.sub(edge, at), vtree.right(own), isOne),
    );
  }
  return tabulate(vtree.variables, (row) => {
    const values = assignmentOf(vtree.variables, row);
    return holds(root, vtree.root, (variable) => values[variable - 1]);
  });
}

/** The elements of a kind's diagram. A function is the sorted list of its models, each a mask of rows. */
export function sizeByDefinition(kind, shape, table) {
  const maskOf = (part) => variablesIn(part).reduce((mask, variable) => mask | (table.length >> variable), 0);
  const rowsIn = (part) => table.map((_, row) => row).filter((row) => (row & ~maskOf(part)) === 0);
  const projected = (models, part) =>
    [...new Set(models.map((row) => row & maskOf(part)))].sort((a, b) => a - b);
  const isFree = (models, [kept, other]) =>
    models.length === projected(models, kept).length * rowsIn(other).length;
  const isZero = (models, [, other]) => models.every((row) => (row & maskOf(other)) === 0);
  const skips = { sdd: [isFree], zsdd: [isZero], tsdd: [isFree, isZero] }[kind.name];
  const seen = new Set();

  function sizeOf(models, part) {
    for (const isSkipped of skips) {
      while (typeof part !== 'number') {
        const sides = [part, part.toReversed()].find((pair) => isSkipped(models, pair));
        if (sides === undefined) break;
        [models, part] = [projected(models, sides[0]), sides[0]];
      }
    }
    const key = JSON.stringify([part, models]);
    const isTrue = kind.name !== 'zsdd' && models.length === rowsIn(part).length;
    if (typeof part === 'number' || isTrue || seen.has(key)) return 0;
    seen.add(key);
    const primes = new Map();
    for (const row of rowsIn(part[0])) {
      const sub = JSON.stringify(
        projected(
          models.filter((model) => (model & maskOf(part[0])) === row),
          part[1],
        ),
      );
      primes.set(sub, [...(primes.get(sub) ?? []), row]);
    }
    return [...primes].reduce(
      (sum, [sub, prime]) => sum + 1 + sizeOf(prime, part[0]) + sizeOf(JSON.parse(sub), part[1]),
      0,
    );
  }
  return sizeOf(
    table.flatMap((value, row) => (value ? [row] : [])),
    shape,
  );
}
