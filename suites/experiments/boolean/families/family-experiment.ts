/** The experiment that every family of `compile` has: nodes, memory and time against size, for all variants at the scale `paper`. */
import { finalNodes, peakNodes, peakRssBytes, seconds } from '../../../core/metrics.ts';
import type { Experiment, Grid, Scale } from '../../experiment.ts';
import type { Presentation, View } from '../../presentation.ts';

interface FamilyExperiment extends Omit<Presentation, 'name' | 'views'> {
  readonly family: string;
  readonly sizes: Readonly<Record<Scale, readonly number[]>>;
  /** `log` suits sizes that double. */
  readonly axis?: 'linear' | 'log';
  readonly options?: Grid['options'];
  /** If this is set, the baseline covers all variants on this family, not only `QUICK_VARIANTS`. */
  readonly pinsAllKinds?: boolean;
}

/** A representative sample. Running all variants would take too long at the scales `quick` and `smoke`. */
export const QUICK_VARIANTS = ['buddy', 'qbdd', 'fbdd', 'cfbdd', 'zbdd', 'rexbdd'];

const SHOWN = { nodes: finalNodes, 'peak-nodes': peakNodes, memory: peakRssBytes, time: seconds };

export function familyExperiment({
  family,
  sizes,
  axis,
  options,
  pinsAllKinds,
  ...presentation
}: FamilyExperiment): Experiment {
  const views = Object.entries(SHOWN).flatMap(([name, metric]): View[] => {
    const title = metric.label[0].toUpperCase() + metric.label.slice(1);
    return [
      { kind: 'scaling', name, title, metric: metric.name, sizes: axis },
      { kind: 'table', name, title, metrics: [metric.name] },
    ];
  });
  return {
    name: family,
    ...presentation,
    views,
    setup: (scale) => ({
      grids: [
        {
          task: 'compile',
          instances: sizes[scale].map((size) => `${family}:${size}`),
          variants:
            scale === 'paper' || (scale === 'smoke' && pinsAllKinds === true) ? undefined : QUICK_VARIANTS,
          options,
        },
      ],
    }),
  };
}
