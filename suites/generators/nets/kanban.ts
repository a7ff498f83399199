/**
 * The kanban line of Tilgner, Takahashi and Ciardo. A part passes station 1, then 2 and 3 together, then
 * 4, and needs one of a station's N cards to enter it. A level is a station, the first on top. With one
 * place a level the first is at the bottom, where saturation fills the line without revisiting stations.
 */
import { CLOSED_FORM, type Family } from '../family.ts';
import { NetBuilder, withIndex } from './net-builder.ts';
import { binomial, netTasks } from './net-tasks.ts';

/** A station with N cards has C(N + 3, 3) local states, which is 1,771 at this size. */
export const MAX_GROUPED_CARDS = 20;

const STATIONS = [1, 2, 3, 4];
const RATES = {
  ...{ in: 1, s1_23: 0.4, s23_4: 0.5, exit: 0.9 },
  ...withIndex(1, { redo: 0.36, ok: 0.84, return: 0.3 }),
  ...withIndex(2, { redo: 0.42, ok: 0.98, return: 0.3 }),
  ...withIndex(3, { redo: 0.39, ok: 0.91, return: 0.3 }),
  ...withIndex(4, { redo: 0.33, ok: 0.77, return: 0.3 }),
};

function net(cards: number) {
  const line = new NetBuilder();
  for (const i of STATIONS) line.level(withIndex(i, { m: 0, back: 0, out: 0, kan: cards }));
  line.transition('in', { from: ['kan_1'], to: ['m_1'] });
  for (const i of STATIONS) {
    line.transition(`redo_${i}`, { from: [`m_${i}`], to: [`back_${i}`] });
    line.transition(`ok_${i}`, { from: [`m_${i}`], to: [`out_${i}`] });
    line.transition(`return_${i}`, { from: [`back_${i}`], to: [`m_${i}`] });
  }
  line.transition('s1_23', { from: ['out_1', 'kan_2', 'kan_3'], to: ['kan_1', 'm_2', 'm_3'] });
  line.transition('s23_4', { from: ['out_2', 'out_3', 'kan_4'], to: ['kan_2', 'kan_3', 'm_4'] });
  line.transition('exit', { from: ['out_4'], to: ['kan_4'] });
  line.rates(RATES);
  return line.build();
}

export const kanban: Family = {
  name: 'kanban',
  summary: 'a Petri net of a production line with N cards at each of four stations',
  sizes: { min: 1, max: 10000 },
  tasks: netTasks({
    net,
    stochastic: net,
    known(cards) {
      const middle =
        [3n, 30n, 115n, 210n, 182n, 60n].reduce((sum, factor) => sum * BigInt(cards) + factor) / 60n;
      return {
        states: binomial(cards + 3, 3) ** 2n * middle,
        deadlock: false,
        maxTokensInPlace: cards,
        maxTokensPerMarking: 4 * cards,
        maxDistance: 14 * cards,
      };
    },
    queries: (size) => ({
      eu: 'E (true U out_4 = 0)',
      eg: `EG (back_2 = ${size - 1} | back_3 = ${size - 1})`,
    }),
    knownBy: CLOSED_FORM,
    reversesPlaces: true,
    maxGroupedSize: MAX_GROUPED_CARDS,
  }),
};
