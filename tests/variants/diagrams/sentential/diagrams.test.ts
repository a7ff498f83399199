import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createSententialForest } from '../../../../variants/diagrams/sentential/forest.ts';
import { sententialKinds } from '../../../../variants/diagrams/sentential/kinds/index.ts';
import { drawPicture } from '../../../../variants/diagrams/sentential/picture.ts';
import { createSearch } from '../../../../variants/diagrams/sentential/search/minimize.ts';
import { move } from '../../../../variants/diagrams/sentential/search/moves.ts';
import {
  balanced,
  rightLinear,
  variablesUpTo,
} from '../../../../variants/diagrams/sentential/vtrees/shape.ts';
import { AND, OR } from '../../../../variants/problems/program/operator.ts';
import { arbitraryShape, diagramOf, sizeByDefinition, tableOf } from '../../../support/sentential.ts';
import { arbitraryTable, assignmentOf, restricted, tabulate } from '../../../support/truth-table.ts';

const SMALL = { maxNodes: 1 << 18 };
const UNLIMITED = { nodes: Infinity, elements: Infinity };

describe.each(sententialKinds.map((kind) => [kind.name, kind]))('%s', (_, kind) => {
  const forests = [0, 1, 2, 3, 4, 5, 6].map((n) =>
    createSententialForest(kind, n, balanced(variablesUpTo(n)), SMALL),
  );

  /** Three functions on a random vtree, and a number for the property's own choices. */
  function holdsFor(property, { least = 0, numRuns = 100 } = {}) {
    const cases = fc
      .integer({ min: least, max: 6 })
      .chain((n) =>
        fc.tuple(
          fc.constant(n),
          arbitraryShape(n),
          fc.array(arbitraryTable(n), { minLength: 3, maxLength: 3 }),
        ),
      );
    fc.assert(
      fc.property(cases, fc.nat(9999), ([variables, shape, tables], choice) => {
        const forest = forests[variables];
        forest.clear(shape);
        property({
          forest,
          variables,
          shape,
          tables,
          choice,
          edges: tables.map((table) => diagramOf(forest, table)),
        });
      }),
      { numRuns },
    );
  }

  test('a diagram means its function, counts its models, and has the size that the definition gives', () => {
    holdsFor(({ forest, shape, tables, edges }) => {
      expect(edges.map((edge) => tableOf(forest, edge))).toEqual(tables);
      expect(forest.count(edges)).toEqual(tables.map((table) => BigInt(table.filter(Boolean).length)));
      expect(edges.map((edge) => forest.size([edge]))).toEqual(
        tables.map((table) => sizeByDefinition(kind, shape, table)),
      );
    });
  });

  test('all sixteen operators, negation and if-then-else give the one edge of their result', () => {
    holdsFor(({ forest, tables: [f, g, h], edges }) => {
      for (let operator = 0; operator < 16; operator++) {
        const table = f.map((value, row) => ((operator >> (2 * value + g[row])) & 1) === 1);
        expect(forest.apply(operator, edges[0], edges[1])).toBe(diagramOf(forest, table));
      }
      expect(forest.not(edges[2])).toBe(
        diagramOf(
          forest,
          h.map((value) => !value),
        ),
      );
      expect(forest.ite(...edges)).toBe(
        diagramOf(
          forest,
          f.map((value, row) => (value ? g : h)[row]),
        ),
      );
    });
  });

  test('so do cubes and clauses', () => {
    holdsFor(({ forest, variables, choice }) => {
      const signs = variablesUpTo(variables).map(
        (variable) => (Math.floor(choice / 3 ** (variable - 1)) % 3) - 1,
      );
      const literals = signs.map((sign, at) => sign * (at + 1)).filter(Boolean);
      const isTrueIn = (row) => (literal) =>
        assignmentOf(variables, row)[Math.abs(literal) - 1] === literal > 0;
      expect(forest.cube(literals)).toBe(
        diagramOf(
          forest,
          tabulate(variables, (row) => literals.every(isTrueIn(row))),
        ),
      );
      expect(forest.clause(literals)).toBe(
        diagramOf(
          forest,
          tabulate(variables, (row) => literals.some(isTrueIn(row))),
        ),
      );
    });
  });

  test('so does conditioning', () => {
    holdsFor(({ forest, variables, tables, edges }) => {
      for (const variable of variablesUpTo(variables))
        for (const value of [false, true])
          expect(forest.condition(edges[0], variable, value)).toBe(
            diagramOf(forest, restricted(tables[0], variable, value)),
          );
    });
  });

  test('a collection keeps what is named, and no more', () => {
    holdsFor(({ forest, shape, tables, edges }) => {
      const kept = forest.collect(edges.slice(1));
      expect(kept).toEqual(tables.slice(1).map((table) => diagramOf(forest, table)));
      expect(forest.size([diagramOf(forest, tables[0])])).toBe(sizeByDefinition(kind, shape, tables[0]));
      forest.collect([]);
      expect(forest.algebra.store.held()).toBe(0);
    });
  });

  test('rotations and swaps leave the canonical diagrams of the new vtree', () => {
    holdsFor(
      ({ forest, tables, edges, choice }) => {
        const { vtree } = forest.algebra;
        let roots = edges;
        for (let step = 1; step <= 6; step++) {
          const moves = vtree
            .innerNodes()
            .flatMap((node) => [
              ['swap', node],
              ...(vtree.isLeaf(vtree.right(node)) ? [] : [['rotateLeft', node]]),
              ...(vtree.isLeaf(vtree.left(node)) ? [] : [['rotateRight', node]]),
            ]);
          roots = move(forest.algebra, roots, ...moves[Math.floor(choice / step) % moves.length], UNLIMITED);
          expect(roots).toEqual(tables.map((table) => diagramOf(forest, table)));
        }
        expect(forest.size([roots[0]])).toBe(sizeByDefinition(kind, vtree.shape(), tables[0]));
      },
      { least: 2 },
    );
  });

  test('the search keeps the functions, and never ends larger', () => {
    holdsFor(
      ({ forest, tables, edges }) => {
        const before = forest.size(edges);
        const roots = createSearch(forest).anneal(edges);
        expect(forest.size(roots)).toBeLessThanOrEqual(before);
        expect(roots).toEqual(tables.map((table) => diagramOf(forest, table)));
      },
      { numRuns: 25 },
    );
  });

  test('the search pairs the variables of x1 y1 + … + x6 y6', () => {
    const forest = createSententialForest(kind, 12, rightLinear(variablesUpTo(12)), SMALL);
    const build = () =>
      variablesUpTo(6)
        .map((x) => forest.cube([x, x + 6]))
        .reduce((f, g) => forest.apply(OR, f, g));
    const found = forest.size(createSearch(forest).anneal([build()]));
    forest.clear(rightLinear(variablesUpTo(6).flatMap((x) => [x, x + 6])));
    expect(found).toBeLessThanOrEqual(1.5 * forest.size([build()]));
  });

  test('counts are exact beyond 2^53', () => {
    const forest = createSententialForest(kind, 100, balanced(variablesUpTo(100)), SMALL);
    const f = forest.apply(AND, forest.clause(variablesUpTo(100)), forest.clause([-7]));
    expect(forest.count([f])).toEqual([2n ** 99n - 1n]);
  });
});

