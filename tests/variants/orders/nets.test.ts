import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reach } from '../../../suites/tasks/nets/reach.ts';
import { computeFlows } from '../../../variants/orders/nets/flows.ts';
import { computeLevels, ORDERS } from '../../../variants/orders/nets/index.ts';
import { iRank } from '../../../variants/orders/nets/irank.ts';
import { sumOfSpans, sumOfTops } from '../../../variants/orders/nets/spans.ts';
import { placesOf } from '../../../variants/problems/petri-net.ts';
import { createRandom, shuffle } from '../../../variants/problems/random.ts';
import { generatorOf, smallNets, solveWith } from '../../support/nets.ts';

const netOf = (family, size) => generatorOf(family, 'reach').problem(size, {});

/** The rank of a small integer matrix, by exact elimination. */
function rankOf(matrix) {
  let rows = matrix.map((row) => row.map(BigInt));
  let rank = 0;
  for (let column = 0; column < (matrix[0]?.length ?? 0); column++) {
    const pivot = rows.find((row) => row[column] !== 0n);
    if (pivot === undefined) continue;
    rank++;
    rows = rows
      .filter((row) => row !== pivot)
      .map((row) => row.map((entry, at) => entry * pivot[column] - pivot[at] * row[column]));
  }
  return rank;
}

test('each metric follows any swaps, and equals its definition', () => {
  const net = netOf('fms-pt', 1);
  const events = net.transitions.map(placesOf);
  const moved = (arcs, place) => arcs.filter((arc) => arc.place === place).length;
  const incidence = net.places.map((_, place) =>
    net.transitions.map(({ inputs, outputs }) => moved(outputs, place) - moved(inputs, place)),
  );
  const rank = (places) => rankOf(places.map((place) => incidence[place]));
  const positions = fc.array(fc.nat(net.places.length - 2), { maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(fc.nat(), positions, (seed, swaps) => {
      const order = shuffle([...net.places.keys()], createRandom(seed));
      const metrics = [sumOfSpans(events, order), sumOfTops(events, order), iRank(computeFlows(net), order)];
      for (const at of swaps) {
        const [upper, lower] = order.splice(at, 2, order[at + 1], order[at]);
        for (const metric of metrics) metric.swapped(at, upper, lower);
      }
      const levels = events.map((places) => places.map((place) => order.length - order.indexOf(place)));
      const sum = (values) => values.reduce((a, b) => a + b, 0);
      // The flows across a cut are all flows, less those that lie wholly on one side.
      const crossing = order.map(
        (_, cut) => rank(order.slice(0, cut)) + rank(order.slice(cut)) - rank(order),
      );
      expect(metrics.map((metric) => metric.cost())).toEqual([
        sum(levels.map((own) => Math.max(...own) - Math.min(...own))),
        sum(levels.map((own) => Math.max(...own))),
        sum(crossing),
      ]);
    }),
    { numRuns: 20 },
  );
});

test('a basis has as many flows as the net has independent invariants', () => {
  expect(
    [netOf('kanban', 1), netOf('fms-pt', 1), netOf('phils', 4)].map((net) => computeFlows(net).length),
  ).toEqual([5, 6, 12]);
});

test.each(ORDERS)('the order %s holds each place once', (name) => {
  fc.assert(
    fc.property(smallNets(), (net) => {
      expect(computeLevels(name, net).flat().sort()).toEqual([...net.places.keys()]);
    }),
    { numRuns: 15 },
  );
});

test.each(ORDERS.filter((name) => name !== 'given'))('the order %s mends a shuffled ring', (order) => {
  const ring = netOf('phils', 6);
  const moved = shuffle([...ring.places.keys()], createRandom(3));
  const renumbered = (arcs) => arcs.map((arc) => ({ ...arc, place: moved.indexOf(arc.place) }));
  const net = {
    type: 'petri-net',
    places: moved.map((place) => ring.places[place]),
    initial: moved.map((place) => ring.initial[place]),
    transitions: ring.transitions.map((own) => ({
      ...own,
      inputs: renumbered(own.inputs),
      outputs: renumbered(own.outputs),
    })),
  };
  const [before, after] = ['given', order].map((name) =>
    solveWith(reach, 'saturation', net, { order: name }),
  );
  expect(after.answer).toEqual(before.answer);
  expect(after.metrics().finalNodes).toBeLessThan(before.metrics().finalNodes / 4);
});
