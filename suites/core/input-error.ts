/** A fault in the user's input. It is shown as one line with no stack trace, and the exit status is 2. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The task needs an option that was not given. */
export class MissingOptionError extends InputError {}

export const SHOWN_CHARACTERS = 60;

/** Formats a user's text for a message: in quotes, on one line, and truncated if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
