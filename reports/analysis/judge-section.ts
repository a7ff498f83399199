/** Judges all the claims and published figures of one experiment. Every view of the verdicts starts from here. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { Claim, Figure } from '../../suites/experiments/presentation.ts';
import type { CellRecord } from '../records/record.ts';
import type { Section } from '../records/run.ts';
import { withoutGuests } from '../records/values.ts';
import { judgeSectionClaim } from './claims.ts';
import { formatFigure, judgeFigure, type Judgement } from './figures.ts';

export type JudgedClaim = Judgement & { readonly claim: Claim };
/** `published` is the paper's value, formatted as ours is. */
export type JudgedFigure = Judgement & { readonly figure: Figure; readonly published: string };

export interface Verdicts {
  readonly claims: readonly JudgedClaim[];
  readonly figures: readonly JudgedFigure[];
}

/** A score or a claim ranges over variants, so it says nothing once some of those have been left out. */
function withoutVerdict({ verdict, ours, ...rest }: Judgement): Judgement {
  if (verdict === 'not run' || verdict === 'undecided') return { verdict, ours, ...rest };
  return { verdict: 'undecided', ours, remark: "Only some of the experiment's variants ran." };
}

export function judgeSection(
  section: Section,
  all: readonly CellRecord[],
  metrics: readonly Metric[],
): Verdicts {
  const { claims = [], figures = [], narrowed = false } = section;
  const records = withoutGuests(all);
  return {
    claims: claims.map((claim) => {
      const judgement = judgeSectionClaim(section, claim, records, metrics);
      return { claim, ...(narrowed ? withoutVerdict(judgement) : judgement) };
    }),
    figures: figures.map((figure) => {
      const judgement = judgeFigure(figure, records, metrics);
      return {
        figure,
        published: formatFigure(figure.value, figure, metrics),
        ...(narrowed && figure.scoreAmong !== undefined ? withoutVerdict(judgement) : judgement),
      };
    }),
  };
}
