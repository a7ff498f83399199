/** DDDMP separates names by white space and cannot quote them, so white space is percent-encoded. */

export const encodeName = (name: string): string =>
  name.replace(/[\s\p{Cc}]|%(?=[\dA-F]{2})/gu, (character) => encodeURIComponent(character));

/** A word that `encodeName` could not have written stays as it is. */
export function decodeName(word: string): string {
  try {
    const name = word.replace(/(?:%[\dA-F]{2})+/g, (escaped) => decodeURIComponent(escaped));
    return encodeName(name) === word ? name : word;
  } catch {
    return word;
  }
}
