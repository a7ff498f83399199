import type { Experiment, Setup } from '../experiment.ts';
import { OWN_TARGET } from '../sources.ts';

const INSTANCES = {
  smoke: ['adder:3'],
  quick: ['adder:6'],
  paper: [
    'adder:12',
    'comparator:12',
    'multiplier:6',
    'alu:6',
    'ecc:16',
    'queens:6',
    'pigeonhole:6',
    'adder-cnf:4',
  ],
};
const KINDS = ['sdd', 'zsdd', 'tsdd'];

export const vtrees: Experiment = {
  name: 'vtrees',
  title: 'Vtrees',
  caption:
    'The three sentential kinds on a right-linear vtree, a balanced one, one from the structure of the instance, and one found by search. ' +
    'The pictures show the transition relation of a 2-bit counter: a circle is a decomposition at that vtree node, and a pair of boxes a prime and its sub. ' +
    'ε is the assignment of all zeros, ε3 that of the variables of vtree node 3, and ε3∖1 that of those in 3 but not in 1; ±x is a free variable.',
  setup: (scale): Setup => ({
    grids: [
      {
        task: 'compile',
        instances: INSTANCES[scale],
        variants: scale === 'smoke' ? ['tsdd'] : KINDS,
        options: { vtree: ['right', 'balanced', 'structure', 'search'] },
      },
      {
        task: 'compile',
        instances: ['counter:2'],
        variants: KINDS,
        options: { vtree: 'balanced', picture: 'yes' },
      },
    ],
    timeoutSeconds: scale === 'paper' ? 120 : undefined,
  }),
  views: [
    ...KINDS.map((kind) => ({
      kind: 'table' as const,
      name: kind,
      title: `Elements of ${kind}`,
      where: { variants: [kind], instances: Object.values(INSTANCES).flat() },
      metrics: ['size'],
    })),
    { kind: 'diagrams', name: 'diagram', title: 'The diagrams' },
  ],
  claims: [
    {
      text: 'The search ends no larger than the vtree from the structure, at which it starts.',
      source: OWN_TARGET,
      metric: 'size',
      of: { options: { vtree: 'search' } },
      to: { options: { vtree: 'structure' } },
      sameVariant: true,
      atMost: 1,
    },
  ],
};
