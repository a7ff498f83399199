/** Random Petri nets and conditions, and a way to run a variant in the test's own process. */
import fc from 'fast-check';
import { families } from '../../suites/generators/index.ts';
import { NetBuilder } from '../../suites/generators/nets/net-builder.ts';
import { searchNet } from '../../suites/tasks/nets/checkers/search-net.ts';

const MAX_STATES = 400;
const probe = { phase() {}, sample() {} };

export const generatorOf = (family, task) => families.find(({ name }) => name === family).tasks[task];

export const solveInput = (task, name, posed, options) =>
  task.variants.find((variant) => variant.name === name).prepare(posed, options, { maxNodes: 1 << 20 })(
    probe,
  );

export const solveWith = (task, name, net, options = {}) =>
  solveInput(task, name, task.toInput(net, options), options);

/** A level for each place. */
export function netOfTransitions(places, transitions, rates = undefined) {
  const net = new NetBuilder();
  for (const [name, tokens] of Object.entries(places)) net.level({ [name]: tokens });
  for (const [name, arcs] of Object.entries(transitions)) net.transition(name, arcs, arcs.priority);
  if (rates !== undefined) net.rates(rates);
  return net.build();
}

/** Each transition moves tokens about, so that most nets are bounded and few are dead at once. */
function anyNet(size, mostTokens) {
  const place = fc.nat(size - 1);
  const weight = fc.oneof(
    { weight: 8, arbitrary: fc.constant(1) },
    { weight: 1, arbitrary: fc.integer({ min: 0, max: 2 }) },
    {
      weight: 1,
      arbitrary: fc.record({ constant: fc.nat(1), places: fc.array(place, { minLength: 1, maxLength: 2 }) }),
    },
  );
  const sometimes = fc.oneof(fc.constant([]), fc.constant([]), fc.tuple(fc.record({ place, weight })));
  const transition = fc.record({
    moves: fc.array(fc.record({ from: place, to: place, weight }), { minLength: 1, maxLength: 2 }),
    lost: fc.oneof(fc.constant([]), sometimes),
    tests: sometimes,
    inhibitors: sometimes,
    priority: fc.nat(2),
  });
  return fc
    .record({
      initial: fc.array(fc.nat(mostTokens), { minLength: size, maxLength: size }),
      transitions: fc.array(transition, { minLength: 4, maxLength: 10, size: 'max' }),
      isRanked: fc.boolean(),
      order: fc.shuffledSubarray([...Array(size).keys()], { minLength: size }),
      joins: fc.array(fc.nat(3), { minLength: size, maxLength: size }),
    })
    .map(({ initial, transitions, isRanked, order, joins }) => {
      const levels = [];
      order.forEach((next, at) =>
        at > 0 && joins[at] === 0 ? levels.at(-1).push(next) : levels.push([next]),
      );
      return {
        type: 'petri-net',
        places: initial.map((_, at) => `p${at}`),
        initial,
        levels,
        transitions: transitions.map(({ moves, lost, tests, inhibitors, priority }, at) => ({
          name: `t${at}`,
          inputs: [...moves.map(({ from, weight }) => ({ place: from, weight })), ...lost],
          outputs: moves.map(({ to, weight }) => ({ place: to, weight })),
          tests,
          inhibitors,
          priority: isRanked ? priority : 0,
        })),
      };
    });
}

/** Nets of at least `leastStates` markings, with the levels that they are to be encoded on. */
export const smallNets = (mostTokens = 3, leastStates = 4) =>
  fc
    .integer({ min: 2, max: 7 })
    .chain((size) => anyNet(size, mostTokens))
    .filter((net) => Number(searchNet(net, MAX_STATES).reach.states) >= leastStates);

export const conditionsOn = ({ places, transitions }) =>
  fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 3 },
      fc.record({
        type: fc.constant('at-most'),
        terms: fc.array(
          fc.record({ place: fc.nat(places.length - 1), factor: fc.integer({ min: -2, max: 2 }) }),
          {
            minLength: 1,
            maxLength: 3,
          },
        ),
        bound: fc.integer({ min: -3, max: 2 }),
      }),
      fc.constant({ type: 'deadlock' }),
      fc.record({ type: fc.constant('fireable'), transition: fc.nat(transitions.length - 1) }),
      fc.record({ type: fc.constant('not'), operand: tie('condition') }),
      fc.record({ type: fc.constantFrom('and', 'or'), left: tie('condition'), right: tie('condition') }),
    ),
  })).condition;
