import { distance } from 'fastest-levenshtein';

/** A fault in the user's input. It is shown as one line with no stack trace, and the exit status is 2. */
export class InputError extends Error {
  override name = 'InputError';
}

const SHOWN_CHARACTERS = 60;
const LISTED_NAMES = 8;

/** Formats a user's text for a message: in quotes, on one line, and truncated if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text);
}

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

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Describes why a file operation failed, without the path that Node's own message repeats. */
export function describeFileError(error: unknown): string {
  const code = (error as NodeJS.ErrnoException).code;
  if (code === 'ENOENT') return 'no such file';
  if (code === 'EISDIR') return 'is a folder, not a file';
  if (code === 'EACCES' || code === 'EPERM') return 'permission denied';
  if (code === 'ENOTDIR' || code === 'EEXIST') return 'a file stands where a folder is needed';
  return messageOf(error);
}
