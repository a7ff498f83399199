/** Judges all the claims and published figures of one experiment. Every view of the verdicts starts from here. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { Claim, Figure } from '../../suites/experiments/presentation.ts';
import type { CellRecord } from '../records/record.ts';
import type { Section } from '../records/run.ts';
import { judgeSectionClaim } from './claims.ts';
import { formatFigure, judgeFigure, type Judgement } from './figures.ts';

export type JudgedClaim = Judgement & { readonly claim: Claim };
/** `published` is the paper's value, formatted as ours is. */
export type JudgedFigure = Judgement & { readonly figure: Figure; readonly published: string };

export interface Verdicts {
  readonly claims: readonly JudgedClaim[];
  readonly figures: readonly JudgedFigure[];
}

export function judgeSection(
  section: Section,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Verdicts {
  const { claims = [], figures = [] } = section;
  return {
    claims: claims.map((claim) => ({ claim, ...judgeSectionClaim(section, claim, records, metrics) })),
    figures: figures.map((figure) => ({
      figure,
      published: formatFigure(figure.value, figure, metrics),
      ...judgeFigure(figure, records, metrics),
    })),
  };
}
