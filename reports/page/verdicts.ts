/** The pieces that show the verdicts on one work, in the overview and in its own view. */
import type { Counts, Item, Work } from '../analysis/scoreboard.ts';
import { listTheses } from '../analysis/theses.ts';
import { toHtml } from '../tables/writers/html.ts';
import { type Entry, textColumn } from '../tables/table.ts';
import { explain, TONES, verdictEntry } from '../tables/verdict-tables.ts';
import { type Html, markup } from './html.ts';

const SHOWN = ['reproduced', 'differs', 'undecided', 'not run'] as const;
const WORDS = {
  claims: { reproduced: 'hold', differs: 'fail', undecided: 'undecided', 'not run': 'not run' },
  figures: { reproduced: 'reproduced', differs: 'differ', undecided: 'undecided', 'not run': 'not run' },
};
const THESIS_TONES = { holds: 'good', 'holds in part': 'warning', fails: 'warning', 'not decided': 'muted' };

/** Counts the verdicts, as in `Claims: 3 hold, 1 not run.` */
export function renderCounts(counts: Readonly<Record<'claims' | 'figures', Counts>>): Html[] {
  return (['claims', 'figures'] as const).flatMap((sort) => {
    const parts = SHOWN.filter((outcome) => counts[sort][outcome] > 0).map(
      (outcome, at) =>
        markup`${at > 0 && ', '}<span class="${TONES[outcome]}">${counts[sort][outcome]} ${WORDS[sort][outcome]}</span>`,
    );
    return parts.length === 0
      ? []
      : markup`${sort === 'claims' ? 'Claims' : 'Published figures'}: ${parts}. `;
  });
}

/** A sentence for each main claim. Results that name none get the counts of their verdicts. */
export function renderTheses(work: Work): Html[] {
  const theses = listTheses(work).map(
    ({ text, verdict, evidence }) =>
      markup`<p class="thesis">${text} <span class="${THESIS_TONES[verdict]}">${verdict[0].toUpperCase()}${verdict.slice(1)}</span><span class="muted">: ${evidence}.</span></p>`,
  );
  return theses.length > 0 ? theses : [markup`<p class="thesis">${renderCounts(work)}${work.needs}</p>`];
}

export function renderItems(title: string, items: readonly Item[]): Html {
  const hasFigures = items.some(({ isClaim }) => !isClaim);
  const rows = items.map(({ text, judgement, published, place, experiment, link }): Entry[] => [
    { text },
    verdictEntry(judgement),
    ...[...(hasFigures ? [published] : []), judgement.ours, explain(judgement)].map((cell) => ({
      text: cell,
    })),
    { text: place || experiment, link },
  ]);
  const headings = [
    hasFigures ? 'claim or figure' : 'claim',
    'verdict',
    ...(hasFigures ? ['published'] : []),
    'ours',
    'remark',
    'where',
  ];
  return markup`<figure class="verdicts">${toHtml({ title, columns: headings.map(textColumn), rows })}</figure>\n`;
}
