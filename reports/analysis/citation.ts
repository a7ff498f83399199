/**
 * Matches a source such as `Janota, "On Unordered BDDs", Table 1`. A source of any other form is not a
 * paper.
 */
const CITATION = /^([^"]+, "[^"]+")(?:, )?(.*)$/;

export function parseCitation(source: string): { citation: string; place: string; isPaper: boolean } {
  const [, citation = source, place = ''] = CITATION.exec(source) ?? [];
  return { citation, place, isPaper: CITATION.test(source) };
}
