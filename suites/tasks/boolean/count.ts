/** Task `count`: the exact number of models of a CNF, projected and weighted as its own lines ask. */
import { scheduleProjection } from '../../../variants/algorithms/count/project.ts';
import { createQuestion } from '../../../variants/algorithms/count/question.ts';
import { kinds } from '../../../variants/diagrams/boolean/kinds/index.ts';
import { createRenaming } from '../../../variants/orders/static-order.ts';
import { asksForCount, type Cnf, renameVariables } from '../../../variants/problems/cnf.ts';
import { createFraction, formatFraction, type Fraction } from '../../../variants/problems/fraction.ts';
import { finalNodes, peakBytes, peakLiveNodes, peakNodes } from '../../core/metrics.ts';
import type { Task } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { abbreviateFraction } from '../wording.ts';
import { countByComponents } from './checkers/search-count.ts';
import { type Count, type Counting, countingVariant, procount } from './count-variants.ts';
import { chooseOrder, formatOrder, order } from './order-option.ts';

export const count: Task<Cnf, Counting, Count> = {
  name: 'count',
  summary: 'count the models of a CNF exactly, projected and weighted as the file asks',
  size: { metric: 'finalNodes', also: 'finalBytes' },
  fields: { count: 'a decimal number, or `p/q` where no decimal ends' },
  accepts: ['cnf'],
  options: [order],
  variants: [...kinds.map(countingVariant), procount],
  metrics: [finalNodes, peakNodes, peakLiveNodes, peakBytes],
  otherMetrics: [
    { name: 'treewidth', label: 'width of the tree', unit: 'count', tracked: true },
    { name: 'planningSteps', label: 'steps of planning', unit: 'count', tracked: true },
    { name: 'siftings', label: 'sifting passes', unit: 'count' },
    { name: 'planningSeconds', label: 'time to plan', unit: 'seconds' },
    { name: 'orderSeconds', label: 'time to find the order', unit: 'seconds' },
    { name: 'buildSeconds', label: 'time to build', unit: 'seconds' },
    { name: 'countSeconds', label: 'time to count', unit: 'seconds' },
  ],
  advice: {
    scouts: [{ variant: 'cfbdd' }, { variant: procount.name }],
    favourites: { size: ['rexbdd', 'zbdd'], time: ['zbdd', 'fbdd'] },
  },
  isAskedBy: asksForCount,
  adapt(cnf, notify) {
    const { projection, weights = new Map<number, Fraction>() } = cnf;
    const shown = new Set(projection);
    const isLost = ([literal, weight]: [number, Fraction]) =>
      !shown.has(Math.abs(literal)) && weight.numerator !== weight.denominator;
    if (projection !== undefined && [...weights].some(isLost))
      notify('it gives weights to variables outside its projection, and those do not count');
    return cnf;
  },
  toInput(cnf, options) {
    const { order: first, sifts, isSearched } = chooseOrder(cnf, options);
    const question = createQuestion(first === undefined ? cnf : renameVariables(cnf, createRenaming(first)));
    const toDeclared = (variable: number) => first?.[variable - 1] ?? variable;
    return {
      ...question,
      steps: scheduleProjection(question),
      sifts,
      keepOrder(host, variables) {
        if (isSearched)
          host.keepOrder?.(() => formatOrder(cnf, variables?.().map(toDeclared) ?? first ?? []));
      },
    };
  },
  check(cnf, { answer }) {
    const found = countByComponents(cnf);
    if (found === undefined) return { check: 'unchecked' };
    const expected = formatFraction(createFraction(found.numerator, found.denominator));
    return verdictAgainst(answer, { count: expected }, 'a search with components');
  },
  describe: ({ count: exact }) => `the count is ${abbreviateFraction(exact)}`,
};
