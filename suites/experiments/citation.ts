/** Matches a source such as `Janota, "On Unordered BDDs", Table 1`. A source of any other form is not a paper. */
const PAPER = /^(([^"]+), "([^"]+)")(?:, )?(.*)$/;

export interface Citation {
  /** The authors and title of a paper, or the whole text of any other source. */
  readonly citation: string;
  readonly authors: string;
  readonly title: string;
  /** The table or section within the paper. */
  readonly place: string;
  readonly isPaper: boolean;
}

export function parseCitation(source: string): Citation {
  const [, citation = source, authors = '', title = source, place = ''] = PAPER.exec(source) ?? [];
  return { citation, authors, title, place, isPaper: PAPER.test(source) };
}
