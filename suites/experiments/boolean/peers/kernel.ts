/** Building under a fixed order: our kernel against BuDDy, CUDD and Sylvan. */
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import { beside, type Part, ratios, target, targetPerInstance } from './part.ts';

const FAMILIES = ['queens:12', 'multiplier:12', 'pigeonhole:15', 'knights:8'];
/** The ISCAS'85 circuits that take BuDDy over 0.2 s and fit in memory in the order of their inputs. */
const CIRCUITS = ['circuits/lgsynth91-blif/C880.blif', 'circuits/iscas85/c3540.bench'];
const WORKLOADS = [...FAMILIES, ...CIRCUITS];
const ON_THREADS = ['queens:12', 'multiplier:12'];
/** Every kind creates over a million nodes for these. */
const IN_EVERY_KIND = ['queens:11', 'multiplier:11'];

const REDUCED = ['fbdd', 'cfbdd'];
const OTHER_KINDS = kinds.map(({ name }) => name).filter((name) => name !== 'cfbdd');
const SIZES = {
  smoke: { workloads: ['queens:6'], onThreads: [], inEveryKind: [] },
  quick: { workloads: ['queens:9'], onThreads: ['queens:9'], inEveryKind: [] },
  paper: { workloads: FAMILIES, onThreads: ON_THREADS, inEveryKind: IN_EVERY_KIND },
};

const buddy = { variants: ['buddy'] };
const onThreads = (threads: number) => ({ variants: ['parallel-bdd'], options: { threads } });
const overBuddy = REDUCED.map((variant) => [variant, 'buddy'] as const);
const timeOverBuddy = (variant: string) => ({
  metric: 'seconds',
  of: { variants: [variant], instances: WORKLOADS },
  to: buddy,
});

export const kernel: Part = {
  files: CIRCUITS,
  grids(scale, findData) {
    const { workloads, onThreads, inEveryKind } = SIZES[scale];
    const files = scale === 'paper' ? CIRCUITS.flatMap((name) => findData(name) ?? []) : [];
    return [
      {
        task: 'compile',
        instances: [...workloads, ...files],
        variants: ['fbdd', 'buddy', 'cfbdd', 'cudd', 'sylvan'],
      },
      { task: 'compile', instances: onThreads, variants: ['parallel-bdd'], options: { threads: [2, 1] } },
      { task: 'compile', instances: inEveryKind, variants: ['cfbdd', ...OTHER_KINDS] },
      {
        task: 'compile',
        instances: scale === 'paper' ? inEveryKind : workloads,
        variants: ['zbdd', 'cudd-zdd'],
      },
    ];
  },
  views: [
    ratios('time', "Time over BuDDy's", 'seconds', overBuddy, beside('buddy')),
    ratios('memory', "Growth of resident memory over BuDDy's", 'rssGrowthBytes', overBuddy, beside('buddy')),
    ratios(
      'other-libraries',
      "Time over CUDD's, and over Sylvan's on one thread",
      'seconds',
      [
        ['cfbdd', 'cudd'],
        ['cfbdd', 'sylvan'],
        ['zbdd', 'cudd-zdd'],
      ],
      beside('fbdd'),
    ),
    ratios(
      'kinds',
      "Time for a created node, over cfbdd's",
      'secondsPerMillionNodes',
      OTHER_KINDS.map((kind) => [kind, 'cfbdd']),
      { instances: IN_EVERY_KIND },
    ),
    {
      kind: 'table',
      name: 'threads',
      title: 'Time on threads',
      metrics: ['seconds'],
      where: beside('parallel-bdd'),
    },
  ],
  claims: [
    ...Object.entries({ cfbdd: 0.75, fbdd: 0.8 }).map(([variant, atMost]) =>
      target(`${variant} takes at most ${atMost} of BuDDy's time, in geometric mean.`, {
        ...timeOverBuddy(variant),
        over: 'geometric-mean',
        atMost,
      }),
    ),
    ...targetPerInstance(WORKLOADS, "cfbdd takes at most BuDDy's time", {
      ...timeOverBuddy('cfbdd'),
      atMost: 1,
    }),
    target("Beyond Node's own memory, fbdd and cfbdd need no more than BuDDy.", {
      metric: 'rssGrowthBytes',
      of: { variants: REDUCED, instances: WORKLOADS },
      to: buddy,
      atMost: 1,
    }),
    ...targetPerInstance(ON_THREADS, 'parallel-bdd is 1.5 times as fast on two threads as on one', {
      metric: 'seconds',
      of: onThreads(1),
      to: onThreads(2),
      atLeast: 1.5,
    }),
    ...targetPerInstance(ON_THREADS, "parallel-bdd on two threads takes at most 0.75 of BuDDy's time", {
      metric: 'seconds',
      of: onThreads(2),
      to: buddy,
      atMost: 0.75,
    }),
    ...IN_EVERY_KIND.map((instance) =>
      target(`No kind takes more than twice cfbdd's time for a node that it creates on ${instance}.`, {
        metric: 'secondsPerMillionNodes',
        of: { variants: OTHER_KINDS, instances: [instance] },
        to: { variants: ['cfbdd'] },
        atMost: 2,
        note: 'A kind that suppresses zeros may take about as many steps as cfbdd, and far fewer of them create a node.',
      }),
    ),
  ],
};
