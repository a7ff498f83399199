/** Finds what a PNML file holds beyond a place/transition net, and refuses it or gives a notice. */
import { quote } from '../../core/input-error.ts';
import type { Source } from '../io/source.ts';
import { labelOf, type NetElement } from './pnml-elements.ts';

const words = (text: string) => new Set(text.split(/\s+/));

/** The labels that the reader uses, and those that only draw or describe. */
const KNOWN_LABELS =
  words(`id name ref source target transition type arctype initialmarking inscription weight capacity
  invariant priority timed rate infiniteserver delays transportid
  graphics toolspecific description comment documentation label text orientation angle rotation arcpath tagged
  positionx positiony nameoffsetx nameoffsety markingoffsetx markingoffsety displayname x y
  urgent player invisible`);
const GUARDS = words('guard condition precondition readvariable writevariable');
const NUMBERS = words('initialmarking inscription weight capacity');

/** The same for what stands beside the places, transitions and arcs. */
const KNOWN_ELEMENTS =
  words(`net name token tokenclass definition graphics toolspecific labels label note text description
  stategroup finalmarkings variables declaration query k-bound feature constant shared-place shared-transition`);

const MAX_NAMED = 5;

export function reportOmissions(source: Source, elements: readonly NetElement[]): void {
  const unknown = new Map<string, number>();
  for (const element of elements) {
    const { tag, line, labels, structured } = element;
    if (!/^(reference)?(place|transition)$|arc$/.test(tag)) {
      if (!KNOWN_ELEMENTS.has(tag) && !unknown.has(tag)) unknown.set(tag, line);
      continue;
    }
    for (const label of labels.keys()) {
      const text = labelOf(element, label);
      const hasContent = text !== undefined || structured?.has(label) === true;
      if (NUMBERS.has(label) && text === undefined) {
        const what = label === 'initialmarking' ? 'initial marking' : label;
        if (hasContent) throw source.error(`the ${what} of this ${tag} is not a plain number`, line);
        if (label === 'initialmarking')
          source.notice('an initial marking holds no number, and is taken as 0', line);
      } else if (!hasContent || KNOWN_LABELS.has(label) || /^xml|:/.test(label)) continue;
      else if (!GUARDS.has(label)) unknown.set(label, unknown.get(label) ?? line);
      else if (text?.toLowerCase() !== 'true')
        source.notice(
          'its guards and data are ignored, so a transition may fire where its guard forbids it',
          line,
        );
    }
  }
  if (unknown.size === 0) return;
  const names = [...unknown.keys()].slice(0, MAX_NAMED).map(quote);
  source.notice(
    `these labels are unknown to us, and are ignored: ${names.join(', ')}${unknown.size > MAX_NAMED ? ', …' : ''}`,
    [...unknown.values()][0],
  );
}
