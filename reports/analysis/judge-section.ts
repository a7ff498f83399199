/** Judges all the claims and published figures of one experiment. Every view of the verdicts starts from here. */
import { isTime, type Metric } from '../../suites/core/metrics.ts';
import type { Claim, Figure } from '../../suites/experiments/presentation.ts';
import type { CellRecord } from '../records/record.ts';
import type { Section } from '../records/run.ts';
import { select, withoutGuests } from '../records/values.ts';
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

/** Says why a claim or a figure did not run, where the run itself is the reason. */
function withReason(
  judgement: Judgement,
  { metric, of }: Claim | Figure,
  { omitted }: Section,
  records: readonly CellRecord[],
): Judgement {
  if (judgement.verdict !== 'not run') return judgement;
  const isUntimed = isTime(metric) && select(records, of).some(({ metrics }) => metrics.turns === 0);
  const remark = isUntimed ? 'The cells that it compares were not timed in turns.' : omitted?.join(' ');
  return remark === undefined ? judgement : { ...judgement, remark };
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
      const judgement = withReason(
        judgeSectionClaim(section, claim, records, metrics),
        claim,
        section,
        records,
      );
      return { claim, ...(narrowed ? withoutVerdict(judgement) : judgement) };
    }),
    figures: figures.map((figure) => {
      const judgement = withReason(judgeFigure(figure, records, metrics), figure, section, records);
      return {
        figure,
        published: formatFigure(figure.value, figure, metrics),
        ...(narrowed && figure.scoreAmong !== undefined ? withoutVerdict(judgement) : judgement),
      };
    }),
  };
}
