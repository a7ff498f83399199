/** Each kind has the nodes that its definition says, counted from truth tables alone. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createForest } from '../../../variants/boolean/forest.ts';
import { kinds } from '../../../variants/boolean/kinds/index.ts';
import { arbitraryTable, diagramOf, halves, subfunctions } from '../../support/truth-table.ts';

const VARIABLES = 6;
const dependsOnTop = (text) => halves(text)[0] !== halves(text)[1];
const negated = (text) => text.replace(/./g, (bit) => 1 - bit);

/** Of the subfunctions at one level, those that take a node. */
const NODES = {
  qbdd: (all) => all,
  fbdd: (all) => all.filter(dependsOnTop),
  cfbdd: (all) => all.filter(dependsOnTop).map((text) => [text, negated(text)].sort()[0]),
  zbdd: (all) => all.filter((text) => halves(text)[1].includes('1')),
};

test.each(Object.keys(NODES))('%s has a node for just the subfunctions that its rule cannot skip', (name) => {
  const forest = createForest(
    kinds.find((kind) => kind.name === name),
    VARIABLES,
  );
  fc.assert(
    fc.property(fc.array(arbitraryTable(VARIABLES), { minLength: 1, maxLength: 3 }), (tables) => {
      const expected = new Set(subfunctions(tables).flatMap(NODES[name])).size;
      expect(forest.size(tables.map((table) => diagramOf(forest, table)))).toBe(expected);
    }),
  );
});
