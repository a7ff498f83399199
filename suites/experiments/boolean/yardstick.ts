import type { Experiment } from '../experiment.ts';
import { OWN_TARGET } from '../sources.ts';

const TIMED = ['queens:11', 'multiplier:11'];
const INSTANCES = {
  smoke: ['queens:7', 'multiplier:6'],
  quick: ['queens:9', 'multiplier:8'],
  paper: [...TIMED, 'queens:12', 'multiplier:12'],
};

export const yardstick: Experiment = {
  name: 'yardstick',
  title: 'The kernel against BuDDy',
  caption: 'Our fully reduced kinds and the C library BuDDy perform the same operations in the same order.',
  setup: (scale) => ({
    grids: [
      { task: 'compile', instances: INSTANCES[scale], variants: ['buddy', 'fbdd', 'cfbdd'] },
      {
        task: 'compile',
        instances: INSTANCES[scale].filter((name) => name.startsWith('multiplier')),
        variants: ['rexbdd'],
      },
    ],
  }),
  views: [
    { kind: 'bars', name: 'time', title: 'Time', metric: 'seconds' },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    { kind: 'bars', name: 'memory', title: 'Peak memory', metric: 'peakRssBytes' },
    { kind: 'table', name: 'memory', title: 'Peak memory', metrics: ['peakRssBytes'] },
  ],
  claims: [
    {
      text: "fbdd and cfbdd take at most 1.3 times BuDDy's time.",
      source: OWN_TARGET,
      metric: 'seconds',
      of: { instances: TIMED, variants: ['fbdd', 'cfbdd'] },
      to: { variants: ['buddy'] },
      atMost: 1.3,
    },
    {
      text: "rexbdd takes at most twice cfbdd's time.",
      source: OWN_TARGET,
      metric: 'seconds',
      of: { instances: TIMED, variants: ['rexbdd'] },
      to: { variants: ['cfbdd'] },
      atMost: 2,
    },
    {
      text: 'fbdd builds exactly as many final nodes as BuDDy.',
      source: OWN_TARGET,
      metric: 'finalNodes',
      of: { variants: ['fbdd'] },
      to: { variants: ['buddy'] },
      atLeast: 1,
      atMost: 1,
    },
    {
      text: 'A node slot takes at most 24 bytes, with its share of the unique table.',
      source: OWN_TARGET,
      metric: 'bytesPerSlot',
      of: { variants: ['fbdd', 'cfbdd'] },
      atMost: 24,
    },
  ],
};
