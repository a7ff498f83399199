/**
 * The size limits of input files. A file beyond them is rejected. Within them, reading takes linear time
 * and memory.
 */

/** This limit applies both before and after decompression. */
export const MAX_BYTES = 256 * 2 ** 20;
export const TOO_LARGE = `larger than ${MAX_BYTES / 2 ** 20} MB`;

/** This limit does not apply to XML and Prolog, which are not read by lines and may be all on one. */
export const MAX_LINE_LENGTH = 2 ** 24;

/**
 * The longest word, atom or number. A Unicode regular expression overflows the stack on millions of
 * characters.
 */
export const MAX_WORD_LENGTH = 10_000;

export const MAX_CLAUSES = 20_000_000;

/** This limit applies separately to signals, cubes, words, rules and XML elements. */
export const MAX_PARTS = 4_000_000;

/** This limit applies to all gates or rules together. */
export const MAX_OPERANDS = 20_000_000;

export const MAX_XML_DEPTH = 500;
