/** What a file may hold. Beyond these it is refused; below them, reading takes linear time and memory. */

/** Before and after unpacking. */
export const MAX_BYTES = 256 * 2 ** 20;
export const TOO_LARGE = `larger than ${MAX_BYTES / 2 ** 20} MB`;

/** XML and Prolog do not go by lines, and may be all on one. */
export const MAX_LINE_LENGTH = 2 ** 24;

/** Of a word, an atom or a number. A pattern over all of Unicode overflows the stack on one of millions. */
export const MAX_WORD_LENGTH = 10_000;

export const MAX_CLAUSES = 20_000_000;

/** Of each sort: signals, cubes, words, rules, or elements of XML. */
export const MAX_PARTS = 4_000_000;

/** Of all gates or rules together. */
export const MAX_OPERANDS = 20_000_000;

export const MAX_XML_DEPTH = 500;
