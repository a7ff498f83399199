/** The experiment that every family of `compile` has: nodes, memory and time against size, for all variants at the scale `paper`. */
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import { sententialKinds } from '../../../../variants/diagrams/sentential/kinds/index.ts';
import {
  cacheMisses,
  finalNodes,
  type Metric,
  peakBytes,
  peakLiveNodes,
  peakNodes,
  peakRssBytes,
  seconds,
} from '../../../core/metrics.ts';
import type { Experiment, Grid, Scale } from '../../experiment.ts';
import type { Presentation, Selector, View } from '../../presentation.ts';
import { atSizes } from '../../sizes.ts';

interface FamilyExperiment extends Omit<Presentation, 'name' | 'views'> {
  readonly family: string;
  readonly sizes: Readonly<Record<Scale, readonly number[]>>;
  /** `log` suits sizes that double. */
  readonly axis?: 'linear' | 'log';
  readonly options?: Grid['options'];
  /** If this is set, the baseline covers all variants on this family, not only `SAMPLE_VARIANTS`. */
  readonly pinsAllKinds?: boolean;
  /** A larger instance, on which a few kinds are timed at the scale `quick`. */
  readonly timedAtQuick?: { readonly size: number; readonly options?: Selector['options'] };
}

/** A representative sample, for where all variants would take too long. */
export const SAMPLE_VARIANTS = ['buddy', 'qbdd', 'fbdd', 'cfbdd', 'zbdd', 'rexbdd'];
const ALL_KINDS = [...kinds, ...sententialKinds].map(({ name }) => name);
const TIMED_VARIANTS = ['buddy', 'fbdd', 'zbdd', 'rexbdd'];

const SHOWN = {
  nodes: finalNodes,
  'live-nodes': peakLiveNodes,
  memory: peakBytes,
  steps: cacheMisses,
  time: seconds,
};
const TABULATED = { 'peak-nodes': peakNodes, 'resident-memory': peakRssBytes };
const titleOf = ({ label }: Metric) => label[0].toUpperCase() + label.slice(1);
const tableOf = ([name, metric]: [string, Metric]): View => ({
  kind: 'table',
  name,
  title: titleOf(metric),
  metrics: [metric.name],
});

export function familyExperiment({
  family,
  sizes,
  axis,
  options,
  pinsAllKinds,
  timedAtQuick,
  ...presentation
}: FamilyExperiment): Experiment {
  const views = Object.entries(SHOWN).flatMap(([name, metric]): View[] => [
    { kind: 'scaling', name, title: titleOf(metric), metric: metric.name, sizes: axis },
    tableOf([name, metric]),
  ]);
  const variants = {
    smoke: pinsAllKinds === true ? undefined : SAMPLE_VARIANTS,
    quick: ['buddy', ...ALL_KINDS],
    paper: undefined,
  };
  return {
    name: family,
    ...presentation,
    views: [...views, ...Object.entries(TABULATED).map(tableOf)],
    setup(scale) {
      const all = {
        task: 'compile',
        instances: atSizes(family, sizes[scale]),
        variants: variants[scale],
        options,
      };
      if (scale !== 'quick' || timedAtQuick === undefined) return { grids: [all] };
      const timed = {
        task: 'compile',
        instances: atSizes(family, [timedAtQuick.size]),
        variants: TIMED_VARIANTS,
        options: timedAtQuick.options,
      };
      return { grids: [all, timed], timed: [timed] };
    },
  };
}
