/**
 * The randomised leader election of Itai and Rodeh, in a ring where each process reads from the next.
 *
 * A process has a place for each value of its status and of what it has sent and received, and holds its
 * preference and its count as tokens. `leader-a` is the model of Ciardo, Zhao and Jin, with a level for
 * each process. `leader-b` is that of Roux and Siminiceanu, with a level for each variable. It differs
 * in two rules, and is a benchmark but no correct protocol: most of its dead markings have no leader.
 */
import { type Family, range } from '../family.ts';
import { all, type Arcs, NetBuilder, withIndex } from './net-builder.ts';
import { netTasks } from './net-tasks.ts';

type Model = 'a' | 'b';

const VARIABLES: Record<string, number>[] = [
  { start: 1, wait: 0, active: 0, inactive: 0, leader: 0 },
  { recvNone: 1, recvPref: 0, recvCount: 0 },
  { pref: 0 },
  { cnt: 0 },
  { sentNone: 1, sentPref: 0, sentCount: 0 },
];

/** The state counts from two processes on, as computed from the authors' model files. */
const STATES = {
  a: [61, 849, 11555, 150879, 1893334, 23921277, 304944695, 3905736723, 50263470426],
  b: [65, 921, 13367, 175144, 2247914, 29314462, 385236655, 5088198195, undefined, 901968897410],
};
const DISTANCES = { a: [10, 29, 55, 73, 93, 115, 139, 165], b: [] };

function rules(model: Model, size: number, i: number): Record<string, Arcs> {
  const own = (place: string) => `${place}_${i}`;
  const next = (place: string) => `${place}_${(i + 1) % size}`;
  const [start, wait, active, inactive, pref, cnt] = [
    'start',
    'wait',
    'active',
    'inactive',
    'pref',
    'cnt',
  ].map(own);
  const [sentNone, sentPref, sentCount] = ['sentNone', 'sentPref', 'sentCount'].map(own);
  const [recvNone, recvPref, recvCount] = ['recvNone', 'recvPref', 'recvCount'].map(own);
  const choosing = { given: [sentNone, recvNone], from: [start, all(pref)] };
  const comparing = (status: string, given: string[], unless: string[]): Arcs => ({
    given: [sentPref, ...given],
    unless: [next('sentNone'), ...unless],
    from: [wait, recvNone],
    to: [status, recvPref],
  });
  const takingCount = [recvPref, next('sentCount'), all(next('cnt'))];
  return {
    choose0: { ...choosing, to: [wait] },
    choose1: { ...choosing, to: [wait, pref] },
    sendPref: { given: [wait], from: [sentNone], to: [sentPref] },
    stayHigh: comparing(active, [pref], []),
    stayLow: comparing(active, [], [pref, next('pref')]),
    yield: comparing(inactive, [next('pref')], [pref]),
    sendCount: { given: [active], from: [sentPref], to: [sentCount] },
    restart: {
      unless: [[next('cnt'), size - 1], ...(model === 'a' ? [sentPref] : [])],
      from: [active, ...takingCount, all(pref), all(cnt)],
      to: [start, recvNone, next('sentNone')],
    },
    elect: {
      given: [[next('cnt'), size - 1]],
      unless: [[next('cnt'), size]],
      from: [active, ...takingCount],
      to: [own('leader'), recvNone, next('sentNone')],
    },
    takePref: {
      given: [inactive],
      unless: [next('sentNone')],
      from: [recvNone, all(pref), all(model === 'a' ? cnt : next('cnt'))],
      to: [recvPref, [pref, 0, next('pref')]],
    },
    passPref: { given: [inactive], unless: [recvNone], from: [sentNone], to: [sentPref] },
    passCount: { given: [inactive], from: [sentPref, recvCount, all(pref)], to: [sentCount, recvNone] },
    takeCount: {
      given: [inactive],
      from: [...takingCount, all(cnt)],
      to: [recvCount, next('sentNone'), [cnt, 1, next('cnt')]],
    },
  };
}

function family(model: Model, summary: string): Family {
  function net(size: number) {
    const ring = new NetBuilder();
    const levels =
      model === 'a' ? [VARIABLES.reduce((whole, places) => ({ ...whole, ...places }))] : VARIABLES;
    for (const i of range(size).reverse())
      for (const places of levels.toReversed()) ring.level(withIndex(i, places));
    for (const i of range(size)) {
      for (const [name, arcs] of Object.entries(rules(model, size, i))) ring.transition(`${name}_${i}`, arcs);
    }
    return ring.build();
  }
  return {
    name: `leader-${model}`,
    summary,
    sizes: { min: 2, max: 100 },
    tasks: netTasks({
      net,
      known: (size) => ({
        states: STATES[model].at(size - 2),
        deadlock: true,
        maxDistance: DISTANCES[model].at(size - 2),
      }),
      queries: () => ({
        eu: 'E (pref_1 = 0 U leader_0 = 1)',
        eg: 'EG leader_0 = 0',
      }),
      knownBy: "the values of the authors' model",
    }),
  };
}

export const leaderA = family('a', 'a Petri net of N processes that elect a leader (Ciardo, Zhao and Jin)');
export const leaderB = family('b', 'a Petri net of N processes that elect a leader (Roux and Siminiceanu)');
