import { kinds } from '../../../variants/diagrams/boolean/kinds/index.ts';
import { type Experiment, type Grid, inconclusive } from '../experiment.ts';
import type { Claim, Selector, View } from '../presentation.ts';
import { OWN_TARGET } from '../sources.ts';

const FAMILIES = ['queens:12', 'multiplier:12', 'pigeonhole:15', 'knights:8'];
/** The ISCAS'85 circuits that take BuDDy over 0.2 s and fit in memory in the order of their inputs. */
const CIRCUITS = ['circuits/lgsynth91-blif/C880.blif', 'circuits/iscas85/c3540.bench'];
const WORKLOADS = [...FAMILIES, ...CIRCUITS];
const ON_THREADS = ['queens:12', 'multiplier:12'];
/** Every kind creates over a million nodes for these. */
const IN_EVERY_KIND = ['queens:11', 'multiplier:11'];

const MEDDLY_SECONDS = { 'kanban:100': 0.14, 'kanban:200': 1, 'phils:5000': 0.15, 'slot:50': 4.6 };
/** BuDDy's time on the machine on which MEDDLY was timed. */
const BUDDY_SECONDS = { 'queens:12': 9.3 };
const LARGE_BYTES = 200e6;

const REDUCED = ['fbdd', 'cfbdd'];
const OTHER_KINDS = kinds.map(({ name }) => name).filter((name) => name !== 'cfbdd');
const SIZES = {
  smoke: { workloads: ['queens:6'], onThreads: [], inEveryKind: [], nets: ['kanban:5'] },
  quick: {
    workloads: ['queens:9'],
    onThreads: ['queens:9'],
    inEveryKind: [],
    nets: ['kanban:100'],
  },
  paper: {
    workloads: FAMILIES,
    onThreads: ON_THREADS,
    inEveryKind: IN_EVERY_KIND,
    nets: Object.keys(MEDDLY_SECONDS),
  },
};

const buddy = { variants: ['buddy'] };
const onThreads = (threads: number) => ({ variants: ['parallel-bdd'], options: { threads } });
const saturation = { variants: ['saturation'] };

const target = (text: string, claim: Omit<Claim, 'text' | 'source'>): Claim => ({
  text,
  source: OWN_TARGET,
  ...claim,
});

/** Makes one claim per instance. */
const targetPerInstance = (
  instances: readonly string[],
  text: string,
  claim: Omit<Claim, 'text' | 'source'>,
) =>
  instances.map((instance) =>
    target(`${text} on ${instance.replace(/.*\//, '')}.`, {
      ...claim,
      of: { ...claim.of, instances: [instance] },
    }),
  );

const ratios = (name: string, title: string, metric: string, of: string[], to: string, where: Selector) =>
  ({
    kind: 'ratios',
    name,
    title,
    where,
    columns: of.map((variant) => ({ heading: variant, metric, of: variant, to })),
  }) satisfies View;

const besideMeddly = {
  metric: 'buildSeconds',
  of: saturation,
  toPublished: MEDDLY_SECONDS,
  atMost: 1,
  note: "MEDDLY's time is not scaled to this machine, and ours includes building the relation.",
};

const besideBuddy = { having: { variant: 'buddy', metric: 'seconds', atLeast: 0 } };

export const peers: Experiment = {
  name: 'peers',
  title: 'Our kernels against the C libraries',
  caption:
    'The targets are set for the scale paper. ' +
    'BuDDy starts here with a table of 10,000 nodes, so these ratios favour our kinds: with 4 million nodes it is level with them.',
  setup(scale, findData) {
    const { workloads, onThreads, inEveryKind, nets } = SIZES[scale];
    const files = scale === 'paper' ? CIRCUITS.flatMap((name) => findData(name) ?? []) : [];
    const grids: Grid[] = [
      ...[...workloads, ...files].map((instance) => {
        const isParallel = onThreads.some((name) => name === instance);
        const variants = ['fbdd', 'buddy', 'cfbdd', ...(isParallel ? ['parallel-bdd'] : [])];
        const options = isParallel ? { threads: [2, 1] } : undefined;
        return { task: 'compile', instances: [instance], variants, options };
      }),
      {
        task: 'compile',
        instances: inEveryKind,
        variants: ['cfbdd', ...OTHER_KINDS],
      },
      { task: 'reach', instances: nets, ...saturation, options: { levels: 'places' } },
    ];
    return {
      grids,
      ...inconclusive(
        scale === 'paper' && files.length < CIRCUITS.length
          ? 'The ISCAS files were not found. Run ddbench data fetch, or give --data, to include them.'
          : undefined,
      ),
    };
  },
  views: [
    ratios('time', "Time over BuDDy's", 'seconds', REDUCED, 'buddy', besideBuddy),
    ratios('memory', "Peak memory over BuDDy's", 'peakRssBytes', REDUCED, 'buddy', besideBuddy),
    ratios('kinds', "Time for a created node, over cfbdd's", 'secondsPerMillionNodes', OTHER_KINDS, 'cfbdd', {
      instances: IN_EVERY_KIND,
    }),
    {
      kind: 'table',
      name: 'threads',
      title: 'Time on threads',
      metrics: ['seconds'],
      where: { having: { variant: 'parallel-bdd', metric: 'seconds', atLeast: 0 } },
    },
    {
      kind: 'beside',
      name: 'meddly',
      title: 'Saturation beside MEDDLY 0.18',
      where: { task: 'reach' },
      columns: [{ heading: 'time', of: saturation, metric: 'buildSeconds', published: MEDDLY_SECONDS }],
      notes: [
        `One place per level, without counting. Where MEDDLY was timed, BuDDy took ${BUDDY_SECONDS['queens:12']} s on queens:12: scale its times by that of this run.`,
      ],
    },
  ],
  claims: [
    ...REDUCED.flatMap((variant) => {
      const time = { metric: 'seconds', of: { variants: [variant], instances: WORKLOADS }, to: buddy };
      return [
        target(`${variant} takes at most BuDDy's time, in geometric mean.`, {
          ...time,
          over: 'geometric-mean',
          atMost: 1,
        }),
        ...targetPerInstance(WORKLOADS, `${variant} takes at most 1.3 times BuDDy's time`, {
          ...time,
          atMost: 1.3,
        }),
      ];
    }),
    target('Where BuDDy needs over 200 MB, fbdd and cfbdd need no more memory than it.', {
      metric: 'peakRssBytes',
      of: { variants: REDUCED, having: { variant: 'buddy', metric: 'peakRssBytes', atLeast: LARGE_BYTES } },
      to: buddy,
      atMost: 1,
      note: 'Ours includes Node itself, about 70 MB.',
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
    target("Saturation takes at most MEDDLY's time, in geometric mean.", {
      ...besideMeddly,
      over: 'geometric-mean',
    }),
    ...targetPerInstance(Object.keys(MEDDLY_SECONDS), "Saturation takes at most MEDDLY's time", besideMeddly),
  ],
};
