/** Looks up names that a user gave, and suggests the nearest ones for a misspelling. */
import { distance } from 'fastest-levenshtein';
import { InputError, quote, SHOWN_CHARACTERS } from './input-error.ts';

const LISTED_NAMES = 8;

/** Returns ` (did you mean "x"?)` with the nearest candidates, or an empty string if none is near. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const wanted = name.slice(0, SHOWN_CHARACTERS).toLowerCase();
  let best = Math.max(1, Math.ceil(wanted.length / 3));
  let nearest: string[] = [];
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > best) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < best) [best, nearest] = [edits, []];
    if (edits === best && nearest.length < 3) nearest.push(candidate);
  }
  return nearest.length === 0 ? '' : ` (did you mean ${nearest.map(quote).join(' or ')}?)`;
}

export function unknownName(what: string, name: string, known: readonly string[]): InputError {
  const wanted = name.slice(0, SHOWN_CHARACTERS);
  const nearest = known.toSorted((a, b) => distance(wanted, a) - distance(wanted, b)).slice(0, LISTED_NAMES);
  const some = known.length > LISTED_NAMES ? 'the nearest are' : 'there are';
  const others = known.length === 0 ? '; there are none' : `; ${some}: ${nearest.join(', ')}`;
  return new InputError(`unknown ${what} ${quote(name)}${suggestion(name, known) || others}`);
}

export function findByName<Named extends { readonly name: string }>(
  what: string,
  name: string,
  all: readonly Named[],
): Named {
  const found = all.find((candidate) => candidate.name === name);
  if (found !== undefined) return found;
  const names = all.map((candidate) => candidate.name);
  throw unknownName(what, name, names);
}
