import { type Experiment, inconclusive } from '../../experiment.ts';
import { findNets, HARDER_NETS } from './contest-nets.ts';
import { table } from '../views.ts';

const FOLDER = 'mcc-hard';
const TIMEOUT_SECONDS = 10;
const QUICK_NETS = ['Eratosthenes-PT-200', 'MultiwaySync-PT-none'];

const NO_OPTIONS = { order: 'auto' };
const ORDER_ALONE = { order: 'portfolio', reduce: 'no', defer: 'no' };
const STATIC_ORDER = { order: 'invariants' };

export const harderNets: Experiment = {
  name: 'net-contest',
  title: 'Saturation on harder nets of the contest',
  caption:
    "Nets from 40 models of the Model Checking Contest. order=auto is what a user gets: a portfolio of orders, with reductions and deferred saturation where a net needs them. The others are the papers' saturation on the whole net, under the portfolio and under the best static order. Finding the order is not part of the time.",
  setup(scale, findData) {
    const grid = { task: 'reach', variants: ['saturation'] };
    const instances = findNets(scale === 'paper' ? HARDER_NETS : QUICK_NETS, findData, FOLDER);
    if (instances === undefined) {
      return {
        grids: [
          { ...grid, instances: ['kanban:1'], options: { order: 'portfolio', reduce: 'yes', defer: 'yes' } },
        ],
        ...inconclusive(
          scale === 'smoke'
            ? undefined
            : "The contest's nets were not found, so a generated one stands in. Run ddbench data fetch, or give --data, to use the real ones.",
        ),
      };
    }
    const contenders = scale === 'paper' ? [NO_OPTIONS, ORDER_ALONE, STATIC_ORDER] : [NO_OPTIONS];
    return {
      grids: contenders.map((options) => ({ ...grid, instances, options })),
      timeoutSeconds: TIMEOUT_SECONDS,
      // The limit applies to a cold solve, so that is what the plot shows.
      timed: [],
    };
  },
  views: [
    { kind: 'cactus', name: 'time', title: 'Nets solved within a given time', metric: 'seconds' },
    { kind: 'totals', name: 'solved', title: 'Nets solved', groups: [{ label: 'nets', of: {} }] },
    table('time', 'Time', 'seconds'),
    table('ordering', 'Time to find the order', 'orderSeconds'),
  ],
};
