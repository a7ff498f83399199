/** `verdicts.jsonl`: one line for each claim and published figure of a run. */
import type { Section } from '../records/run.ts';
import { parseCitation } from '../../suites/experiments/citation.ts';
import { type Judgement, nameFigure } from './figures.ts';
import type { Verdicts } from './judge-section.ts';

function describeSource(source: string) {
  const { isPaper, title } = parseCitation(source);
  return { paper: isPaper ? title : null, source };
}

const describeVerdict = ({ verdict, cause, remark }: Judgement) => ({ verdict, cause, remark });

export function toVerdictLines(chapters: readonly { section: Section; verdicts: Verdicts }[]): string {
  const lines = chapters.flatMap(({ section: { name: experiment }, verdicts }) => [
    ...verdicts.claims.map(({ claim: { source, text, metric }, ...judgement }) => ({
      experiment,
      ...describeSource(source),
      sort: 'claim',
      text,
      metric,
      measured: judgement.ours === '–' ? undefined : judgement.ours,
      ...describeVerdict(judgement),
    })),
    ...verdicts.figures.map(({ figure, ...judgement }) => ({
      experiment,
      ...describeSource(figure.source),
      sort: 'figure',
      text: nameFigure(figure),
      metric: figure.metric,
      published: String(figure.value),
      ours: judgement.value,
      ...describeVerdict(judgement),
    })),
  ]);
  return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
}
