/**
 * The flexible manufacturing system of Ciardo and Trivedi, with N pallets for each of three kinds of
 * part. The papers mean two nets by it.
 *
 * `fms-pt` (Ciardo and Siminiceanu) is an ordinary net. In `fms-gspn` (Ciardo, Zhao and Jin) immediate
 * transitions have priority, and finished parts are all shipped at once. That paper counts only the
 * markings in which nothing immediate is enabled, so by default each timed transition is fused with
 * the immediate ones that follow it, and inhibitor arcs tell the cases apart.
 */
import { choice } from '../../core/options.ts';
import type { Family } from '../family.ts';
import { all, type Arcs, NetBuilder } from './net-builder.ts';
import { binomial, netTasks } from './net-tasks.ts';

const PT_LEVELS =
  'P1, P1wM1, P1M1 M1, P1d, P1s, P1wP2, P12s, P12M3 M3, P12wM3, P12, P2wP1, P2, P2wM2, P2M2 M2, P2d, P2s, P3, P3M2, P3s';
const GSPN_LEVELS =
  'P1, P1wM1 P1M1 M1, P1d, P1s, P12s, P12wM3 P12M3 M3, P12, P1wP2, P2wP1, P2, P2wM2 P2M2 M2, P2d, P2s, P3, P3M2, P3s';
/** Each row has a part that is machined, its machine, and the part that it may be joined with. */
const ROUTES = [
  ['P1', 'M1', 'P2'],
  ['P2', 'M2', 'P1'],
  ['P12', 'M3', undefined],
] as const;
const SHIPPED = { P1: ['P1'], P2: ['P2'], P12: ['P1', 'P2'], P3: ['P3'] };

const vanishing = choice('vanishing', 'the markings in which an immediate transition is enabled', [
  'eliminated',
  'kept',
]);

/** Adds the places, and the transitions that all three nets share. */
function begin(levels: string, pallets: number, shipsAll: boolean): NetBuilder {
  const tokens = new Map(Object.entries({ P1: pallets, P2: pallets, P3: pallets, M1: 3, M2: 1, M3: 2 }));
  const plant = new NetBuilder();
  for (const level of levels.split(', '))
    plant.level(Object.fromEntries(level.split(' ').map((place) => [place, tokens.get(place) ?? 0])));
  plant.transition('tP3', { from: ['P3'], to: ['P3M2'] });
  plant.transition('tP3M2', { from: ['P3M2'], given: ['M2'], to: ['P3s'] });
  for (const [part, to] of Object.entries(SHIPPED)) {
    const done = `${part}s`;
    const flush: Arcs = { given: [done], from: [all(done)], to: to.map((place) => [place, 0, done]) };
    plant.transition(`t${done}`, shipsAll ? flush : { from: [done], to });
  }
  return plant;
}

function addStepwiseTransitions(plant: NetBuilder, immediate: number) {
  for (const [part, machine, other] of ROUTES) {
    const [waiting, working, done] = [`${part}w${machine}`, part + machine, `${part}d`];
    plant.transition(`t${part}`, { from: [part], to: [waiting] });
    plant.transition(`t${machine}`, { from: [waiting, machine], to: [working] }, immediate);
    plant.transition(`t${working}`, { from: [working], to: [machine, other ? done : `${part}s`] });
    if (other === undefined) continue;
    plant.transition(`t${part}e`, { from: [done], to: [`${part}s`] }, immediate);
    plant.transition(`t${part}j`, { from: [done], to: [`${part}w${other}`] }, immediate);
  }
  plant.transition('tx', { from: ['P1wP2', 'P2wP1'], to: ['P12'] }, immediate);
  return plant;
}

/** The parts that wait to be carried share ⌊3N/2⌋ carriers. */
function buildStochasticNet(pallets: number) {
  const plant = addStepwiseTransitions(begin(GSPN_LEVELS, pallets, true), 1);
  const share = `min(1, ${Math.floor((3 * pallets) / 2)} / (#(P1) + #(P2) + #(P3) + #(P12)))`;
  const parts = Object.keys(SHIPPED);
  plant.rates({
    ...Object.fromEntries(parts.map((part) => [`t${part}`, `#(${part}) * ${share}`])),
    ...Object.fromEntries(parts.map((part) => [`t${part}s`, '1 / 60'])),
    ...{ tP1M1: '#(P1M1) / 4', tP2M2: '1 / 6', tP3M2: '1 / 2', tP12M3: '#(P12M3)' },
    ...{ tM1: 1, tM2: 1, tM3: 1, tx: 1, tP1e: 0.8, tP1j: 0.2, tP2e: 0.6, tP2j: 0.4 },
  });
  return plant.build();
}

