/**
 * The size limits of input files. A file beyond them is rejected. Within them, reading takes linear time
 * and memory.
 */

/** This limit applies both before and after decompression. */
export const MAX_BYTES = 256 * 2 ** 20;
export const TOO_LARGE = `larger than ${MAX_BYTES / 2 ** 20} MB`;
/** The exit status of a decompressing process that has passed that limit. */
export const TOO_LARGE_STATUS = 3;

/** This limit does not apply to XML, Verilog and Prolog, which are not read by lines and may be all on one. */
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

/** This limit applies to the expressions of Verilog, and to modules within modules. */
export const MAX_NESTING = 200;

export const MAX_VECTOR_BITS = 2 ** 16;

/**
 * A header can announce ports that the file never mentions, and each costs memory. So a file may have only this
 * many more than it has bytes.
 */
export const MAX_UNMENTIONED_PORTS = 100_000;
