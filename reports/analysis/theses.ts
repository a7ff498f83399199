/** A paper's main claims, each with one verdict that sums up the claims and figures behind it. */
import { groupBy } from '../records/group-by.ts';
import { pluralize } from '../records/units.ts';
import { countOutcomes, type Item, type Work } from './scoreboard.ts';

export interface Thesis {
  readonly text: string;
  readonly verdict: 'holds' | 'holds in part' | 'fails' | 'not decided';
  /** The counts behind the verdict, as in `9 of 10 checks; 4 more are open`. */
  readonly evidence: string;
}

function judgeThesis(text: string, items: readonly Item[]): Thesis {
  const { reproduced, differs, undecided } = countOutcomes(items);
  const decided = reproduced + differs;
  const open = items.length - decided;
  if (decided === 0) {
    const reason = undecided > 0 ? 'these measurements cannot tell' : 'its rows did not run';
    const evidence = items.some(({ lacksData }) => lacksData) ? 'it needs ddbench data fetch' : reason;
    return { text, verdict: 'not decided', evidence };
  }
  const verdict = differs === 0 ? 'holds' : reproduced === 0 ? 'fails' : 'holds in part';
  const share = verdict === 'holds in part' ? `${reproduced} of ` : '';
  return {
    text,
    verdict,
    evidence: `${share}${pluralize(decided, 'check')}${open === 0 ? '' : `, with ${open} more open`}`,
  };
}

/** They are in alphabetical order, which no verdict changes. */
export const listTheses = ({ items }: Work): Thesis[] =>
  [...groupBy(items, ({ thesis }) => thesis)]
    .flatMap(([text, own]) => (text === undefined ? [] : judgeThesis(text, own)))
    .sort((a, b) => a.text.localeCompare(b.text, 'en'));
