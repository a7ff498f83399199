import { type Experiment, inconclusive } from '../experiment.ts';
import { OWN_TARGET } from '../sources.ts';

const path = (name: string) => `circuits/iscas85/${name}.bench`;
const HARD = ['c2670', 'c3540', 'c5315', 'c7552'].map(path);
const EASY = [path('c432'), 'circuits/lgsynth91-blif/comp.blif'];
const STAND_INS = ['ecc:16', 'multiplier:6'];
const ORDERS = ['input', 'structure', 'force', 'sift'];

export const orders: Experiment = {
  name: 'orders',
  title: 'Variable orders',
  caption:
    'The same circuits in the order of their inputs, in two static orders, and sifted while they are built.',
  setup(scale, findData) {
    const options = { order: ORDERS };
    if (scale === 'smoke')
      return {
        grids: [
          { instances: ['multiplier:6'], variants: ['cfbdd'], options },
          { instances: ['ecc:11'], variants: ['zbdd', 'rexbdd'], options: { order: 'sift' } },
        ],
      };
    const files = (scale === 'quick' ? EASY : [...EASY, ...HARD]).flatMap((name) => findData(name) ?? []);
    return {
      grids: [
        {
          instances: files.length > 0 ? files : STAND_INS,
          variants: scale === 'quick' ? ['cfbdd'] : ['cfbdd', 'zbdd', 'rexbdd'],
          options,
        },
      ],
      timeoutSeconds: scale === 'paper' ? 120 : undefined,
      ...inconclusive(
        files.length > 0
          ? undefined
          : 'The circuits were not found, so generated ones stand in for them. Run ddbench data fetch, or give --data, to use the real ones.',
      ),
    };
  },
  views: [
    { kind: 'table', name: 'nodes', title: 'Final nodes', metrics: ['finalNodes'] },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
  ],
  claims: [
    {
      text: 'With sifting, c2670, c3540, c5315 and c7552 each build in under a minute in cfbdd.',
      source: OWN_TARGET,
      metric: 'seconds',
      of: { instances: HARD, variants: ['cfbdd'], options: { order: 'sift' } },
      atMost: 60,
    },
  ],
};
