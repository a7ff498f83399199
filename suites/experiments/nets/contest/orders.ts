import { ORDERS } from '../../../../variants/orders/nets/index.ts';
import { BEST_STATIC_ORDER } from '../../../tasks/nets/encoding.ts';
import { type Experiment, inconclusive } from '../../experiment.ts';
import { OWN_COMPARISON, OWN_TARGET } from '../../sources.ts';
import { CONTEST_NETS, findNets } from './contest-nets.ts';
import { table } from '../views.ts';

const QUICK_NETS = ['FMS-PT-00020', 'SwimmingPool-PT-01', 'TokenRing-PT-005'];
const STAND_INS = ['fms-pt:20', 'slot:5', 'kanban:10'];

const against = (order: string, rival: string) => ({
  metric: 'seconds',
  of: { options: { order } },
  to: { options: { order: rival } },
  over: 'geometric-mean' as const,
  atMost: 1,
});

export const orders: Experiment = {
  name: 'net-orders',
  title: 'Static orders of the places',
  caption:
    'Saturation under each order, on nets of the Model Checking Contest. The order invariants also merges places into levels, so compare its bytes and not its nodes.',
  setup(scale, findData) {
    const grid = { task: 'reach', variants: ['saturation'] };
    const files = findNets(scale === 'paper' ? CONTEST_NETS : QUICK_NETS, findData);
    if (files !== undefined)
      return { grids: [{ ...grid, instances: files, options: { order: ORDERS } }], timeoutSeconds: 10 };
    const instances = scale === 'smoke' ? ['kanban:2'] : STAND_INS;
    return {
      grids: [{ ...grid, instances, options: { order: ORDERS, levels: 'places' } }],
      ...inconclusive(
        scale === 'smoke'
          ? undefined
          : "The contest's nets were not found, so generated ones stand in, whose given order is a good one. Run ddbench data fetch, or give --data, to use the real ones.",
      ),
    };
  },
  views: [
    { kind: 'cactus', name: 'time', title: 'Nets solved within a given time', metric: 'seconds' },
    table('time', 'Time', 'seconds'),
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    table('final', 'The reachable set', 'finalBytes'),
    table('ordering', 'Time to find the order', 'orderSeconds'),
  ],
  claims: [
    ...ORDERS.filter((rival) => rival !== BEST_STATIC_ORDER).map((rival) => ({
      text: `The order ${BEST_STATIC_ORDER} is on average no slower than ${rival}.`,
      source: OWN_TARGET,
      ...against(BEST_STATIC_ORDER, rival),
      note: 'It was chosen on all 32 nets, at the scale paper. A few nets decide little.',
    })),
    {
      text: 'iRank gives smaller diagrams than the sum of spans, on average.',
      source: OWN_COMPARISON,
      ...against('irank', 'spans'),
      metric: 'finalBytes',
    },
  ],
};
