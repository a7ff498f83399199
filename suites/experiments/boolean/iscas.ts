import type { Experiment } from '../experiment.ts';
import { OWN_TARGET, REXBDD } from '../sources.ts';
import { SAMPLE_VARIANTS } from './families/family-experiment.ts';

const QUICK_FILES = [
  'iscas85/c432',
  'iscas85/c1355',
  'iscas89/s510',
  'iscas89/s713',
  'iscas89/s820',
  'iscas89/s1238',
];
const LARGER_FILES = ['iscas85/c3540', 'iscas89/s420.1', 'iscas89/s1423'];
const STAND_INS = ['alu:24', 'ecc:32', 'multiplier:7'];

export const iscas: Experiment = {
  name: 'iscas',
  title: 'ISCAS circuits',
  caption: "All outputs of circuits from ISCAS'85 and '89, in the order in which their inputs are declared.",
  setup(scale, findData) {
    if (scale === 'smoke') return { grids: [{ instances: ['alu:4', 'ecc:4'], variants: SAMPLE_VARIANTS }] };
    const wanted = scale === 'quick' ? QUICK_FILES : [...QUICK_FILES, ...LARGER_FILES];
    const files = wanted.flatMap((name) => findData(`circuits/${name}.bench`) ?? []);
    const variants = scale === 'quick' ? SAMPLE_VARIANTS : undefined;
    if (files.length === wanted.length) return { grids: [{ instances: files, variants }] };
    return {
      grids: [{ instances: STAND_INS, variants }],
      note: 'The ISCAS files were not found, so generated circuits of the same sorts stand in for them. Run ddbench data fetch, or give --data, to use the real ones.',
    };
  },
  views: [
    { kind: 'bars', name: 'nodes', title: 'Final nodes', metric: 'finalNodes' },
    { kind: 'table', name: 'nodes', title: 'Final nodes', metrics: ['finalNodes'] },
    { kind: 'cactus', name: 'time', title: 'Circuits built within a given time', metric: 'seconds' },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    {
      kind: 'scatter',
      name: 'zbdd-fbdd',
      title: 'Final nodes, ZBDD against FBDD',
      metric: 'finalNodes',
      x: 'fbdd',
      y: 'zbdd',
    },
    {
      kind: 'table',
      name: 'overhead',
      title: 'What the harness adds to a cell',
      metrics: ['overheadSeconds'],
    },
  ],
  claims: [
    ...[
      ['qbdd', 'fbdd'],
      ['qbdd', 'zbdd'],
      ['fbdd', 'cfbdd'],
    ].map(([larger, smaller]) => ({
      text: `${smaller} never needs more nodes than ${larger}.`,
      source: `${REXBDD}, Theorem 4`,
      metric: 'finalNodes',
      of: { variants: [smaller] },
      to: { variants: [larger] },
      atMost: 1,
    })),
    {
      text: 'The harness adds less than 0.1 s to a cell.',
      source: OWN_TARGET,
      metric: 'overheadSeconds',
      of: {},
      over: 'median',
      atMost: 0.1,
    },
  ],
};
