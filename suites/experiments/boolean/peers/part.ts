/** The experiment `peers` has a part for each of our programs that it holds to an outside one. */
import type { FindData, Grid, Scale } from '../../experiment.ts';
import type { Claim, Selector, View } from '../../presentation.ts';
import { OWN_TARGET } from '../../sources.ts';

export interface Part {
  /** The public files that it runs at the scale paper. */
  readonly files: readonly string[];
  readonly grids: (scale: Scale, findData: FindData) => Grid[];
  readonly views: readonly View[];
  readonly claims: readonly Claim[];
}

type Target = Omit<Claim, 'text' | 'source'>;

export const target = (text: string, claim: Target): Claim => ({ text, source: OWN_TARGET, ...claim });

/** Makes one claim per instance. */
export const targetPerInstance = (instances: readonly string[], text: string, claim: Target): Claim[] =>
  instances.map((instance) =>
    target(`${text} on ${instance.replace(/.*\//, '')}.`, {
      ...claim,
      of: { ...claim.of, instances: [instance] },
    }),
  );

/** Each pair names a variant, and the one that it is divided by. */
export const ratios = (
  name: string,
  title: string,
  metric: string,
  pairs: readonly (readonly [of: string, to: string])[],
  where: Selector,
): View => ({
  kind: 'ratios',
  name,
  title,
  where,
  columns: pairs.map(([of, to]) => ({ heading: `${of} / ${to}`, metric, of, to })),
});

/** Selects the questions that `variant` has answered. */
export const beside = (variant: string): Selector => ({ having: { variant, metric: 'seconds', atLeast: 0 } });