function buildFusedNet(plant: NetBuilder) {
  for (const [part, machine, other] of ROUTES) {
    const [waiting, working] = [`${part}w${machine}`, part + machine];
    plant.transition(`t${part}_start`, { from: [part, machine], to: [working] });
    plant.transition(`t${part}_queue`, { from: [part], to: [waiting], unless: [machine] });
    const machineCases = {
      next: { from: [working, waiting], to: [working], unless: [] },
      idle: { from: [working], to: [machine], unless: [waiting] },
    };
    const routingCases = {
      exit: { from: [], to: [`${part}s`], unless: [] },
      ...(other && {
        join: { from: [`${other}w${part}`], to: ['P12'], unless: [] },
        wait: { from: [], to: [`${part}w${other}`], unless: [`${other}w${part}`] },
      }),
    };
    for (const [first, one] of Object.entries(machineCases)) {
      for (const [second, two] of Object.entries(routingCases)) {
        plant.transition(`t${working}_${first}_${second}`, {
          from: [...one.from, ...two.from],
          to: [...one.to, ...two.to],
          unless: [...one.unless, ...two.unless],
        });
      }
    }
  }
  return plant.build();
}

/**
 * Counts the markings that the invariants allow. With k pairs of pallets in the joined line, the other
 * pallets of each kind lie anywhere in their own line. `ways` counts the distributions of n pallets over
 * one line.
 */
function countMarkings(pallets: number, ways: (n: number, line: 'P1' | 'P2' | 'P12') => bigint): bigint {
  let total = 0n;
  for (let joined = 0; joined <= pallets; joined++)
    total += ways(joined, 'P12') * ways(pallets - joined, 'P1') * ways(pallets - joined, 'P2');
  return total * binomial(pallets + 2, 2);
}

/** Counts the ways to put `count` tokens into `places` places. */
const countDistributions = (count: number, places: number) =>
  count < 0 ? 0n : binomial(count + places - 1, places - 1);

function ordinaryStates(pallets: number): bigint {
  return countMarkings(pallets, (count, line) => {
    const [machines, places] = { P1: [3, 6], P2: [1, 6], P12: [2, 4] }[line];
    return countDistributions(count, places) - countDistributions(count - machines - 1, places);
  });
}

/** A machine and its queue count as one place, and parts never wait for each other on both sides. */
function tangibleStates(pallets: number): bigint {
  const waiting = (first: number, second: number) =>
    countMarkings(pallets, (count, line) =>
      countDistributions(count, { P1: first, P2: second, P12: 3 }[line]),
    );
  return waiting(4, 3) + waiting(3, 4) - waiting(3, 3);
}

const bounds = (pallets: number) => ({
  deadlock: false,
  maxTokensInPlace: Math.max(3, pallets),
  maxTokensPerMarking: 3 * pallets + 6,
});
const knownBy = 'counting the markings that the invariants allow';

export const fmsPt: Family = {
  name: 'fms-pt',
  summary: 'an ordinary Petri net of a manufacturing system with N pallets of each kind',
  sizes: { min: 1, max: 10000 },
  tasks: netTasks({
    net: (pallets) => addStepwiseTransitions(begin(PT_LEVELS, pallets, false), 0).build(),
    known: (pallets) => ({ ...bounds(pallets), states: ordinaryStates(pallets), maxDistance: 14 * pallets }),
    knownBy,
  }),
};

export const fmsGspn: Family = {
  name: 'fms-gspn',
  summary: 'the system of fms-pt with immediate transitions, and shipping all parts at once',
  sizes: { min: 1, max: 10000 },
  tasks: netTasks({
    options: [vanishing],
    net(pallets, options) {
      const plant = begin(GSPN_LEVELS, pallets, true);
      return vanishing.of(options) === 'kept'
        ? addStepwiseTransitions(plant, 1).build()
        : buildFusedNet(plant);
    },
    stochastic: buildStochasticNet,
    known: (pallets, options) =>
      vanishing.of(options) === 'kept'
        ? bounds(pallets)
        : { ...bounds(pallets), states: tangibleStates(pallets), maxDistance: 8 * pallets },
    queries: (size) => ({
      eu: `E (P1M1 > 0 U P1s = ${size} & P2s = ${size} & P3s = ${size})`,
      eg: `EG (P1wP2 > 0 & P2 = ${size} & P3 = ${size})`,
    }),
    knownBy,
  }),
};