describe('Fig. 1 of Fang et al.: ¬x1 ¬x2 x3 x4 + x2 x3 on a balanced vtree', () => {
  const [sdd, zsdd, tsdd] = sententialKinds.map((kind) => {
    const forest = createSententialForest(kind, 4, balanced([1, 2, 3, 4]), SMALL);
    const f = forest.apply(OR, forest.cube([-1, -2, 3, 4]), forest.cube([2, 3]));
    const { roots, decompositions } = drawPicture(
      forest.algebra,
      new Map([['f', f]]),
      (variable) => `x${variable}`,
    );
    const elementsOf = (to) =>
      decompositions
        .find(({ id }) => id === to)
        .elements.map(({ prime, sub }) => `(${textOf(prime)}, ${textOf(sub)})`)
        .sort();
    const textOf = ({ text, to }) => (to === undefined ? text : `${text}{${elementsOf(to).join(' ')}}`);
    return { size: forest.size([f]), root: elementsOf(roots[0].box.to) };
  });

  test('in the SDD, ¬x1 ¬x2 takes two elements and x2 none', () => {
    expect(sdd).toEqual({
      size: 9,
      root: ['(x2, x3)', '({(x1, ¬x2) (¬x1, ⊥)}, ⊥)', '({(x1, ⊥) (¬x1, ¬x2)}, {(x3, x4) (¬x3, ⊥)})'],
    });
  });

  test('in the ZSDD, ¬x1 ¬x2 is the terminal ε and x2 a decomposition', () => {
    expect(zsdd).toEqual({
      size: 8,
      root: ['(x1, ⊥)', '({(±x1, x2)}, {(x3, ±x4) (ε, ⊥)})', '(ε, {(x3, x4) (ε, ⊥)})'],
    });
  });

  test('in the TSDD, both are terminals', () => {
    expect(tsdd).toEqual({ size: 5, root: ['(x2, x3)', '(ε1, {(x3, x4) (¬x3, ⊥)})', '(ε1∖0 x1, ⊥)'] });
  });
});
